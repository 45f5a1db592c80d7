import type { Distribution } from "./distribution";
import { InputError, requireWholeNumber } from "./input-error";
import type { Random } from "./random";
import { type Rows, rowCount, sliceRows } from "./rows";

/** Sample access to a distribution. It hands out each row once, and counts them. */
export interface SampleSource {
  readonly items: number;
  readonly drawn: number;
  /** `Infinity` for a source that draws from a distribution. */
  readonly remaining: number;
  /** The next `count` rows. Throws `SamplesExhaustedError`, and hands out nothing, if fewer are left. */
  take(count: number): Rows;
}

export class SamplesExhaustedError extends InputError {
  override readonly name = "SamplesExhaustedError";

  constructor(
    readonly needed: number,
    readonly available: number,
  ) {
    super(`Too few samples: ${needed} rows are needed and there are ${available}. Give more rows of values.`);
  }
}

function countingSource(items: number, size: number, next: (start: number, count: number) => Rows): SampleSource {
  let drawn = 0;
  return {
    items,
    get drawn() {
      return drawn;
    },
    get remaining() {
      return size - drawn;
    },
    take(count) {
      requireWholeNumber("The number of rows", count, 0);
      if (drawn + count > size) throw new SamplesExhaustedError(drawn + count, size);
      drawn += count;
      return next(drawn - count, count);
    },
  };
}

/** An endless source of independent draws. */
export function distributionSource(distribution: Distribution, random: Random): SampleSource {
  return countingSource(distribution.items, Infinity, (_, count) => distribution.sample(count, random));
}

/** A finite source that hands out `rows` in order. */
export function rowSource(rows: Rows): SampleSource {
  return countingSource(rows.items, rowCount(rows), (start, count) => sliceRows(rows, start, start + count));
}
