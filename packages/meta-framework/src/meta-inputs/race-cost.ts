// How long the batches of a race are, and what races cost. No law of a match or a payment depends on this file.
import { expectedRaceBatches, raceBatchSize } from "@exactbic/bernoulli-factory";
import { expectedClippedSamples } from "@exactbic/bernoulli-factory/internal";

export interface RaceSizes {
  readonly surrogates: number;
  /** r: the width of an interval that holds every sample of a weight. */
  readonly range: number;
  /** δ */
  readonly temperature: number;
  /** Whether the races are `clippedRace`s, and not Lemma 4.7's. */
  readonly clippedRaces?: boolean;
  /** Of one sample of a weight. Default r² / 16, since values and payments each span about half of r and move together. */
  readonly variance?: number;
}

export interface RaceCost {
  /** Of the base auction. */
  readonly queries: number;
  /** The weights of batches that the races work through. */
  readonly steps: number;
}

/** The variance of one sample of a weight. */
export function varianceOf({ range, variance = range ** 2 / 16 }: Pick<RaceSizes, "range" | "variance">): number {
  return variance;
}

/** The samples of each surrogate in one batch. */
export function batchSizeFor({ surrogates, range, temperature, clippedRaces }: RaceSizes): number {
  if (clippedRaces) return Math.max(1, Math.ceil(range / (4 * temperature)));
  return raceBatchSize({ size: 2 * surrogates, variance: varianceOf({ range }), range, temperature });
}

/** The samples of each surrogate that the longest of `races` races reads. */
function samplesRead(sizes: RaceSizes, races: number): number {
  const { surrogates, range, temperature, clippedRaces } = sizes;
  const batchSize = batchSizeFor(sizes);
  return clippedRaces
    ? expectedClippedSamples(
        { size: 2 * surrogates, range, temperature, batchSize, variance: varianceOf(sizes) },
        races,
      )
    : batchSize * expectedRaceBatches({ range, temperature }) * (1 + Math.log(races) / 4);
}

/** The predicted cost of one bidder's MATCH of `replicas` replicas, which share their batches, and of her PAYMENT. */
export function raceCost(sizes: RaceSizes, replicas: number): RaceCost {
  const one = samplesRead(sizes, 1);
  return {
    queries: (samplesRead(sizes, replicas) + one) * sizes.surrogates,
    steps: (replicas * sizes.surrogates * one) / batchSizeFor(sizes),
  };
}
