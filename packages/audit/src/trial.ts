import type { Random } from "@exactbic/distributions";
import { checkpoint, drawProfiles, type LotteryMechanism, type Mechanism } from "@exactbic/mechanisms";
import { type ClosedFormCheck, closedFormCheck, type Discrepancy, discrepancyIn } from "./closed-form-check";
import type { Costs } from "./costs";
import { DUST, type Estimate, type Evidence, estimateFrom, noiseLimit, withoutDust } from "./estimate";
import { type Evaluation, evaluationOf, isCertain, ruleAgainst, utilityOf } from "./interim";
import { clamp, type TrialPlan } from "./plan";
import { type Revenue, revenueFrom } from "./revenue";
import { runAuctions, type Tally, tally } from "./runs";
import { type Leads, searchLies } from "./search";
import { type Basis, openOn, type Task } from "./subject";

/** Bidders are counted from 0. */
export interface Lie {
  readonly bidder: number;
  readonly values: readonly number[];
  readonly report: readonly number[];
  /** Measured on draws that the search never saw. It is negative if the search was fooled by noise. */
  readonly gain: number;
}

/** The most that a bidder gains in expectation over truthful rivals. A lower bound: a better lie may exist. */
export interface GainFromLying {
  /** The gain of `lie`, or 0 if that is more, since the truth is a report too. */
  readonly max: number;
  readonly stderr: number;
  /** Chance alone takes the `max` of a truthful auction above this once in a million audits. */
  readonly noiseLimit: number;
  readonly beyondNoise: boolean;
  /** `null` if nothing beat the truth even on the draws of the search. */
  readonly lie: Lie | null;
  readonly referenceRows: Basis;
  readonly evaluation: Evaluation;
  readonly searchedBidders: readonly number[];
}

/** The least expected utility of a truthful type that the search met, measured again. Interim IR means 0 or more. */
export interface InterimRationality extends Estimate {
  readonly holds: boolean;
  readonly bidder: number;
  readonly values: readonly number[];
}

/** How often something that should not happen did, as a share of the real runs. */
export interface Breaches extends Estimate {
  readonly holds: boolean;
}

/** All that is measured on one basis. */
export interface Trial {
  readonly revenue: Revenue;
  readonly gainFromLying: GainFromLying;
  readonly interimRationality: InterimRationality;
  /** Runs in which a bidder paid more than her value for what she won, and the largest such excess. */
  readonly exPostRationality: Breaches & { readonly largestOvercharge: number };
  /** Runs in which an item was split or went to several bidders. */
  readonly feasibility: Breaches;
  /** `null` if reports were valued by real runs. */
  readonly closedFormCheck: ClosedFormCheck | null;
}

interface Round extends Tally {
  readonly gain: number;
  readonly leastUtility: number;
  readonly discrepancy?: Discrepancy;
}

/** Runs that are compared with the closed form, over all rounds. */
const CHECKED_RUNS = 40_000;

function checkedRuns({ effort }: Task, { rounds, auctions }: TrialPlan): number {
  return clamp((effort * CHECKED_RUNS) / rounds, 1, auctions);
}

async function playRound(
  task: Task,
  plan: TrialPlan,
  { lie, poorest }: Leads,
  simple: readonly LotteryMechanism[],
  random: Random,
): Promise<Round> {
  const mechanism = await openOn(task, plan.basis, random);
  const runs = await runAuctions(task, mechanism, plan.auctions, random);
  const rivals = drawProfiles(task.values, plan.profiles, random.stream("rivals"));
  const rule = await ruleAgainst(mechanism, lie.bidder, rivals, random);
  const poorestRule =
    poorest.bidder === lie.bidder ? rule : await ruleAgainst(mechanism, poorest.bidder, rivals, random);
  const liar = await utilityOf(mechanism, rule, [lie.values, lie.report]);
  const pauper = await utilityOf(mechanism, poorestRule, [poorest.values]);
  return {
    ...(await tally(mechanism, runs, simple)),
    gain: liar(lie.values, lie.report) - liar(lie.values, lie.values),
    leastUtility: pauper(poorest.values, poorest.values),
    discrepancy:
      evaluationOf(mechanism) === "samples"
        ? undefined
        : await discrepancyIn(mechanism, runs, lie.bidder, rule, checkedRuns(task, plan)),
  };
}

function valueOfAll({ valuation }: Mechanism, values: ArrayLike<number>): number {
  return valuation.value(values, new Float64Array(values.length).fill(1));
}

function breaches(shares: readonly number[]): Breaches {
  return { ...estimateFrom(shares), holds: shares.every((share) => share === 0) };
}

function gainFrom(task: Task, plan: TrialPlan, { lie }: Leads, gains: number[], evidence: Evidence): GainFromLying {
  const isLie = lie.gain > DUST * evidence.stake;
  const { mean, stderr } = isLie ? estimateFrom(gains) : { mean: 0, stderr: 0 };
  const limit = noiseLimit(stderr, evidence);
  return {
    max: Math.max(0, mean),
    stderr,
    noiseLimit: limit,
    beyondNoise: mean > limit,
    lie: isLie ? { bidder: lie.bidder, values: [...lie.values], report: [...lie.report], gain: mean } : null,
    referenceRows: plan.basis,
    evaluation: evaluationOf(task.mechanism),
    searchedBidders: plan.bidders,
  };
}

/** Searches for the best lie, and then measures it, and all else, in rounds that share no draw with the search. */
export async function runTrial(
  task: Task,
  costs: Costs,
  plan: TrialPlan,
  simple: readonly LotteryMechanism[],
): Promise<Trial> {
  const { mechanism } = task;
  const random = task.random.stream(`${plan.basis} rows`);
  const leads = await searchLies(task, costs, plan, random.stream("search"));
  const rounds: Round[] = [];
  while (rounds.length < plan.rounds) {
    rounds.push(await playRound(task, plan, leads, simple, random.stream("rounds")));
    await checkpoint(task.control, "Measuring on fresh draws", rounds.length, plan.rounds);
  }
  const revenue = revenueFrom(plan, rounds, simple);
  const { lie, poorest } = leads;
  const evidence: Evidence = {
    rounds: plan.rounds,
    draws: isCertain(mechanism) ? Infinity : plan.rounds * plan.profiles,
    stake: Math.max(valueOfAll(mechanism, lie.values), valueOfAll(mechanism, poorest.values), Math.abs(revenue.mean)),
  };
  const least = withoutDust(estimateFrom(rounds.map((round) => round.leastUtility)), evidence.stake);
  const discrepancies = rounds.flatMap((round) => round.discrepancy ?? []);
  const compared = Math.min(evidence.draws, plan.rounds * checkedRuns(task, plan));
  return {
    revenue,
    gainFromLying: gainFrom(
      task,
      plan,
      leads,
      rounds.map((round) => round.gain),
      evidence,
    ),
    interimRationality: {
      ...least,
      holds: least.mean >= -noiseLimit(least.stderr, evidence),
      bidder: poorest.bidder,
      values: [...poorest.values],
    },
    exPostRationality: {
      ...breaches(rounds.map((round) => round.overcharged)),
      largestOvercharge: Math.max(...rounds.map((round) => round.largestOvercharge)),
    },
    feasibility: breaches(rounds.map((round) => round.infeasible)),
    closedFormCheck: discrepancies.length > 0 ? closedFormCheck(discrepancies, { ...evidence, draws: compared }) : null,
  };
}
