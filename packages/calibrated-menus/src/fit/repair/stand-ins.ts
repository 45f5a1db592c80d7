import { findDependence, type Random, rowCount, sliceRows, type Training, trainingRows } from "@exactbic/distributions";
import { type Control, mapPools, type Pools } from "@exactbic/mechanisms";
import { type Design, designMenus } from "./design";
import { total } from "./draft";
import { demandFor } from "./pricing";
import type { Plan } from "./sizes";
import { spreadOf, type Types, trainingTypes } from "./training-types";

/** Types that stand in for one distribution, and the design that was tuned on them. */
export interface StandIn {
  readonly types: Types;
  readonly design: Design;
}

const MOST_ROWS_TESTED = 2 ** 14;

/** Independent items fail the test of their demand about once in e⁷ times. */
const ALARM = 7;

/** A G-test of whether the training rows choose from the design as its independent types do. */
function choosesAlike({ promises, prices }: Design, types: Types, training: Training): boolean {
  const rows = trainingRows(training, MOST_ROWS_TESTED);
  const model = sliceRows(types, 0, 2 * MOST_ROWS_TESTED);
  const menu = { promises, prices, temperature: 0.002 * spreadOf(model) };
  const [observed, expected] = [rows, model].map((choosers) => {
    const { shares } = demandFor(menu, choosers);
    return [...shares, 1 - total(shares)];
  });
  const divergence = observed.reduce(
    (sum, share, choice) =>
      sum + (share > 0 ? share * Math.log(share / Math.max(expected[choice], 1 / rowCount(model))) : 0),
    0,
  );
  const statistic = (2 * divergence) / (1 / rowCount(rows) + 1 / rowCount(model));
  return statistic <= prices.length + 2 * Math.sqrt(prices.length * ALARM) + 2 * ALARM;
}

/**
 * Designs the menus on types with independent items, which get far more out of few samples, unless the items depend
 * on each other. Dependence that no pair of items shows is caught where it matters: in the choices from the design.
 */
export async function designOnStandIns(
  training: Pools<Training>,
  plan: Plan,
  random: Random,
  control: Control,
): Promise<Pools<StandIn>> {
  const attempt = async (wholeRows: readonly boolean[]): Promise<Pools<StandIn>> => {
    const types = mapPools(training, (pool, index) => trainingTypes(pool, wholeRows[index], plan.types, random));
    const designs = await designMenus(types, plan.design, control);
    return mapPools(designs, (design, pool) => ({ design, types: types.pools[pool] }));
  };
  const first = await attempt(training.pools.map((pool) => findDependence(pool) !== undefined));
  const dependent = first.pools.map(({ design, types }, index) => {
    const pool = training.pools[index];
    return types.wholeRows || (pool.aligned && types.items > 1 && !choosesAlike(design, types, pool));
  });
  return first.pools.every(({ types }, pool) => types.wholeRows === dependent[pool]) ? first : attempt(dependent);
}
