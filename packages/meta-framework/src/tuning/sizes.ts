import { InputError, option, requireWholeNumber, rowAt, rowCount, trainingRows } from "@exactbic/distributions";
import { hasValueLottery } from "@exactbic/mechanisms";
import type { ReductionProblem } from "../algorithms/algorithm-2";
import { raceCost } from "../meta-inputs/races";
import type { EstMechanism } from "../meta-inputs/types";
import { requireMultiple, requireRates } from "../parameters";
import { mostRowsEach, sharingOfAlgorithmTwo } from "../row-shares";
import type { Family } from "./family";

export interface PracticalProblem extends ReductionProblem {
  /** How many reference rows each pool has. */
  readonly referenceCounts: readonly number[];
  /** Default: Algorithm 5. */
  readonly estMechanism?: EstMechanism;
  /** Charge by Algorithm 3. The base auction, or else ESTMECHANISM's result, must allow enumeration. */
  readonly exPost?: boolean;
  /** Queries that enumerating one profile of surrogates takes, ESTMECHANISM's included. Default 1. */
  readonly queriesPerProfile?: number;
}

/** What is set here is not searched for. */
export interface Overrides {
  /** The family's size: N_S for product surrogates, S for independent ones. */
  readonly size?: number;
  readonly replicas?: number;
  readonly temperature?: number;
  readonly discount?: number;
  readonly dropRate?: number;
  readonly race?: boolean;
  /** The most queries for preparing, default 4,000,000; with races, also for each auction, default 1,000,000. */
  readonly queryBudget?: number;
}

/** The sizes that fit the budgets, and how edge weights are reached. */
export interface SizePlan {
  readonly sizes: readonly number[];
  readonly races: boolean;
  readonly queryBudget: number;
  /** The reference rows that each bidder can have. */
  readonly rowsEach: number;
}

export const MOST_SURROGATES = 4096;
const MOST_SEARCHED = { enumerated: 1024, raced: 32 };
/** Weights that one bidder's MATCH works through in one auction: about a tenth of a second's worth. */
const MATCH_WEIGHTS = 1.2e7;
/** Weights of batches that all the races of one auction work through: a second or two. */
const RACE_STEPS = 3e7;
/** Beyond these, replicas and the secret rows take over a gigabyte. */
const MOST_REPLICA_VALUES = 5e7;
const MOST_SECRET_VALUES = 1e7;

/** The leading sizes whose enumerations fit the budget together. */
function withinBudget(sizes: readonly number[], queriesFor: (size: number) => number, budget: number): number[] {
  let spent = 0;
  return sizes.filter((size) => {
    spent += queriesFor(size);
    return spent <= budget;
  });
}

export function overBudget(what: string, queries: number, budget: number, shrink: string): InputError {
  return new InputError(
    `${what} would take about ${queries.toPrecision(2)} queries, and the budget leaves ${budget}. ${shrink}, or raise ${option("queryBudget")}.`,
  );
}

function candidateSizes<State>(family: Family<State>, { size, replicas }: Overrides, items: number): readonly number[] {
  if (replicas !== undefined) requireMultiple(replicas, 1);
  if ((replicas ?? 0) * items > MOST_REPLICA_VALUES) {
    throw new InputError(
      `${replicas} replicas would not fit in memory. Give ${option("replicas")} at most ${Math.floor(MOST_REPLICA_VALUES / items)}.`,
    );
  }
  if (size === undefined) return family.sizes.filter((tried) => (replicas ?? 0) % family.surrogateCount(tried) === 0);
  requireWholeNumber(family.sizeFlag, size);
  const surrogates = family.surrogateCount(size);
  if (surrogates > MOST_SURROGATES) {
    throw new InputError(
      `${family.sizeFlag} ${size} makes ${surrogates} surrogates, and memory allows ${MOST_SURROGATES}. Lower ${family.sizeFlag}.`,
    );
  }
  if (replicas !== undefined) requireMultiple(replicas, surrogates);
  return [size];
}

