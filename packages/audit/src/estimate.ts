/** A measured mean and its standard error. */
export interface Estimate {
  readonly mean: number;
  readonly stderr: number;
}

/** The mean of two or more independent draws of one law. */
export function estimateFrom(draws: readonly number[]): Estimate {
  const mean = draws.reduce((sum, draw) => sum + draw, 0) / draws.length;
  const squares = draws.reduce((sum, draw) => sum + (draw - mean) ** 2, 0);
  return { mean, stderr: Math.sqrt(squares / (draws.length - 1) / draws.length) };
}

/** How often one test may raise an alarm about an auction that is sound. A verdict rests on two, one for each lie. */
const FALSE_ALARM_RATE = 5e-7;

/** A normal variable is this many standard deviations above its mean at that rate. */
const NORMAL_LIMIT = 4.892;

/** The share of a value that float32 arithmetic inside a black box may lose. */
export const FLOAT32_ROUNDING = 1e-6;
/** The same for long float64 sums. */
export const FLOAT64_ROUNDING = 1e-11;

/** `estimate`, or an exact 0 if it is no more than float64 rounding of sums of size `stake`. */
export function zeroIfRounding(estimate: Estimate, stake: number): Estimate {
  return Math.abs(estimate.mean) + estimate.stderr > FLOAT64_ROUNDING * stake ? estimate : { mean: 0, stderr: 0 };
}

/** What the rounds behind an estimate were made of. */
export interface Evidence {
  readonly rounds: number;
  /** Random draws in all the rounds together. `Infinity` where nothing was random. */
  readonly draws: number;
  /** About the most that one draw can weigh. */
  readonly stake: number;
}

/**
 * How far from 0 an estimate may be whose true value is 0, at `FALSE_ALARM_RATE`. Three things add up:
 *
 * - Student's quantile, since few rounds can understate the error. Wallace's bound (1959) on it, for ν degrees of
 *   freedom and the normal quantile z, is √(ν (exp(z² / (ν − ½)) − 1)).
 * - An event so rare that no draw met it, and no standard error shows it. Its chance is below log(1 / rate) / draws.
 * - Rounding.
 */
export function noiseLimit(stderr: number, { rounds, draws, stake }: Evidence): number {
  const freedom = rounds - 1;
  const quantile = Math.sqrt(freedom * Math.expm1(NORMAL_LIMIT ** 2 / (freedom - 0.5)));
  return quantile * stderr + stake * (Math.log(1 / FALSE_ALARM_RATE) / draws + FLOAT32_ROUNDING);
}
