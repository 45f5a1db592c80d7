import { InputError, option } from "@exactbic/distributions";
import { requireWholeNumber } from "@exactbic/distributions/internal";
import type { MarketRules } from "./meta-inputs/types";

/** The parameters that Algorithms 1 to 3 read. They move revenue, and never exactness. */
export interface ReductionParameters extends Omit<MarketRules, "dummies"> {
  /** R, a multiple of the number of surrogates. */
  readonly replicas: number;
  /** How many reference rows each bidder's DRAW-R is given. */
  readonly referenceRows: number;
  /** δ > 0, in the units of the values. */
  readonly temperature: number;
  /** β in [0, 1], for all the bidders or for each. */
  readonly discount: number | readonly number[];
  /** λ in [0, 1). */
  readonly dropRate: number;
  /** N_EDGE. If it is given, edge weights are estimated from this many samples, and MATCH and PAYMENT must race. */
  readonly edgeSamples?: number;
  /** The r of the most expensive race that the training rows lead one to expect. It only predicts an auction's cost. */
  readonly raceRange?: number;
  /** The variance of one sampled weight in that race. It too only predicts the cost. */
  readonly raceVariance?: number;
  /** Charge by Algorithm 3, so that nobody pays more than her bid for what she won. It needs enumerated weights. */
  readonly exPost?: boolean;
}

export function discountOf({ discount }: Pick<ReductionParameters, "discount">, bidder: number): number {
  return typeof discount === "number" ? discount : discount[bidder];
}

/** Refuses those of the given parameters that are not admissible. */
export function requireRates({ temperature = 1, discount = 0, dropRate = 0 }: Partial<ReductionParameters>): void {
  if (!(temperature > 0 && temperature < Infinity))
    throw new InputError(`${option("temperature")} must be positive, but is ${temperature}.`);
  if (![discount].flat().every((share) => share >= 0 && share <= 1))
    throw new InputError(`${option("discount")} must be from 0 to 1, but is ${discount}.`);
  if (!(dropRate >= 0 && dropRate < 1))
    throw new InputError(`${option("dropRate")} must be at least 0 and below 1, but is ${dropRate}.`);
}

export function requireMultiple(replicas: number, surrogates: number): void {
  requireWholeNumber(option("replicas"), replicas);
  if (replicas % surrogates === 0) return;
  const nearest = Math.ceil(replicas / surrogates) * surrogates;
  throw new InputError(
    `${option("replicas")} must be a multiple of the ${surrogates} surrogates, such as ${nearest}, but is ${replicas}.`,
  );
}

/** `sizes` holds each bidder's number of surrogates. */
export function requireParameters(parameters: ReductionParameters, sizes: readonly number[]): void {
  const { replicas, referenceRows, discount, edgeSamples, exPost } = parameters;
  requireRates(parameters);
  requireWholeNumber("The number of reference rows", referenceRows, 0);
  for (const size of sizes) requireMultiple(replicas, size);
  if (typeof discount !== "number" && discount.length !== sizes.length)
    throw new InputError("Give one discount, or one for each bidder.");
  if (edgeSamples !== undefined) requireWholeNumber("The number of edge samples", edgeSamples);
  if (edgeSamples !== undefined && exPost)
    throw new InputError(`Ex-post payments need enumerated edge weights. Leave out ${option("race")}.`);
}
