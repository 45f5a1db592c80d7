import { expect } from "vitest";

/** How often a statistical test may fail on correct code, were its seed drawn anew. */
export const FALSE_ALARM_RATE = 1e-6;

/** The standard errors that a normal estimate exceeds, either way, at less than that rate. */
export const NOISE_LIMIT = Math.sqrt(2 * Math.log(1 / FALSE_ALARM_RATE));

export function summarise(draws: ArrayLike<number>): { mean: number; stderr: number } {
  const values = Array.from(draws);
  const mean = values.reduce((sum, value) => sum + value, 0) / values.length;
  const variance = values.reduce((sum, value) => sum + (value - mean) ** 2, 0) / (values.length - 1);
  return { mean, stderr: Math.sqrt(variance / values.length) };
}

/** Asserts that independent `draws` have this mean. */
export function expectMean(draws: ArrayLike<number>, expected: number): void {
  const { mean, stderr } = summarise(draws);
  expect(Math.abs(mean - expected), `mean ${mean} against ${expected}`).toBeLessThanOrEqual(
    NOISE_LIMIT * stderr + 1e-12,
  );
}

/**
 * Goodness of fit of `counts` to `chances`, by the likelihood-ratio statistic and Laurent and Massart's bound on the
 * chi-square tail. An outcome of chance 0 fails at its first occurrence.
 */
export function fitsLaw(counts: ArrayLike<number>, chances: ArrayLike<number>): boolean {
  const observed = Array.from(counts);
  const total = observed.reduce((sum, count) => sum + count, 0);
  const statistic = observed.reduce(
    (sum, count, index) => sum + (count > 0 ? 2 * count * Math.log(count / (total * chances[index])) : 0),
    0,
  );
  const freedom = Array.from(chances).filter((chance) => chance > 0).length - 1;
  const tail = Math.log(1 / FALSE_ALARM_RATE);
  return total > 0 && statistic <= freedom + 2 * Math.sqrt(freedom * tail) + 2 * tail;
}
