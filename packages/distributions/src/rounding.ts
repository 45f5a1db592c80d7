import { InputError } from "./input-error";
import type { Marginal } from "./marginal";

/** Which multiple of `step` (the paper's η) lies at or below `value`. 0.3 is in bucket 3 of step 0.1. */
export function bucketOf(value: number, step: number): number {
  // The quotient of two decimals can fall a rounding error short of the whole number that it stands for.
  return Math.floor((value / step) * (1 + 4 * Number.EPSILON));
}

/** The paper's ⌊x⌋_η: `value` rounded down to a multiple of `step`. */
export function roundDown(value: number, step: number): number {
  return Math.min(value, bucketOf(value, step) * step);
}

/** The paper's ⌊F⌋_η: the distribution of a draw that is rounded down to a multiple of `step`. */
export function roundedDown(marginal: Marginal, step: number): Marginal {
  if (!(step > 0 && step < Infinity)) throw new InputError(`The rounding step must be positive, but is ${step}.`);
  return {
    support: [roundDown(marginal.support[0], step), roundDown(marginal.support[1], step)],
    sample: (random) => roundDown(marginal.sample(random), step),
  };
}
