import { withoutOutlier } from "@exactbic/distributions/internal";
import { entryFeeDefaults } from "./defaults";
import { mean, midpoints, normalQuantile, quantileOf, variance } from "./statistics";

/** Each item's distribution is kept as this many evenly spaced quantiles. */
const QUANTILES = midpoints(512);
const NORMAL_POINTS = midpoints(7).map(normalQuantile);
/** More values than this tell nothing further about a quantile. */
export const MOST_VALUES = 20_000;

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
  const sorted = withoutOutlier(column.slice(0, MOST_VALUES)).sort();
  if (isDiscrete(sorted) || sorted.at(-1) === 0)
    return QUANTILES.map((share) => sorted[Math.floor(share * sorted.length)]);
  return widened(averagedQuantiles(sorted), sorted.length);
}

/**
 * The reserve with which a second-price auction makes the most profit from `bidders` bidders with values like the
 * ascending `values`. It is at least `cost`. For one bidder, or a regular distribution, it is the monopoly price.
 */
export function bestReserve(values: Float64Array, cost: number, bidders = 1): number {
  let [best, most, aboveReserve] = [cost, 0, 0];
  for (let at = values.length - 1; at >= 0; at--) {
    const below = at / values.length;
    const sells = 1 - below ** bidders;
    const profit = (values[at] - cost) * sells + aboveReserve;
    if (profit >= most && values[at] > cost) [best, most] = [values[at], profit];
    // The second-highest value adds this step to every lower reserve, if it reaches `values[at]`.
    aboveReserve += (values[at] - (values[at - 1] ?? 0)) * (sells - bidders * (1 - below) * below ** (bidders - 1));
  }
  return best;
}
