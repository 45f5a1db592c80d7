import { type Evidence, estimateFrom, noiseLimit } from "./estimate";
import type { Evaluation } from "./interim";
import type { BidderAttempt } from "./search";
import type { Basis } from "./subject";

/** Bidders are counted from 0. */
export interface Lie {
  readonly bidder: number;
  readonly values: readonly number[];
  readonly report: readonly number[];
  /** Measured on draws that the search never saw. It is negative if the search was fooled by noise. */
  readonly gain: number;
}

/** The most that a bidder gains in expectation over truthful rivals. A lower bound: a better lie may exist. */
export interface Gain {
  /** The gain of `lie`, or 0 if that is more, since the truth is a report too. */
  readonly max: number;
  readonly stderr: number;
  /** In a truthful auction, chance alone takes a `max` above its limit once in a million audits. */
  readonly noiseLimit: number;
  readonly beyondNoise: boolean;
  /** `null` if nothing beat the truth even on the draws of the search. */
  readonly lie: Lie | null;
}

/** The gain from any report, which is the greater of `withinRange` and `outsideRange`. */
export interface GainFromLying extends Gain {
  /** From bids that lie, on every item, between the bidder's least and greatest value. A network is trained on these. */
  readonly withinRange: Gain;
  /** From bids that leave that range on some item. */
  readonly outsideRange: Gain;
  readonly referenceRows: Basis;
  readonly evaluation: Evaluation;
  readonly searchedBidders: readonly number[];
}

/** The gain of a proposed `lie`, from what it gained in each round. There is no lie if the search found none. */
export function gainFrom(lie: BidderAttempt | undefined, gains: readonly number[], evidence: Evidence): Gain {
  const { mean, stderr } = lie ? estimateFrom(gains) : { mean: 0, stderr: 0 };
  const limit = noiseLimit(stderr, evidence);
  return {
    max: Math.max(0, mean),
    stderr,
    noiseLimit: limit,
    beyondNoise: mean > limit,
    lie: lie ? { bidder: lie.bidder, values: [...lie.values], report: [...lie.report], gain: mean } : null,
  };
}

/** A gain beyond noise ranks above one that is not. The first wins a tie. */
export function greaterGain(first: Gain, second: Gain): Gain {
  if (first.beyondNoise !== second.beyondNoise) return first.beyondNoise ? first : second;
  return second.max > first.max ? second : first;
}