/** Predicts the cost of each size, and refuses a job of which none fits. */
export function planSizes<State>(family: Family<State>, problem: PracticalProblem, overrides: Overrides): SizePlan {
  const { base, training, referenceCounts, exPost, queriesPerProfile = 1 } = problem;
  requireRates(overrides);
  if (overrides.queryBudget !== undefined) requireWholeNumber(option("queryBudget"), overrides.queryBudget);
  const rowsEach = Math.min(
    mostRowsEach(sharingOfAlgorithmTwo(training.poolOf), referenceCounts),
    Math.floor(MOST_SECRET_VALUES / (base.bidders * base.items)),
  );
  const candidates = candidateSizes(family, overrides, base.items);
  const filled = candidates.filter((size) => family.replicas(size, rowsEach, MATCH_WEIGHTS, overrides.replicas));
  if (filled.length === 0) {
    const rows = family.replicas(candidates[0], Number.MAX_SAFE_INTEGER, 1, overrides.replicas)?.referenceRows ?? 0;
    const needed = 2 * rows * (base.bidders <= 2 ? 1 : base.bidders);
    throw new InputError(
      `Too few samples: these sizes need up to ${needed}. Give more, or lower ${option("replicas")} or ${family.sizeFlag}.`,
    );
  }
  const upTo = (most: number): number[] =>
    filled.filter((size) => overrides.size !== undefined || family.surrogateCount(size) <= most);
  const queriesFor = (size: number): number => queriesPerProfile * family.surrogateCount(size) ** base.bidders;
  const queryBudget = overrides.queryBudget ?? 4e6;
  const enumerable = withinBudget(upTo(MOST_SEARCHED.enumerated), queriesFor, queryBudget);
  const roomy = enumerable.length >= Math.min(2, upTo(MOST_SEARCHED.raced).length);
  if (!exPost && (overrides.race || !hasValueLottery(base) || !roomy)) {
    return { sizes: upTo(MOST_SEARCHED.raced), races: true, queryBudget: overrides.queryBudget ?? 1e6, rowsEach };
  }
  if (enumerable.length === 0)
    throw overBudget(
      "Enumerating the surrogates' profiles",
      queriesFor(filled[0]),
      queryBudget,
      `Lower ${family.sizeFlag}`,
    );
  return { sizes: enumerable, races: false, queryBudget, rowsEach };
}

/** The standard deviation of the value of all the items, over √m: the scale on which δ is chosen. */
export function valueScale({ base: { valuation, items }, training }: ReductionProblem): number {
  const rows = trainingRows(training.pools[0], 4096);
  const everything = new Float64Array(items).fill(1);
  const totals = Array.from({ length: rowCount(rows) }, (_, row) => valuation.value(rowAt(rows, row), everything));
  const mean = totals.reduce((sum, total) => sum + total, 0) / totals.length;
  const spread = Math.sqrt(totals.reduce((sum, total) => sum + (total - mean) ** 2, 0) / totals.length / items);
  return Math.max(spread, mean * 1e-3) || 1;
}

/** The most replicas that keep an auction quick. A lone bidder has no rival whom they could matter to. */
export function mostReplicas(
  bidders: number,
  surrogates: number,
  race?: { range: number; temperature: number },
): number {
  if (bidders === 1) return surrogates;
  return race
    ? RACE_STEPS / bidders / raceCost(surrogates, 1, race.range, race.temperature).steps
    : MATCH_WEIGHTS / (surrogates + 16);
}

/** The queries of one auction that races. */
export function raceQueries(bidders: number, surrogates: number, range: number, temperature: number): number {
  const replicas = Math.max(surrogates, mostReplicas(bidders, surrogates, { range, temperature }));
  return bidders * raceCost(surrogates, replicas, range, temperature).queries;
}

/** About the lowest δ at which an auction's races fit the budget. */
export function lowestRaceTemperature(bidders: number, surrogates: number, range: number, budget: number): number {
  let temperature = range || 1;
  while (range > 0 && raceQueries(bidders, surrogates, range, temperature / 1.05) <= budget) temperature /= 1.05;
  return Number(temperature.toPrecision(2));
}
