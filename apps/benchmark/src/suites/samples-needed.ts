import { estimateOf } from "../estimate";
import { exactly, type Reading } from "../report/figure";
import { formatNumber } from "../report/format";

/** The sample size at which `kept` first reaches `share`, interpolated in its logarithm. Off the grid: 0 or ∞. */
function crossing(samples: readonly number[], kept: readonly number[], share: number): number {
  const at = kept.findIndex((value) => value >= share);
  if (at <= 0) return at === 0 ? 0 : Infinity;
  return samples[at - 1] * (samples[at] / samples[at - 1]) ** ((share - kept[at - 1]) / (kept[at] - kept[at - 1]));
}

/**
 * The samples needed to keep `share` of the revenue, from the shares kept at each of `samples` for each seed.
 * The estimate is where the mean curve crosses, and its error is the jackknife's over the seeds.
 */
export function samplesNeeded(samples: readonly number[], keptBySeed: readonly number[][], share: number): Reading {
  const [least, most] = [samples[0], samples[samples.length - 1]];
  const crossingOf = (curves: readonly number[][]): number =>
    crossing(
      samples,
      samples.map((_, at) => estimateOf(curves.map((kept) => kept[at])).mean),
      share,
    );
  const mean = crossingOf(keptBySeed);
  if (mean === 0) return `≤ ${formatNumber(least)}`;
  if (mean === Infinity) return `> ${formatNumber(most)}`;
  if (keptBySeed.length === 1) return exactly(mean);
  const without = keptBySeed.map((_, seed) => crossingOf(keptBySeed.toSpliced(seed, 1)));
  const { stderr } = estimateOf(without.map((size) => Math.min(Math.max(size, least), most)));
  return { mean, stderr: stderr * (keptBySeed.length - 1) };
}
