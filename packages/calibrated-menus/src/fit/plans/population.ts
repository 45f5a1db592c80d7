import { type Random, type Rows, type Training, trainingCount, trainingRows } from "@exactbic/distributions";
import { productPoints, sortedColumn } from "@exactbic/distributions/internal";
import { PLAN_DEFAULTS } from "./defaults";
import { binOfValue, type ValueGrid, valueGrid } from "./value-grid";

/** One pool's training values, as the learner reads them. */
export interface Population {
  readonly grids: readonly ValueGrid[];
  /** Synthetic types or whole rows, in an order in which any stretch is a fair sample. */
  readonly types: Rows;
  /** `[type, item]`: the bin of each value. */
  readonly bins: Uint16Array;
  /** About how much bidders' utilities differ. */
  readonly spread: number;
}

/** A bidder's mean surplus in a second-price auction, and a little more so that a constant value has some. */
function surplusOf({ edges, masses, mean }: ValueGrid, bidders: number): number {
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
  const { perRow, least, most, mostValues } = PLAN_DEFAULTS.types;
  // Sorted columns are cached by identity. New views keep the cache right for a caller who refills her arrays.
  const columns = training.columns.map((column) => column.subarray());
  const items = columns.length;
  // As for any histogram, the number of bins that best trades detail for noise grows as a cube root.
  const binsFor = (rows: number): number => Math.min(PLAN_DEFAULTS.grid.mostBins, Math.ceil(1.5 * Math.cbrt(rows)));
  const grids = columns.map((column) => valueGrid(sortedColumn(column), binsFor(column.length), bidders));
  const wanted = Math.max(least, Math.min(most, perRow * trainingCount(training)) * Math.min(1, effort));
  const types = wholeRows
    ? trainingRows(training, Math.ceil(mostValues / items))
    : productPoints({ columns, aligned: false }, Math.ceil(Math.min(wanted, mostValues / items)), random);
  const bins = new Uint16Array(types.values.length);
  for (let index = 0; index < bins.length; index++) bins[index] = binOfValue(grids[index % items], types.values[index]);
  return { grids, types, bins, spread: Math.hypot(...grids.map((grid) => surplusOf(grid, bidders))) };
}
