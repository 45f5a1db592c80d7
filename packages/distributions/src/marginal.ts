import { randomBeta, randomGamma } from "d3-random";
import { InputError } from "./input-error";
import type { Random } from "./random";

/** The distribution of a bidder's value for one item. */
export interface Marginal {
  /** The least and the greatest value. */
  readonly support: readonly [number, number];
  sample(random: Random): number;
}

/** A marginal on finitely many values, which are distinct and ascending. */
export interface FiniteMarginal extends Marginal {
  readonly values: Float64Array;
  readonly chances: Float64Array;
}

export function uniform(low: number, high: number): Marginal {
  if (!(low >= 0 && high > low && high < Infinity)) {
    throw new InputError(`A uniform distribution needs 0 ≤ low < high, as in 0,1, but has ${low},${high}.`);
  }
  return { support: [low, high], sample: (random) => low + (high - low) * random.uniform() };
}

/** At this shape or more, no gamma draw underflows: a uniform draw is at least 2⁻⁵³, and is raised to 1 / shape. */
const LEAST_PLAIN_SHAPE = 0.1;

/**
 * Draws X / (X + Y) for gamma variables of shapes a and b. A gamma variable of shape a is one of shape a + 1 times
 * U^(1/a), which underflows for a tiny shape, so the ratio Y / X is then formed from logarithms.
 */
function betaSampler(a: number, b: number, uniformDraw: () => number): () => number {
  const least = Math.min(a, b);
  if (least >= LEAST_PLAIN_SHAPE) return randomBeta.source(uniformDraw)(a, b);
  const [nextOfA, nextOfB] = [a, b].map((shape) => randomGamma.source(uniformDraw)(shape + 1));
  return () => {
    // Dividing by the least shape last keeps the two terms from both being infinite.
    const logPowers = (Math.log(uniformDraw()) * (least / b) - Math.log(uniformDraw()) * (least / a)) / least;
    return 1 / (1 + Math.exp(Math.log(nextOfB() / nextOfA()) + logPowers));
  };
}

/** The beta distribution on [0, 1], with mean a / (a + b). */
export function beta(a: number, b: number): Marginal {
  if (!(a > 0 && b > 0 && a + b < Infinity)) {
    throw new InputError(`A beta distribution needs two positive shapes, as in 2,5, but has ${a},${b}.`);
  }
  const samplers = new WeakMap<Random, () => number>();
  return {
    support: [0, 1],
    sample(random) {
      let sampler = samplers.get(random);
      if (!sampler) {
        sampler = betaSampler(a, b, () => random.uniform());
        samplers.set(random, sampler);
      }
      return sampler();
    },
  };
}

/** Refuses chances that are not `count` non-negative numbers with sum 1, and removes their rounding error. */
export function checkedChances(count: number, chances?: ArrayLike<number>): Float64Array {
  if (count === 0) throw new InputError("A finite distribution needs at least one value.");
  if (!chances) return new Float64Array(count).fill(1 / count);
  const checked = Float64Array.from(chances);
  if (checked.length !== count || checked.some((chance) => !(chance >= 0))) {
    throw new InputError(`A distribution on ${count} values needs ${count} chances, each zero or more.`);
  }
  const total = checked.reduce((sum, chance) => sum + chance, 0);
  if (!(Math.abs(total - 1) <= 1e-6)) throw new InputError(`Chances must add up to 1, but add up to ${total}.`);
  return checked.map((chance) => chance / total);
}

/** Each value with its chance; all are equally likely by default. Repeated values are merged. */
export function discrete(values: ArrayLike<number>, chances?: ArrayLike<number>): FiniteMarginal {
  const merged = new Map<number, number>();
  checkedChances(values.length, chances).forEach((chance, index) => {
    const value = values[index];
    if (!(value >= 0 && value < Infinity)) {
      throw new InputError(`A value must be a finite number, zero or more, but one is ${value}.`);
    }
    if (chance > 0) merged.set(value, (merged.get(value) ?? 0) + chance);
  });
  const atoms = Float64Array.from(merged.keys()).sort();
  const masses = atoms.map((value) => merged.get(value) ?? 0);
  return {
    support: [atoms[0], atoms[atoms.length - 1]],
    values: atoms,
    chances: masses,
    sample: (random) => atoms[random.weightedIndex(masses)],
  };
}

/** Each observed value, as often as it was observed. A draw takes constant time. */
export function empirical(observed: ArrayLike<number>): FiniteMarginal {
  if (observed.length === 0) throw new InputError("An empirical distribution needs at least one value.");
  const sorted = Float64Array.from(observed).sort();
  const [least, greatest] = [sorted[0], sorted[sorted.length - 1]];
  if (!(least >= 0 && greatest < Infinity)) {
    throw new InputError(`A value must be a finite number, zero or more, but one is ${least < 0 ? least : greatest}.`);
  }
  const values = sorted.filter((value, index) => index === 0 || value !== sorted[index - 1]);
  const counts = new Float64Array(values.length);
  for (let index = 0, atom = 0; index < sorted.length; index++) {
    if (sorted[index] !== values[atom]) atom++;
    counts[atom]++;
  }
  return {
    support: [least, greatest],
    values,
    chances: counts.map((count) => count / sorted.length),
    sample: (random) => sorted[random.integer(sorted.length)],
  };
}
