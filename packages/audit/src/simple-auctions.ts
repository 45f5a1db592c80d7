import { InputError, type Training, trainingFrom } from "@exactbic/distributions";
import { entryFeeAuction, learnVcgWithReserves } from "@exactbic/entry-fee";
import { type Mechanism, mapPools, myersonAuction, myersonTerms, type Pools, poolsFrom } from "@exactbic/mechanisms";
import type { Task } from "./subject";

/** Values that the simple auctions are fitted on, over all items and distributions. */
const FITTED_VALUES = 100_000;
const LEAST_ROWS = 2000;

/** There is none where the valuation must be enumerated and the items are too many for that. */
async function vcgWithReserves(task: Task, training: Pools<Training>): Promise<Mechanism[]> {
  const { valuation, units, costs } = task.mechanism;
  const options = { valuation, units, costs, effort: Math.min(1, task.effort), signal: task.control.signal };
  try {
    const terms = await learnVcgWithReserves(training, task.random.stream("reserves"), options);
    return [{ ...entryFeeAuction(terms, valuation).open({ rows: [] }), name: "vcg" }];
  } catch (error) {
    if (error instanceof InputError) return [];
    throw error;
  }
}

/**
 * The textbook DSIC auctions for the same sale, fitted on draws of their own. Among additive bidders, with one unit of
 * each item and no costs, they are Myerson's auction for each item and for the bundle, which for one item are the
 * same. Otherwise it is VCG with reserves, which is given the same units and costs.
 */
export async function simpleAuctions(task: Task): Promise<Mechanism[]> {
  const { mechanism, values, effort, random } = task;
  const pools = poolsFrom(values);
  const share = (FITTED_VALUES * Math.min(1, effort)) / (mechanism.items * pools.pools.length);
  const rows = Math.max(LEAST_ROWS, Math.round(share));
  const training = mapPools(pools, (pool) => trainingFrom(pool.sample(rows, random.stream("simple auctions"))));
  if (!mechanism.valuation.additive || mechanism.units || mechanism.costs) return vcgWithReserves(task, training);
  const kinds = mechanism.items > 1 ? [false, true] : [false];
  return kinds.map((bundled) => myersonAuction(myersonTerms(training, { bundled })));
}
