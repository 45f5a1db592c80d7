import {
  discrete,
  type FiniteDistribution,
  finiteDistribution,
  finiteProduct,
  type Rows,
  rowAt,
  rowCount,
  rowsFrom,
  type Training,
  trainingRows,
} from "@exactbic/distributions";
import { countUpTo } from "@exactbic/mechanisms/internal";
import { LP_DEFAULTS } from "./defaults";

/** The values to which an item may be rounded down, ascending, and the share of values at or above each. */
export interface GridCandidates {
  readonly values: readonly number[];
  readonly above: readonly number[];
}

/** Every distinct value of a column if there are few, and otherwise evenly spaced quantiles. */
export function candidatesOf(column: Float64Array): GridCandidates {
  const sorted = column.slice().sort();
  let starts: number[] = [];
  for (let index = 0; index < sorted.length; index++) if (sorted[index] !== sorted[index - 1]) starts.push(index);
  if (starts.length > LP_DEFAULTS.candidates) {
    const slice = (start = sorted.length): number => Math.floor((start * LP_DEFAULTS.candidates) / sorted.length);
    starts = starts.filter((start, index, all) => index === 0 || slice(start) !== slice(all[index + 1]));
  }
  return { values: starts.map((start) => sorted[start]), above: starts.map((start) => 1 - start / sorted.length) };
}

/** The grid of at most `size` values that loses least in rounding down, so it follows atoms and reaches into a tail. */
export function bestGrid({ values, above }: GridCandidates, size: number): Float64Array {
  if (values.length <= size) return Float64Array.from(values);
  // For each candidate: the best grid that ends in it, and the mean that this grid keeps above the least value.
  let best = values.map((_, end) => ({ grid: [values[0]], kept: end === 0 ? 0 : -Infinity }));
  for (let points = 1; points < size; points++) {
    const shorter = best;
    best = values.map((value, end) => {
      let [from, kept] = [0, -Infinity];
      for (let before = 0; before < end; before++) {
        const total = shorter[before].kept + (value - values[before]) * above[end];
        if (total > kept) [from, kept] = [before, total];
      }
      return { grid: [...shorter[from].grid, value], kept };
    });
  }
  return Float64Array.from(best.reduce((a, b) => (b.kept > a.kept ? b : a)).grid);
}

/** The distinct rows, each with its share. */
function tallied(rows: Rows): FiniteDistribution {
  const counts = new Map<string, { row: Float64Array; count: number }>();
  for (let index = 0; index < rowCount(rows); index++) {
    const row = rowAt(rows, index);
    const key = row.join();
    const known = counts.get(key);
    if (known) known.count++;
    else counts.set(key, { row, count: 1 });
  }
  const entries = [...counts.values()];
  return finiteDistribution(
    rowsFrom(entries.map(({ row }) => row)),
    entries.map(({ count }) => count / rowCount(rows)),
  );
}

/** The training values rounded down to each item's grid. Whole rows are kept whole, so correlation survives. */
export function roundedTypes({ columns, aligned }: Training, grids: readonly Float64Array[]): FiniteDistribution {
  const rounded = columns.map((column, item) => column.map((value) => grids[item][countUpTo(grids[item], value) - 1]));
  if (aligned) return tallied(trainingRows({ columns: rounded, aligned }));
  return finiteProduct(rounded.map((column) => discrete(column)));
}
