import { assign } from "./assignment";
import { finiteRange, requireCount, rowsOf } from "./checks";

export interface MatchingProblem {
  /** [row, column] */
  readonly weights: Float64Array;
  readonly columns: number;
  /** κ: the most rows that one column takes. */
  readonly capacity: number;
}

export interface Matching {
  /** Each row's column, or null if it stays unmatched. */
  readonly columnOf: readonly (number | null)[];
  /** The total weight. */
  readonly value: number;
  /** The least prices at which every row likes its outcome best. A column with room costs 0. */
  readonly prices: Float64Array;
}

/** Sums of a few weights must stay finite. */
const LARGEST_WEIGHT = Number.MAX_VALUE / 16;

/** The largest magnitude among `weights`, which must be finite. */
export function magnitudeOf(weights: ArrayLike<number>): number {
  const { magnitude } = finiteRange("weights", weights);
  if (magnitude > LARGEST_WEIGHT) throw new RangeError(`A weight of ${magnitude} would overflow. Use smaller units.`);
  return magnitude;
}

/** The number of rows of a well-formed problem. */
export function checkedRows({ weights, columns, capacity }: MatchingProblem): number {
  requireCount("columns", columns);
  requireCount("capacity", capacity);
  magnitudeOf(weights);
  return rowsOf("weights", weights, columns);
}

/**
 * The max-weight κ-to-1 matching (Definition 4.2):
 *
 *     maximise Σᵢⱼ xᵢⱼwᵢⱼ   subject to   Σᵢ xᵢⱼ ≤ κ,   Σⱼ xᵢⱼ ≤ 1,   xᵢⱼ ∈ {0, 1}.
 *
 * Ties are broken by position. It takes O(rows · columns² · log κ) steps at worst, and far fewer when few rows compete.
 *
 * @example
 * maxWeightMatching({ weights: Float64Array.of(3, 2, 2, 0), columns: 2, capacity: 1 }).columnOf; // [1, 0]
 */
export function maxWeightMatching(problem: MatchingProblem): Matching {
  const { weights, columns, capacity } = problem;
  const rows = checkedRows(problem);
  // Staying unmatched is one more column, of weight 0.
  const padded = new Float64Array(rows * (columns + 1));
  for (let row = 0; row < rows; row++) {
    padded.set(weights.subarray(row * columns, (row + 1) * columns), row * (columns + 1));
  }
  const { columnOf, prices } = assign(padded, [...new Array<number>(columns).fill(capacity), Infinity]);
  return {
    columnOf: Array.from(columnOf, (column) => (column < columns ? column : null)),
    value: columnOf.reduce((sum, column, row) => sum + padded[row * (columns + 1) + column], 0),
    prices: prices.slice(0, columns),
  };
}
