import { everyBranch, InputError, type Random } from "@exactbic/distributions";
import type { Reading } from "./finding";

export interface Effort {
  readonly trials: number;
  readonly maxBranches: number;
  readonly random: Random;
}

export interface Mean {
  readonly mean: number;
  /** Its greatest error. */
  readonly noise: number;
  readonly exact: boolean;
}

export const ROUNDING = 1e-10;

/** Each comparison on samples raises a false alarm with chance about exp(−this): 1e-8, so that a hundred stay at 1e-6. */
const SURPRISE = Math.log(1e8);

/** Bernstein's bound. Its second term covers an event of size `unit` that is too rare to have been seen. */
export function sampleMean(draws: readonly number[], unit: number): Mean {
  const count = draws.length;
  const mean = draws.reduce((sum, draw) => sum + draw, 0) / count;
  const variance = draws.reduce((sum, draw) => sum + (draw - mean) ** 2, 0) / count;
  return { mean, noise: Math.sqrt((2 * SURPRISE * variance) / count) + (SURPRISE * unit) / count, exact: false };
}

/** The share of `events` that happened, against the `allowed` chance, with Chernoff's bound as its noise. */
export function rateAgainst(events: readonly boolean[], allowed: number): Reading {
  const count = events.length;
  const term = (share: number, chance: number): number => (share > 0 ? share * Math.log(share / chance) : 0);
  const surprise = (share: number): number => count * (term(share, allowed) + term(1 - share, 1 - allowed));
  let most = Math.ceil(allowed * count);
  while (most < count && surprise((most + 1) / count) <= SURPRISE) most++;
  const measured = events.filter(Boolean).length / count;
  return { measured, allowed, noise: most / count - allowed + ROUNDING, exact: false };
}

/** Visits every branch of an experiment, and says whether it could: it cannot if they are endless or too many. */
export async function tryEveryBranch<T>(
  experiment: (random: Random) => T | Promise<T>,
  visit: (result: T, chance: number) => void,
  maxBranches: number,
): Promise<boolean> {
  try {
    await everyBranch(experiment, visit, { maxBranches });
    return true;
  } catch (error) {
    // If the refusal was the experiment's own, sampling it raises that again.
    if (error instanceof InputError) return false;
    throw error;
  }
}

/** The mean of each number that an experiment returns: exact if it can be walked. `unit` is their rough size. */
export async function meansOf(
  experiment: (random: Random) => Promise<number[]>,
  unit: number,
  { trials, maxBranches, random }: Effort,
): Promise<Mean[]> {
  const sums: number[] = [];
  const add = (numbers: number[], chance: number): void => {
    for (const [index, number] of numbers.entries()) sums[index] = (sums[index] ?? 0) + chance * number;
  };
  if (await tryEveryBranch(experiment, add, maxBranches)) {
    return sums.map((mean) => ({ mean, noise: ROUNDING * unit, exact: true }));
  }
  const draws: number[][] = [];
  for (let trial = 0; trial < trials; trial++) draws.push(await experiment(random));
  return draws[0].map((_, index) =>
    sampleMean(
      draws.map((numbers) => numbers[index]),
      unit,
    ),
  );
}

export function atMost({ mean, noise, exact }: Mean, allowed: number): Reading {
  return { measured: mean, allowed, noise, exact };
}

export function equalTo({ mean, noise, exact }: Mean, expected: number): Reading {
  return { measured: Math.abs(mean - expected), allowed: 0, noise, exact };
}
