import { type Evidence, estimateFrom, noiseLimit } from "./estimate";
import type { Evaluation } from "./interim";
import type { Candidate } from "./search";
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
  /** From a bid that leaves that range. `null` if the search over all bids ended within it. */
  readonly outsideRange: Gain | null;
  readonly referenceRows: Basis;
  readonly evaluation: Evaluation;
  readonly searchedBidders: readonly number[];
}

/** A lie that the search proposed, and its gain in each round. */
export interface MeasuredLie {
  readonly candidate: Candidate;
  readonly gains: readonly number[];
}

function gainIn({ candidate: { bidder, values, report }, gains }: MeasuredLie, evidence: Evidence): Gain {
  const { mean, stderr } = estimateFrom(gains);
  const limit = noiseLimit(stderr, evidence);
  const lie = { bidder, values: [...values], report: [...report], gain: mean };
  return { max: Math.max(0, mean), stderr, noiseLimit: limit, beyondNoise: mean > limit, lie };
}

/** A gain beyond noise ranks above any that is not. The earliest wins a tie. */
function greatest(gains: readonly Gain[]): Gain | undefined {
  return gains.toSorted((a, b) => Number(b.beyondNoise) - Number(a.beyondNoise) || b.max - a.max)[0];
}

export function gainsFrom(
  lies: readonly MeasuredLie[],
  evidence: Evidence,
): Omit<GainFromLying, "referenceRows" | "evaluation" | "searchedBidders"> {
  const best = (withinRange: boolean): Gain | undefined =>
    greatest(lies.filter(({ candidate }) => candidate.withinRange === withinRange).map((lie) => gainIn(lie, evidence)));
  const none = { max: 0, stderr: 0, noiseLimit: noiseLimit(0, evidence), beyondNoise: false, lie: null };
  const [withinRange, outsideRange] = [best(true) ?? none, best(false) ?? null];
  return { ...((outsideRange && greatest([withinRange, outsideRange])) ?? withinRange), withinRange, outsideRange };
}
