import { InputError, option, rowAt, rowCount, trainingRows } from "@exactbic/distributions";
import { requireWholeNumber } from "@exactbic/distributions/internal";
import { hasValueLottery } from "@exactbic/mechanisms";
import type { ReductionProblem } from "../algorithms/algorithm-2";
import type { EstMechanism } from "../meta-inputs/types";
import { requireMultiple, requireRates } from "../parameters";
import { mostRowsEach, type RowSharing } from "../row-shares";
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
  /**
   * The most queries for preparing: 4,000,000 by default, or 8,000,000 with races.
   * It also bounds the races of each auction, by default to 1,500,000.
   */
  readonly queryBudget?: number;
}

/** The sizes that fit the budgets, and how edge weights are reached. */
export interface SizePlan {
  readonly sizes: readonly number[];
  readonly races: boolean;
  /** The most queries for preparing, and for the races of one auction. */
  readonly budgets: { readonly preparing: number; readonly auction: number };
  /** The reference rows that each bidder can have. */
  readonly rowsEach: number;
}

export const MOST_SURROGATES = 4096;
const MOST_SEARCHED = { enumerated: 1024, raced: 32 };
const DEFAULT_BUDGETS = { enumerating: 4e6, estimating: 8e6, auction: 1.5e6 };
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
export function planSizes<State>(
  family: Family<State>,
  problem: PracticalProblem,
  overrides: Overrides,
  sharing: RowSharing,
): SizePlan {
  const { base, referenceCounts, exPost, queriesPerProfile = 1 } = problem;
  requireRates(overrides);
  if (overrides.queryBudget !== undefined) requireWholeNumber(option("queryBudget"), overrides.queryBudget);
  const rowsEach = Math.min(
    mostRowsEach(sharing, referenceCounts),
    Math.floor(MOST_SECRET_VALUES / (base.bidders * base.items)),
  );
  const candidates = candidateSizes(family, overrides, base.items);
  const filled = candidates.filter((size) => family.replicas(size, rowsEach, Infinity, overrides.replicas));
  if (filled.length === 0) {
    const rows = family.replicas(candidates[0], Number.MAX_SAFE_INTEGER, 1, overrides.replicas)?.referenceRows ?? 0;
    const needed = 2 * rows * (sharing.sameRows ? 1 : base.bidders);
    throw new InputError(
      `Too few samples: these sizes need up to ${needed}. Give more, or lower ${option("replicas")} or ${family.sizeFlag}.`,
    );
  }
  const upTo = (most: number): number[] =>
    filled.filter((size) => overrides.size !== undefined || family.surrogateCount(size) <= most);
  const queriesFor = (size: number): number => queriesPerProfile * family.surrogateCount(size) ** base.bidders;
  const queryBudget = overrides.queryBudget ?? DEFAULT_BUDGETS.enumerating;
  const enumerable = withinBudget(upTo(MOST_SEARCHED.enumerated), queriesFor, queryBudget);
  const roomy = enumerable.length >= Math.min(2, upTo(MOST_SEARCHED.raced).length);
  if (!exPost && (overrides.race || !hasValueLottery(base) || !roomy)) {
    const { estimating, auction } = DEFAULT_BUDGETS;
    const budgets = { preparing: overrides.queryBudget ?? estimating, auction: overrides.queryBudget ?? auction };
    return { sizes: upTo(MOST_SEARCHED.raced), races: true, budgets, rowsEach };
  }
  if (enumerable.length === 0)
    throw overBudget(
      "Enumerating the surrogates' profiles",
      queriesFor(filled[0]),
      queryBudget,
      `Lower ${family.sizeFlag}`,
    );
  return { sizes: enumerable, races: false, budgets: { preparing: queryBudget, auction: 1 }, rowsEach };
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
