import { trainingFrom } from "@exactbic/distributions";
import { type LotteryMechanism, mapPools, myersonAuction, myersonTerms, poolsFrom } from "@exactbic/mechanisms";
import type { Task } from "./subject";

/** Values that the simple auctions are fitted on, over all items and distributions. */
const FITTED_VALUES = 100_000;
const LEAST_ROWS = 2000;

/**
 * Myerson's auction for each item and for the bundle, fitted on draws of their own. There are none for values that
 * are not additive, where neither is truthful, and with a single item the two are one.
 */
export function simpleAuctions({ mechanism, values, effort, random }: Task): LotteryMechanism[] {
  if (!mechanism.valuation.additive) return [];
  const pools = poolsFrom(values);
  const share = (FITTED_VALUES * Math.min(1, effort)) / (mechanism.items * pools.pools.length);
  const rows = Math.max(LEAST_ROWS, Math.round(share));
  const training = mapPools(pools, (pool) => trainingFrom(pool.sample(rows, random.stream("simple auctions"))));
  const kinds = mechanism.items > 1 ? [false, true] : [false];
  return kinds.map((bundled) => myersonAuction(myersonTerms(training, { bundled })));
}
