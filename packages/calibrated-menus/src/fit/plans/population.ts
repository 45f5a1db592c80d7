import { productPoints, type Random, type Rows, type Training, trainingRows } from "@exactbic/distributions";
import { binOfValue, type ValueGrid, valueGrid } from "./value-grid";

/** One pool's training values, as the learner reads them. */
export interface Population {
  readonly grids: readonly ValueGrid[];
  /** Types, in an order in which any stretch is a fair sample. */
  readonly types: Rows;
  /** `[type, item]`: the bin of each value. */
  readonly bins: Uint16Array;
  /** For each item, about how much bidders' utilities from it differ. */
  readonly spreads: Float64Array;
}

const MOST_BINS = 48;
const MOST_POINTS = 2 ** 17;
/** The most values, of all items together, that the types hold. */
const MOST_VALUES = 2 ** 22;

export function wholeRowsOf(training: Training): Rows {
  return trainingRows(training, Math.ceil(MOST_VALUES / training.columns.length));
}

/** A bidder's mean surplus in a second-price auction, and a little more so that a constant value has some. */
function spreadOf({ edges, masses, mean }: ValueGrid, bidders: number): number {
  let surplus = 0.01 * mean;
  for (let bin = 0, below = 0; bin < masses.length; below += masses[bin++]) {
    const middle = Math.min(1, below + masses[bin] / 2);
    surplus += (edges[bin + 1] - edges[bin]) * middle ** Math.max(1, bidders - 1) * (1 - middle);
  }
  return surplus;
}

/** The types are the `wholeRows`, or else evenly spread combinations of the items' values, more with more `effort`. */
export function populationOf(
  training: Training,
  { bidders, wholeRows, effort }: { bidders: number; wholeRows: boolean; effort: number },
  random: Random,
): Population {
  const columns = training.columns.map((column) => column.slice().sort());
  const items = columns.length;
  // As for any histogram, the number of bins that best trades detail for noise grows as a cube root.
  const grids = columns.map((column) =>
    valueGrid(column, Math.min(MOST_BINS, Math.ceil(1.5 * Math.cbrt(column.length))), bidders),
  );
  const points = Math.ceil(Math.min(MOST_POINTS, MOST_VALUES / items) * Math.min(1, effort));
  const types = wholeRows ? wholeRowsOf(training) : productPoints({ columns, aligned: false }, points, random);
  const bins = new Uint16Array(types.values.length);
  for (let index = 0; index < bins.length; index++) bins[index] = binOfValue(grids[index % items], types.values[index]);
  return { grids, types, bins, spreads: Float64Array.from(grids, (grid) => spreadOf(grid, bidders)) };
}
