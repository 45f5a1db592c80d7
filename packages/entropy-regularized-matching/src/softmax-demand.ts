import { finiteRange, requireCount, requireLength, requirePositive, rowsOf } from "./checks";
import { BLOCK, widthFor } from "./kernels";
import { SparseSoftmax } from "./sparse-softmax";
import { type Workspace, withWorkspace } from "./workspace";

/** Rows whose weight for a column is `type · offer − cost`, so that the matrix of weights is never stored. */
export interface DemandProblem {
  /** [row, feature] */
  readonly types: Float64Array;
  readonly features: number;
  /** [column, feature] */
  readonly offers: Float64Array;
  /** One for each column. A dummy does not bear it. */
  readonly costs: ArrayLike<number>;
  /** α, one for each column. A dummy bears it too. */
  readonly prices: ArrayLike<number>;
  /** δ, in the units of the weights. */
  readonly temperature: number;
  /** Default true. */
  readonly dummies?: boolean;
}

/** Terms below this share of the largest are 0. */
const NEGLIGIBLE = 1e-18;
/** Demand is summed over this many rows at a time, so that rounding does not build up over millions. */
const ROWS_A_SUM = 1024;

function sizeOf(problem: DemandProblem): { rows: number; columns: number } {
  const { types, features, offers, costs, prices } = problem;
  requireCount("features", features);
  requirePositive("temperature", problem.temperature);
  const columns = rowsOf("offers", offers, features);
  requireCount("The number of offers", columns);
  requireLength("costs", costs, columns);
  requireLength("prices", prices, columns);
  const [type, offer, cost, price] = Object.entries({ types, offers, costs, prices }).map(
    ([name, values]) => finiteRange(name, values).magnitude,
  );
  if (type * offer * features + cost + price === Infinity) {
    throw new RangeError("type · offer − cost − price may overflow. Use smaller units.");
  }
  return { rows: rowsOf("types", types, features), columns };
}

/** Each column's utility as an affine function of the type, laid out for `Kernels.affine`. */
function fillBlocks(blocks: Float64Array, { features, offers, costs, prices }: DemandProblem): Float64Array {
  for (let column = 0; column < widthFor(costs.length); column++) {
    const constant = (column - (column % BLOCK)) * (features + 1) + (column % BLOCK);
    const padding = column >= costs.length;
    blocks[constant] = padding ? -Infinity : -costs[column] - prices[column];
    for (let f = 0; f < features && !padding; f++) blocks[constant + (f + 1) * BLOCK] = offers[column * features + f];
  }
  return blocks;
}

interface RowScan {
  readonly workspace: Workspace;
  readonly softmax: SparseSoftmax;
  /** Scratch, with an entry for each column. */
  readonly vector: Float64Array;
  /** Makes `softmax` that of this row. */
  moveTo(row: number): void;
}

function withRows<T>(problem: DemandProblem, columns: number, work: (rows: RowScan) => T, negligible = NEGLIGIBLE): T {
  const { types, features, dummies = true } = problem;
  const width = widthFor(columns);
  return withWorkspace([...SparseSoftmax.lengths(columns), width * (features + 1), features, width], (workspace) => {
    const softmax = new SparseSoftmax(workspace, columns, dummies);
    softmax.setPrices(problem.prices, problem.temperature, negligible);
    const blocksAt = fillBlocks(workspace.floats(width * (features + 1)), problem).byteOffset;
    const type = workspace.floats(features);
    const [utilitiesAt, typeAt] = [softmax.utilities.byteOffset, type.byteOffset];
    const moveTo = (row: number): void => {
      for (let f = 0; f < features; f++) type[f] = types[row * features + f];
      softmax.take(workspace.kernels.affine(utilitiesAt, blocksAt, typeAt, features, width));
    };
    return work({ workspace, softmax, vector: workspace.floats(columns), moveTo });
  });
}

/**
 * Hands each row's softmax (Definition 4.4) to `choose`, in order: one unnormalised weight for each column, real and
 * dummy together. The buffer is reused, so copy what must outlive the call. Everything is float64, and terms below
 * 1e-18 of the largest are 0. A row's weights do not depend on its position or on the other rows.
 */
export function softmaxChoices(problem: DemandProblem, choose: (weights: Float64Array, row: number) => void): void {
  const { rows, columns } = sizeOf(problem);
  withRows(problem, columns, ({ workspace, softmax, vector, moveTo }) => {
    const [vectorAt, profileAt] = [vector.byteOffset, softmax.dummyProfile.byteOffset];
    for (let row = 0; row < rows; row++) {
      moveTo(row);
      workspace.kernels.scale(vectorAt, softmax.dummyScale, profileAt, softmax.width);
      softmax.addTo(vectorAt, 1);
      choose(vector, row);
    }
  });
}

/** One row's unnormalised softmax: the first `count` entries of `kept` and `terms` list the columns that count. */
export type RowSoftmax = Readonly<Pick<SparseSoftmax, "kept" | "terms" | "count" | "top" | "total">>;

/** Hands each row's softmax to `visit`, without the terms that are below `negligible` of the largest. It is reused. */
export function forEachSoftmax(
  problem: DemandProblem,
  negligible: number,
  visit: (softmax: RowSoftmax, row: number) => void,
): void {
  const { rows, columns } = sizeOf(problem);
  const scan = ({ softmax, moveTo }: RowScan): void => {
    for (let row = 0; row < rows; row++) {
      moveTo(row);
      visit(softmax, row);
    }
  };
  withRows(problem, columns, scan, negligible);
}

/**
 * The mean over the rows of each column's softmax chance, real and dummy together; it sums to 1. It is as accurate
 * as `softmaxChoices`, and takes O(rows · columns · features) steps and O(columns · features) memory.
 */
export function softmaxDemand(problem: DemandProblem): Float64Array {
  const { rows, columns } = sizeOf(problem);
  requireCount("The number of types", rows);
  return withRows(problem, columns, ({ softmax, vector, moveTo }) => {
    const demand = new Float64Array(columns);
    const vectorAt = vector.byteOffset;
    for (let first = 0; first < rows; first += ROWS_A_SUM) {
      let dummyScale = 0;
      for (let row = first; row < Math.min(first + ROWS_A_SUM, rows); row++) {
        moveTo(row);
        softmax.addTo(vectorAt, 1 / softmax.total);
        dummyScale += softmax.dummyScale / softmax.total;
      }
      for (let j = 0; j < columns; j++) demand[j] += vector[j] + dummyScale * softmax.dummyProfile[j];
      vector.fill(0);
    }
    return demand.map((sum) => sum / rows);
  });
}
