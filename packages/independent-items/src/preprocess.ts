import { bucketOf, InputError, option } from "@exactbic/distributions";
import { requireWholeNumber } from "@exactbic/distributions/internal";
import type { Preprocess } from "@exactbic/meta-framework";

/** The paper's 𝒢: each item's effective support, as the buckets of width η that are common enough. */
export interface Support {
  readonly bucketWidth: number;
  /** For each item, ascending. Left out if every bucket passes. */
  readonly buckets?: readonly Float64Array[];
}

/** Whether a value of `item` lies in its effective support. */
export function supportTest({ bucketWidth, buckets }: Support, item: number): (value: number) => boolean {
  const passing = buckets && new Set(buckets[item]);
  return (value) => passing?.has(bucketOf(value, bucketWidth)) ?? true;
}

/** Algorithm 6, PREPROCESS: keeps the buckets that hold at least `threshold` training values. At 0, all are kept. */
export function effectiveSupport(bucketWidth: number, threshold: number): Preprocess<Support> {
  if (!(bucketWidth > 0 && bucketWidth < Infinity))
    throw new InputError(`${option("bucketWidth")} must be positive, but is ${bucketWidth}.`);
  requireWholeNumber(option("bucketThreshold"), threshold, 0);
  return ({ columns }) => {
    if (threshold === 0) return { bucketWidth };
    const buckets = columns.map((column, item) => {
      const counts = new Map<number, number>();
      for (const value of column) {
        const bucket = bucketOf(value, bucketWidth);
        counts.set(bucket, (counts.get(bucket) ?? 0) + 1);
      }
      const common = Float64Array.from(counts.keys()).filter((bucket) => (counts.get(bucket) ?? 0) >= threshold);
      if (common.length > 0) return common.sort();
      throw new InputError(
        `No bucket of item ${item + 1} holds ${threshold} training values. Lower ${option("bucketThreshold")}, or raise ${option("bucketWidth")}.`,
      );
    });
    return { bucketWidth, buckets };
  };
}

/** How many samples DRAW takes for each one that it returns: 2 as printed, and 1 where nothing is filtered out. */
export function oversampling(filters: boolean): number {
  return filters ? 2 : 1;
}

/** The subroutine DRAW: the first `count` samples in the support, or else the first `count` of all and a false flag. */
export function draw(
  samples: Float64Array,
  count: number,
  inSupport: (value: number) => boolean,
): { values: Float64Array; flag: boolean } {
  const passing = samples.filter(inSupport);
  const flag = passing.length >= count;
  return { values: (flag ? passing : samples).subarray(0, count), flag };
}
