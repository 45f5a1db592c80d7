import {
  pickRows,
  type Random,
  type Rows,
  rowAt,
  rowCount,
  type Training,
  trainingCount,
} from "@exactbic/distributions";
import { indicesUpTo, productPoints } from "@exactbic/distributions/internal";
import { countUpTo } from "@exactbic/mechanisms/internal";

/** The value of an item at a rank from 0 to 1. */
export type Quantiles = (rank: number) => number;

/**
 * A column's quantiles, smoothed over as many ranks as sampling blurs anyway, so that prices are not fitted to the
 * gaps between a few values. A repeated value is an atom, and stays where it is.
 */
export function smoothQuantiles(column: Float64Array): Quantiles {
  const sorted = column.slice().sort();
  const last = sorted.length - 1;
  const sums = new Float64Array(sorted.length + 1);
  sorted.forEach((value, index) => {
    sums[index + 1] = sums[index] + value / sorted.length;
  });
  const isAtom = (index: number): boolean => sorted[index] === sorted[index - 1] || sorted[index] === sorted[index + 1];
  const smooth = sorted.map((value, index) => {
    const reach = Math.floor(Math.min(Math.sqrt(last), index, (last - index + 1) / 2));
    if (isAtom(index) || reach === 0) return value;
    const mean = ((sums[index + reach + 1] - sums[index - reach]) / (2 * reach + 1)) * sorted.length;
    return Math.min(sorted[last], Math.max(sorted[0], mean));
  });
  return (rank) => {
    const place = Math.min(last, Math.max(0, rank * sorted.length - 0.5));
    const [below, above] = [Math.floor(place), Math.ceil(place)];
    if (isAtom(below) && isAtom(above)) return smooth[Math.round(place)];
    return smooth[below] + (place - below) * (smooth[above] - smooth[below]);
  };
}

/** Types that represent a distribution. */
export interface SyntheticTypes extends Rows {
  /** The rank of each value in its item, from 0 to 1, and each item's value at a rank. */
  readonly ranks: Float64Array;
  readonly quantiles: readonly Quantiles[];
  /** Whether they follow whole rows. If not, their items are independent. */
  readonly wholeRows: boolean;
  /** The number of samples that they carry the information of. */
  readonly samples: number;
  /** How widely they differ: √m for m items uniform on [0, 1]. */
  readonly spread: number;
}

/** Low-discrepancy ranks of independent items. */
function productRanks(items: number, count: number, random: Random): Float64Array {
  const grid = Float64Array.from(indicesUpTo(count), (index) => (index + 0.5) / count);
  return productPoints({ aligned: false, columns: new Array<Float64Array>(items).fill(grid) }, count, random).values;
}

/** The ranks of whole rows, each row taken in turn. Where rows repeat, their ranks are blurred. */
function rowRanks(training: Training, count: number, random: Random): Float64Array {
  const [items, rows] = [training.columns.length, trainingCount(training)];
  const blur = count > rows ? 1 / Math.sqrt(rows) : 0;
  const ranks = new Float64Array(count * items);
  training.columns.forEach((column, item) => {
    const sorted = column.slice().sort();
    const negated = column.map((value) => -value).sort();
    for (let type = 0; type < count; type++) {
      const value = column[type % rows];
      const [below, upTo] = [rows - countUpTo(negated, -value), countUpTo(sorted, value)];
      const rank = (below + random.uniform() * (upTo - below)) / rows;
      const blurred = Math.abs(upTo - below > 1 ? rank : rank + blur * (2 * random.uniform() - 1));
      ranks[type * items + item] = Math.min(blurred, 2 - blurred);
    }
  });
  return ranks;
}

function spreadOf(types: Rows): number {
  const { items, values } = types;
  const count = rowCount(types);
  const [means, deviations] = [new Float64Array(items), new Float64Array(items)];
  values.forEach((value, entry) => {
    means[entry % items] += value / count;
  });
  values.forEach((value, entry) => {
    deviations[entry % items] += Math.abs(value - means[entry % items]) / count;
  });
  return Math.max(4 * Math.hypot(...deviations), 0.02 * Math.hypot(...means)) || 1;
}

/** `count` types like the training values: from whole rows if `wholeRows`, or else with independent items. */
export function syntheticTypes(training: Training, wholeRows: boolean, count: number, random: Random): SyntheticTypes {
  const items = training.columns.length;
  const quantiles = training.columns.map(smoothQuantiles);
  const ranks = wholeRows ? rowRanks(training, count, random) : productRanks(items, count, random);
  const values = ranks.map((rank, entry) => quantiles[entry % items](rank));
  const samples = Math.min(trainingCount(training), wholeRows ? count : Infinity);
  return { items, values, ranks, quantiles, wholeRows, samples, spread: spreadOf({ items, values }) };
}

/** The first `count` different types, or all that there are, each with its share and its mean ranks. */
export function distinctTypes(
  { items, values, ranks }: SyntheticTypes,
  count: number,
): Rows & Record<"ranks" | "shares", Float64Array> {
  const groups = new Map<string, number[]>();
  let seen = 0;
  for (; seen < Math.min(values.length / items, 64 * count) && groups.size < count; seen++) {
    const key = rowAt({ items, values }, seen).join();
    const members = groups.get(key) ?? [];
    members.push(seen);
    groups.set(key, members);
  }
  const lists = [...groups.values()];
  const meanRank = (members: readonly number[], item: number): number =>
    members.reduce((sum, type) => sum + ranks[type * items + item], 0) / members.length;
  return {
    ...pickRows(
      { items, values },
      lists.map(([first]) => first),
    ),
    ranks: Float64Array.from({ length: lists.length * items }, (_, entry) =>
      meanRank(lists[Math.floor(entry / items)], entry % items),
    ),
    shares: Float64Array.from(lists, ({ length }) => length / seen),
  };
}

/** Between two passes over the types, item l moves l times this many types along. */
const SHIFT = 1009;

/** The batch of this `index`. Independent items are recombined on each pass, so that the design cannot overfit them. */
export function batchOf({ items, values, wholeRows }: SyntheticTypes, index: number, size: number): Rows {
  const count = values.length / items;
  const shift = wholeRows ? 0 : SHIFT * (1 + Math.floor((index * size) / count));
  const batch = new Float64Array(size * items);
  for (let item = 0; item < items; item++) {
    const first = (index * size + item * shift) % count;
    for (let type = 0; type < size; type++)
      batch[type * items + item] = values[((first + type) % count) * items + item];
  }
  return { items, values: batch };
}
