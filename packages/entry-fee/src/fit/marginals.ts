import { entryFeeDefaults } from "./defaults";
import { mean, midpoints, normalQuantile, quantileOf, variance } from "./statistics";

/** Each item's distribution is kept as this many evenly spaced quantiles. */
const QUANTILES = midpoints(512);
const NORMAL_POINTS = midpoints(7).map(normalQuantile);
/** More values than this tell nothing further about a quantile. */
export const MOST_VALUES = 20_000;

function ascendingWithoutOutlier(column: Float64Array): Float64Array {
  const sorted = column.slice(0, MOST_VALUES).sort();
  const next = sorted[sorted.length - 2];
  if (next > 0 && sorted[sorted.length - 1] > entryFeeDefaults.outlierRatio * next) sorted[sorted.length - 1] = next;
  return sorted;
}

/** The share of values that occur once estimates the chance that the next one is new (Good and Turing). */
function isDiscrete(sorted: Float64Array): boolean {
  const single = sorted.filter((value, at) => value !== sorted[at - 1] && value !== sorted[at + 1]);
  return single.length <= entryFeeDefaults.discreteShare * sorted.length;
}

/** Each quantile is averaged over the places where another sample of this size could have put it. */
function averagedQuantiles(sorted: Float64Array): Float64Array {
  return QUANTILES.map((share) => {
    const width = entryFeeDefaults.quantileSmoothing * Math.sqrt((share * (1 - share)) / sorted.length);
    let sum = 0;
    for (const point of NORMAL_POINTS) sum += quantileOf(sorted, share + width * point);
    return sum / NORMAL_POINTS.length;
  });
}

/** The quantiles after each value is multiplied by lognormal noise of mean 1. */
function widened(quantiles: Float64Array, samples: number): Float64Array {
  const spread = Math.min(1, Math.sqrt(variance(quantiles)) / mean(quantiles));
  const width = (entryFeeDefaults.valueSmoothing * spread) / Math.sqrt(samples);
  const noisy = new Float64Array(quantiles.length * NORMAL_POINTS.length);
  NORMAL_POINTS.forEach((point, copy) => {
    const factor = Math.exp(width * point - width ** 2 / 2);
    noisy.set(
      quantiles.map((value) => value * factor),
      copy * quantiles.length,
    );
  });
  noisy.sort();
  return QUANTILES.map((share) => quantileOf(noisy, share));
}

/**
 * One item's distribution as ascending quantiles, estimated from its values in random order. It is smoothed, because the
 * best reserve for a few raw values sits on a chance cluster of them.
 */
export function fitMarginal(column: Float64Array): Float64Array {
  const sorted = ascendingWithoutOutlier(column);
  if (isDiscrete(sorted) || sorted.at(-1) === 0)
    return QUANTILES.map((share) => sorted[Math.floor(share * sorted.length)]);
  return widened(averagedQuantiles(sorted), sorted.length);
}

/** The price at which one buyer with values like the ascending `values` brings the most profit. At least `cost`. */
export function monopolyPrice(values: Float64Array, cost: number): number {
  let best = 0;
  const profitAt = (at: number): number => (values[at] - cost) * (values.length - at);
  for (let at = 1; at < values.length; at++) if (profitAt(at) > profitAt(best)) best = at;
  return Math.max(cost, values[best]);
}
