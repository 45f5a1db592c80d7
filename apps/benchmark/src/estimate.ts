import type { Estimate } from "@exactbic/audit";

/** The mean of independent draws and its standard error, which is NaN for a single draw. */
export function estimateOf(draws: readonly number[]): Estimate {
  const mean = draws.reduce((sum, draw) => sum + draw, 0) / draws.length;
  const squares = draws.reduce((sum, draw) => sum + (draw - mean) ** 2, 0);
  return { mean, stderr: Math.sqrt(squares / (draws.length - 1) / draws.length) };
}

/** Pools one estimate from each seed. A few seeds may agree by luck, so their own errors put a floor under the bar. */
export function acrossSeeds(runs: readonly Estimate[]): Estimate {
  const { mean, stderr } = estimateOf(runs.map((run) => run.mean));
  const floor = Math.hypot(...runs.map((run) => run.stderr)) / runs.length;
  return { mean, stderr: runs.length > 1 ? Math.max(stderr, floor) : floor };
}

/** Of two independent estimates. */
export function difference(a: Estimate, b: Estimate): Estimate {
  return { mean: a.mean - b.mean, stderr: Math.hypot(a.stderr, b.stderr) };
}

/** Of two independent estimates, to first order. */
export function ratio(a: Estimate, b: Estimate): Estimate {
  const mean = a.mean / b.mean;
  return { mean, stderr: Math.hypot(a.stderr, mean * b.stderr) / Math.abs(b.mean) };
}
