import { InputError, type Random } from "@exactbic/distributions";

/** Sample access to a distribution: each call is an independent draw. */
export type Sampler = (random: Random) => number;

/** The least and the greatest value that a sample can take. */
export type Bounds = readonly [number, number];

export interface Flip {
  readonly heads: boolean;
  /** How many samples of the unknown distributions this flip used. */
  readonly samples: number;
}

/** A coin whose chance of heads, p, need not be known. Flips are independent. */
export interface Coin {
  flip(random: Random): Flip;
}

export function requireBounds([low, high]: Bounds): void {
  if (!(low < high && high - low < Infinity)) {
    throw new InputError(`Bounds must be finite, with the least first, as in [0, 1], but are [${low}, ${high}].`);
  }
}

/** One draw, refused if it breaks its bounds: every law here rests on them. */
export function boundedSample(sampler: Sampler, [low, high]: Bounds, random: Random): number {
  const sample = sampler(random);
  if (typeof sample === "number" && sample >= low && sample <= high) return sample;
  throw new InputError(
    `A sample is ${sample}, outside [${low}, ${high}]. Give bounds that hold every possible sample.`,
  );
}

/**
 * - Domain: samples within `bounds`, with unknown mean w.
 * - Law: heads with chance (w − low)/(high − low), since that is the mean of the chance given a sample.
 * - Cost: 1 sample.
 *
 * @example
 * const coin = coinFromSamples((random) => random.uniform() ** 2); // p = 1/3
 */
export function coinFromSamples(sampler: Sampler, bounds: Bounds = [0, 1]): Coin {
  requireBounds(bounds);
  const [low, high] = bounds;
  return {
    flip: (random) => ({
      heads: random.coin((boundedSample(sampler, bounds, random) - low) / (high - low)),
      samples: 1,
    }),
  };
}

/**
 * - Domain: a known `chance` from 0 to 1.
 * - Law: heads with that chance.
 * - Cost: no samples.
 */
export function knownCoin(chance: number): Coin {
  if (!(chance >= 0 && chance <= 1)) throw new InputError(`A chance must be from 0 to 1, but is ${chance}.`);
  return { flip: (random) => ({ heads: random.coin(chance), samples: 0 }) };
}
