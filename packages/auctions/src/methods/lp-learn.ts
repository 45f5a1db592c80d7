import {
  type FiniteDistribution,
  finiteDistribution,
  InputError,
  productPoints,
  type Random,
  requireWholeNumber,
  type Training,
  trainingCount,
  trainingRows,
} from "@exactbic/distributions";
import { optimalProgramLoad, optimalTerms } from "@exactbic/lp-estmechanism";
import { mapPools, type Pools, perBidder } from "@exactbic/mechanisms";
import type { Job, Method, Prepared } from "../method";
import { type LpTerms, lpFormat } from "./lp-format";
import { type Evidence, fitMenus } from "./lp-menu";
import { bestGrid, type Candidates, candidatesOf, roundedTypes } from "./lp-rounding";

/** The default grid stays within this share of the largest program, which takes a second or so. */
const COMFORTABLE_LOAD = 0.4;
/** A finer grid than this leaves the types' shares too noisy for the promises. */
const ROWS_FOR_A_TYPE = 15;
/** Training rows times options, when the menu is priced. */
const MOST_WEIGHTS = 2e6;
const LARGEST_BAG = 500_000;

function typeCounts(candidates: Pools<readonly Candidates[]>, perItem: number): Pools<number> {
  return mapPools(candidates, (items) =>
    items.reduce((count, { values }) => count * Math.min(perItem, values.length), 1),
  );
}

/** How many values each item is rounded to. Values that are few already are kept as they are, if they fit. */
function gridSize({ training, settings }: Job, candidates: Pools<readonly Candidates[]>): number {
  const [bidders, items] = [training.poolOf.length, training.pools[0].columns.length];
  const load = (perItem: number): number => optimalProgramLoad(typeCounts(candidates, perItem), items);
  const { surrogatesPerItem: given } = settings;
  requireWholeNumber("--surrogates-per-item", given ?? 1);
  if (!(load(given ?? 2) <= 1)) {
    throw new InputError(
      `The method lp is for tiny cases, and ${bidders} bidders with ${given ?? 2} values for each of ${items} items ` +
        `are too many. Use --method plans${given === undefined ? "" : ", or lower --surrogates-per-item"}.`,
    );
  }
  if (given !== undefined) return given;
  const rows = Math.min(...training.pools.map(trainingCount));
  const supported = (perItem: number): boolean =>
    Math.max(...typeCounts(candidates, perItem).pools) * ROWS_FOR_A_TYPE <= rows;
  const distinct = Math.max(...candidates.pools.flat().map(({ values }) => values.length));
  if (load(distinct) <= 1 && supported(distinct)) return distinct;
  let perItem = 2;
  while (perItem < distinct && load(perItem + 1) <= COMFORTABLE_LOAD && supported(perItem + 1)) perItem++;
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
  const count = Math.ceil(MOST_WEIGHTS / types.chances.length);
  if (training.aligned)
    return { observed: finiteDistribution(trainingRows(training, count)), rows: Math.min(all, count) };
  return {
    observed: finiteDistribution(productPoints(training, Math.min(count, 16 * all), random)),
    rows: Math.min(all, count),
  };
}

/** Each bidder's bag takes as many reference profiles as her rivals' pools can fill. */
function bagSizes({ training: { poolOf }, referenceCounts }: Job): number[] {
  return poolOf.map((_, bidder) => {
    const rivals = poolOf.toSpliced(bidder, 1);
    const filled = rivals.map((pool) =>
      Math.floor(referenceCounts[pool] / rivals.filter((own) => own === pool).length),
    );
    return rivals.length === 0 ? 0 : Math.min(LARGEST_BAG, ...filled);
  });
}

async function prepare(job: Job): Promise<Prepared<LpTerms>> {
  const { training, settings, random, control } = job;
  const { margin } = settings;
  if (margin !== undefined && !(margin >= 0 && margin < Infinity)) {
    throw new InputError(`--margin must be a finite number, zero or more, but is ${margin}.`);
  }
  const candidates = mapPools(training, ({ columns }) => columns.map(candidatesOf));
  const perItem = gridSize(job, candidates);
  const types = mapPools(training, (values, pool) =>
    roundedTypes(
      values,
      candidates.pools[pool].map((item) => bestGrid(item, perItem)),
    ),
  );
  const optimal = await optimalTerms(perBidder(types), control);

  const bags = bagSizes(job);
  const evidence = training.pools.map((values, pool): Evidence => {
    const rounded = candidates.pools[pool].some((item) => item.values.length > perItem);
    const { observed, rows } = observedValues(values, types.pools[pool], rounded, random);
    return { observed, draws: Math.ceil(1 / (1 / rows + 1 / (job.referenceCounts[pool] + 1))) };
  });
  const fit = await fitMenus(optimal, evidence, margin, random, control);
  const { poolOf } = training;
  const menus = perBidder({ pools: fit.menus, poolOf });
  return {
    method: "lp",
    format: lpFormat,
    terms: { optimal, calibrated: { items: types.pools[0].items, menus, poolOf, bagSizes: bags } },
    findings: {
      revenue: fit.revenue,
      losses: [{ cause: "calibration", amount: fit.listRevenue - fit.revenue }],
      parameters: {
        surrogatesPerItem: perItem,
        types: Math.max(...types.pools.map(({ chances }) => chances.length)),
        lpRevenue: optimal.revenue,
        margin: fit.margin,
      },
      notes: [],
      warnings: [],
    },
  };
}

/**
 * The paper's corollary: round the training values, solve the optimal-auction LP on them, and repair the result. The
 * repair is a calibrated menu whose options are the LP's types, so it drops no bidder and raises no flag.
 */
export const lpLearner: Method<Job> = { settings: ["surrogatesPerItem", "margin"], prepare };
