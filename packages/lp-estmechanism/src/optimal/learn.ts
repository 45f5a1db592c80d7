import type { CalibratedTerms } from "@exactbic/calibrated-menus";
import { fullBagSizes, requireMargin } from "@exactbic/calibrated-menus/internal";
import {
  type FiniteDistribution,
  finiteDistribution,
  InputError,
  option,
  type Random,
  type Training,
  trainingCount,
  trainingRows,
} from "@exactbic/distributions";
import { productPoints, requireWholeNumber } from "@exactbic/distributions/internal";
import { type Control, mapPools, type Pools, perBidder } from "@exactbic/mechanisms";
import { LP_DEFAULTS } from "./defaults";
import { type Evidence, type FittedMenus, fitMenus } from "./menus";
import { type OptimalTerms, optimalProgramLoad, optimalTerms } from "./optimal-terms";
import { bestGrid, candidatesOf, type GridCandidates, roundedTypes } from "./rounding";

/** A calibrated menu that carries its own base auction. */
export interface LpTerms {
  readonly optimal: OptimalTerms;
  readonly calibrated: CalibratedTerms;
}

export interface LpSettings {
  /** The number of values that each item is rounded to. By default it follows the samples and the size of the LP. */
  readonly surrogatesPerItem?: number;
  /** Standard errors by which every promise stays below its chance. By default, what earns most in simulation. */
  readonly margin?: number;
}

export interface LearnedByLp extends Omit<FittedMenus, "menus"> {
  readonly terms: LpTerms;
  readonly surrogatesPerItem: number;
}

function typeCounts(candidates: Pools<readonly GridCandidates[]>, perItem: number): Pools<number> {
  return mapPools(candidates, (items) =>
    items.reduce((count, { values }) => count * Math.min(perItem, values.length), 1),
  );
}

/** How many values each item is rounded to. Values that are few already are kept as they are, if they fit. */
function gridSize(training: Pools<Training>, candidates: Pools<readonly GridCandidates[]>, given?: number): number {
  const [bidders, items] = [training.poolOf.length, training.pools[0].columns.length];
  const load = (perItem: number): number => optimalProgramLoad(typeCounts(candidates, perItem), items);
  requireWholeNumber(option("surrogatesPerItem"), given ?? 1);
  if (!(load(given ?? 2) <= 1)) {
    const lower = given === undefined ? "" : `, or lower ${option("surrogatesPerItem")}`;
    throw new InputError(
      `The method lp is for tiny cases, and ${bidders} bidders with ${given ?? 2} values for each of ${items} items ` +
        `are too many. Use ${option("method", "plans")}${lower}.`,
    );
  }
  if (given !== undefined) return given;
  const rows = Math.min(...training.pools.map(trainingCount));
  const supported = (perItem: number): boolean =>
    Math.max(...typeCounts(candidates, perItem).pools) * LP_DEFAULTS.rowsPerType <= rows;
  const distinct = Math.max(...candidates.pools.flat().map(({ values }) => values.length));
  if (load(distinct) <= 1 && supported(distinct)) return distinct;
  let perItem = 2;
  while (perItem < distinct && load(perItem + 1) <= LP_DEFAULTS.load && supported(perItem + 1)) perItem++;
  return perItem;
}

/** The values that a menu is priced on: the types themselves if nothing was rounded. */
function observedValues(
  training: Training,
  types: FiniteDistribution,
  rounded: boolean,
  random: Random,
): { observed: FiniteDistribution; rows: number } {
  const all = trainingCount(training);
  if (!rounded) return { observed: types, rows: all };
  const count = Math.ceil(LP_DEFAULTS.weights / types.chances.length);
  if (training.aligned)
    return { observed: finiteDistribution(trainingRows(training, count)), rows: Math.min(all, count) };
  return {
    observed: finiteDistribution(productPoints(training, Math.min(count, 16 * all), random)),
    rows: Math.min(all, count),
  };
}

/**
 * The LP of the paper's corollary, repaired by a calibrated menu: rounds the training values, solves the optimal
 * auction for the rounded types, and makes each type an option. No bidder is dropped and no flag can be false.
 */
export async function learnByLp(
  training: Pools<Training>,
  referenceCounts: readonly number[],
  random: Random,
  { surrogatesPerItem, margin }: LpSettings,
  control: Control,
): Promise<LearnedByLp> {
  requireMargin(margin);
  const candidates = mapPools(training, ({ columns }) => columns.map(candidatesOf));
  const perItem = gridSize(training, candidates, surrogatesPerItem);
  const grids = candidates.pools.map((items) => items.map((item) => bestGrid(item, perItem)));
  const types = mapPools(training, (values, pool) => roundedTypes(values, grids[pool]));
  const optimal = await optimalTerms(perBidder(types), control);

  const evidence = training.pools.map((values, pool): Evidence => {
    const rounded = candidates.pools[pool].some((item) => item.values.length > perItem);
    const { observed, rows } = observedValues(values, types.pools[pool], rounded, random);
    return { observed, draws: Math.ceil(1 / (1 / rows + 1 / (referenceCounts[pool] + 1))) };
  });
  const { menus, ...forecast } = await fitMenus(optimal, evidence, margin, random, control);
  const { poolOf } = training;
  const bagSizes = poolOf.length === 1 ? [0] : fullBagSizes({ poolOf, pools: referenceCounts }, LP_DEFAULTS.bagSize);
  const calibrated = { items: types.pools[0].items, menus: perBidder({ pools: menus, poolOf }), poolOf, bagSizes };
  return { ...forecast, terms: { optimal, calibrated }, surrogatesPerItem: perItem };
}
