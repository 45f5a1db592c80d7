import type { Distribution } from "./distribution";
import type { Random } from "./random";
import { columnsOf, indicesUpTo, type Rows, zipColumns } from "./rows";

/**
 * The samples that may steer choices, in random order. The type differs from `Rows` on purpose: reference rows
 * and bids cannot be passed where training values are expected.
 */
export interface Training {
  /** Each item's values. */
  readonly columns: readonly Float64Array[];
  /** Whether equal positions belong to one person. If not, items are independent and lengths may differ. */
  readonly aligned: boolean;
}

export function trainingFrom(rows: Rows): Training {
  return { columns: columnsOf(rows), aligned: true };
}

/** The number of whole rows: the length of the shortest column. */
export function trainingCount({ columns }: Training): number {
  return columns.reduce((least, column) => Math.min(least, column.length), Infinity);
}

/** The first `count` whole rows. Each value is used once at most. */
export function trainingRows(training: Training, count = Infinity): Rows {
  return zipColumns(training.columns, Math.min(count, trainingCount(training)));
}

const sortedColumns = new WeakMap<Float64Array, Float64Array>();

/** A training column in ascending order. It is sorted once, so neither the column nor the result may be changed. */
export function sortedColumn(column: Float64Array): Float64Array {
  const sorted = sortedColumns.get(column) ?? column.slice().sort();
  sortedColumns.set(column, sorted);
  return sorted;
}

/** Cuts every column in two, as views: `[kept, setAside]`, the second holding `share` of the values. */
export function setAside({ columns, aligned }: Training, share: number): [Training, Training] {
  const cut = (column: Float64Array): number => column.length - Math.floor(column.length * share);
  return [
    { aligned, columns: columns.map((column) => column.subarray(0, cut(column))) },
    { aligned, columns: columns.map((column) => column.subarray(cut(column))) },
  ];
}

/** Resamples whole rows where the columns are aligned, and otherwise each item on its own. */
export function resampled({ columns, aligned }: Training): Distribution {
  const items = columns.length;
  return {
    items,
    support: columns.map((column) => [
      column.reduce((least, value) => Math.min(least, value)),
      column.reduce((greatest, value) => Math.max(greatest, value)),
    ]),
    sample(count, random) {
      const values = new Float64Array(count * items);
      for (let row = 0, position = 0; row < count; row++) {
        for (let item = 0; item < items; item++) {
          if (item === 0 || !aligned) position = random.integer(columns[item].length);
          values[row * items + item] = columns[item][position];
        }
      }
      return { items, values };
    },
  };
}

function nextPrime(after: number): number {
  for (let candidate = after + 1; ; candidate++) {
    let divisor = 2;
    while (divisor * divisor <= candidate && candidate % divisor !== 0) divisor++;
    if (divisor * divisor > candidate) return candidate;
  }
}

/** One coordinate of Halton's sequence, with each digit passed through a random permutation of its own. */
function scrambledHalton(base: number, count: number, random: Random): Float64Array {
  const points = new Float64Array(count);
  let width = 1;
  for (let place = 1; place < count; place *= base) {
    const digits = indicesUpTo(base);
    random.shuffle(digits);
    width /= base;
    for (let index = 0; index < count; index++) points[index] += width * digits[Math.floor(index / place) % base];
  }
  return points.map((point) => point + width * random.uniform());
}

/** `count` low-discrepancy points of the product of the columns' empirical distributions. */
export function productPoints({ columns }: Training, count: number, random: Random): Rows {
  let base = 1;
  const coordinates = columns.map((column) => {
    base = nextPrime(base);
    const sorted = sortedColumn(column);
    const quantile = (share: number): number => sorted[Math.min(sorted.length - 1, Math.floor(share * sorted.length))];
    return scrambledHalton(base, count, random).map(quantile);
  });
  return zipColumns(coordinates, count);
}
