import type { Random, Rows, Training } from "@exactbic/distributions";
import type { Control, Mechanism } from "@exactbic/mechanisms";
import type { Edges } from "../edges";
import type { Estimate } from "./est-mechanism";

/** DRAW-S: a bidder's surrogates, from training values of the distribution D′ that the base auction was made for. */
export type DrawSurrogates = (trainedOn: Training, random: Random) => Rows;

/** ESTMECHANISM: the auction to run on the surrogates, as a plain-data change to the base auction. */
export type EstMechanism = (
  base: Mechanism,
  surrogates: readonly Rows[],
  random: Random,
  control: Control,
) => Promise<Estimate>;

/** PREPROCESS: plain data, the paper's 𝒢, for COMPUTE-α and DRAW-R to read. */
export type Preprocess<State> = (training: Training, random: Random) => State;

/** All that COMPUTE-α may see. It runs before there is a report or a reference row, and has no field for either. */
export interface PricingProblem<State> {
  readonly training: Training;
  readonly state: State;
  readonly edges: Edges;
  /** δ */
  readonly temperature: number;
}

/** COMPUTE-α: a price for each surrogate, at which demand for them is about equal. */
export type ComputePrices<State> = (
  problem: PricingProblem<State>,
  random: Random,
  control: Control,
) => Promise<Float64Array>;

/** R replicas in two parts, so that the auctions of one batch can share the part that no report touches. */
export interface ReplicaDraw {
  /** The replicas that do not depend on her report. */
  readonly others: Rows;
  /** The remaining replicas, the report itself last, and FLAG_R. */
  withReport(report: Float64Array): { readonly replicas: Rows; readonly flag: boolean };
}

export interface ReplicaProblem<State> {
  /** Her own reference rows. */
  readonly reference: Rows;
  readonly state: State;
  /** R */
  readonly replicas: number;
}

/** DRAW-R. Given a true flag, a truthful report must be exchangeable with the other replicas. */
export type DrawReplicas<State> = (problem: ReplicaProblem<State>, random: Random) => ReplicaDraw;

/** Variants of MATCH and PAYMENT. Each default is the paper's. */
export interface MarketRules {
  /** Whether each surrogate has a dummy. Default true. The online reduction has none when its aim is welfare. */
  readonly dummies?: boolean;
  /** Whether PAYMENT has Algorithm 10's rebate. Default true. Without it, a bid of 0 has a utility of exactly 0. */
  readonly rebate?: boolean;
  /** Race by `clippedRace`, which needs far fewer queries at a low δ. Default false: Lemma 4.7's race. */
  readonly clippedRaces?: boolean;
}

/** The terms on which a bidder buys a surrogate. */
export interface Market extends MarketRules {
  readonly edges: Edges;
  /** α̂ */
  readonly prices: Float64Array;
  /** δ */
  readonly temperature: number;
}

/** For each replica, j for surrogate j, or S + j for its dummy. */
export type Matcher = (replicas: Rows) => Promise<Int32Array>;

/** MATCH. One matcher serves all the replicas of one draw, and must treat them alike in whatever order they come. */
export type Match = (market: Market, random: Random) => Matcher;

/** PAYMENT: what she pays in Phase 1, q. It may be random, and negative. */
export type Payment = (market: Market, report: Float64Array, random: Random) => Promise<number>;

/** The meta-inputs that run with each auction. */
export interface RunInputs<State> {
  readonly drawReplicas: DrawReplicas<State>;
  readonly match: Match;
  readonly payment: Payment;
}

/** The seven meta-inputs of Section 5.1. To replace one, spread it over a preset: `{ ...preset, drawSurrogates }`. */
export interface MetaInputs<State> extends RunInputs<State> {
  readonly drawSurrogates: DrawSurrogates;
  readonly estMechanism: EstMechanism;
  readonly preprocess: Preprocess<State>;
  readonly computePrices: ComputePrices<State>;
}
