import type { Random } from "@exactbic/distributions";
import { checkpoint, drawProfiles, type Mechanism } from "@exactbic/mechanisms";
import {
  type Breaches,
  breachesFrom,
  type ExPostRationality,
  exPostRationalityFrom,
  infeasibleShare,
  type Overcharges,
  overchargesIn,
} from "./breaches";
import {
  type ClosedFormCheck,
  closedFormCheck,
  type Discrepancy,
  discrepancyFromLottery,
  discrepancyFromRule,
} from "./closed-form-check";
import type { Costs } from "./costs";
import { type Estimate, type Evidence, estimateFrom, FLOAT64_ROUNDING, noiseLimit, zeroIfRounding } from "./estimate";
import { type GainFromLying, gainFrom, greaterGain } from "./gain-from-lying";
import { evaluationOf, gainOf, hasUsableLottery, isCertain, type Rule, ruleAgainst, utilityOf } from "./interim";
import { type AuditPlan, clamp } from "./plan";
import { type Revenue, RevenueMeter } from "./revenue-meter";
import { runAuctions } from "./runs";
import { type BidderAttempt, type Proposals, searchLies } from "./search";
import { openOn, type Task } from "./subject";

/** The least expected utility of a truthful type that the search met, measured again. Interim IR means 0 or more. */
export interface InterimRationality extends Estimate {
  readonly holds: boolean;
  readonly bidder: number;
  readonly values: readonly number[];
}

/** All that is measured on one basis. */
export interface Measurements {
  readonly revenue: Revenue;
  readonly gainFromLying: GainFromLying;
  readonly interimRationality: InterimRationality;
  readonly exPostRationality: ExPostRationality;
  /** Runs in which a unit was split, or an item went to more bidders than it has units. */
  readonly feasibility: Breaches;
  /** `null` if reports were valued by real runs. */
  readonly closedFormCheck: ClosedFormCheck | null;
}

interface Round {
  /** For each lie that is measured. */
  readonly gains: readonly number[];
  readonly leastUtility: number;
  readonly infeasible: number;
  readonly overcharges: Overcharges;
  readonly discrepancy?: Discrepancy;
}

/** Runs that are compared with the closed form, over all rounds. */
const CHECKED_RUNS = 40_000;

function checkedRuns({ effort }: Task, { rounds, auctions }: AuditPlan): number {
  return clamp((effort * CHECKED_RUNS) / rounds, 1, auctions);
}

async function playRound(
  task: Task,
  plan: AuditPlan,
  lies: readonly BidderAttempt[],
  poorest: Proposals["poorest"],
  meter: RevenueMeter,
  random: Random,
): Promise<Round> {
  const mechanism = await openOn(task, plan.basis, random);
  const runs = await runAuctions(task, mechanism, plan.auctions, random);
  await meter.add(runs, random);

  const rivals = drawProfiles(task.values, plan.profiles, random.stream("rivals"));
  const rules: Rule[] = [];
  for (const { bidder } of [...lies, poorest]) rules[bidder] ??= await ruleAgainst(mechanism, bidder, rivals, random);
  const gains: number[] = [];
  for (const { bidder, values, report } of lies) {
    gains.push(gainOf(await utilityOf(rules[bidder], [values, report]), values, report));
  }
  const utility = await utilityOf(rules[poorest.bidder], [poorest.values]);

  const [count, { bidder }] = [checkedRuns(task, plan), lies[0] ?? poorest];
  const lottery = hasUsableLottery(mechanism)
    ? await mechanism.lottery(runs.bids.slice(0, count * mechanism.bidders * mechanism.items))
    : undefined;
  return {
    gains,
    leastUtility: utility(poorest.values)(poorest.values),
    infeasible: infeasibleShare(mechanism, runs),
    overcharges: overchargesIn(mechanism, runs, lottery),
    discrepancy: mechanism.facing
      ? await discrepancyFromRule(mechanism, runs, bidder, rules[bidder], count)
      : lottery && discrepancyFromLottery(mechanism, runs, bidder, lottery),
  };
}

function valueOfAll({ valuation }: Mechanism, values: ArrayLike<number>): number {
  return valuation.value(values, new Float64Array(values.length).fill(1));
}

/** Searches for the best lies, and then measures them, and all else, in rounds that share no draw with the search. */
export async function measure(
  task: Task,
  costs: Costs,
  plan: AuditPlan,
  simple: readonly Mechanism[],
): Promise<Measurements> {
  const { mechanism } = task;
  const random = task.random.stream(`${plan.basis} rows`);
  const { lies: proposed, poorest } = await searchLies(task, costs, plan, random.stream("search"));
  const lies = proposed.filter(({ gain, values }) => gain > FLOAT64_ROUNDING * valueOfAll(mechanism, values));

  const meter = new RevenueMeter(task, plan, simple);
  const rounds: Round[] = [];
  while (rounds.length < plan.rounds) {
    rounds.push(await playRound(task, plan, lies, poorest, meter, random.stream("rounds")));
    await checkpoint(task.control, "Measuring on fresh draws", rounds.length, plan.rounds);
  }

  const revenue = meter.result();
  const evidenceFor = (type: Float64Array): Evidence => ({
    rounds: plan.rounds,
    draws: isCertain(mechanism) ? Infinity : plan.rounds * plan.profiles,
    stake: Math.max(valueOfAll(mechanism, type), Math.abs(revenue.mean)),
  });
  // The other checks concern every type, so they take the largest stake that the search met.
  const [evidence] = [...proposed, poorest].map(({ values }) => evidenceFor(values)).sort((a, b) => b.stake - a.stake);
  const [withinRange, outsideRange] = proposed.map((lie) => {
    const place = lies.indexOf(lie);
    return gainFrom(
      lies[place],
      rounds.map(({ gains }) => gains[place]),
      evidenceFor(lie.values),
    );
  });
  const least = zeroIfRounding(estimateFrom(rounds.map(({ leastUtility }) => leastUtility)), evidence.stake);
  const discrepancies = rounds.flatMap(({ discrepancy }) => discrepancy ?? []);
  const compared = Math.min(evidence.draws, plan.rounds * checkedRuns(task, plan));
  return {
    revenue,
    gainFromLying: {
      ...greaterGain(withinRange, outsideRange),
      withinRange,
      outsideRange,
      referenceRows: plan.basis,
      evaluation: evaluationOf(mechanism),
      searchedBidders: plan.bidders,
    },
    interimRationality: {
      ...least,
      holds: least.mean >= -noiseLimit(least.stderr, evidence),
      bidder: poorest.bidder,
      values: [...poorest.values],
    },
    exPostRationality: exPostRationalityFrom(
      mechanism,
      rounds.map(({ overcharges }) => overcharges),
    ),
    feasibility: breachesFrom(rounds.map(({ infeasible }) => infeasible)),
    closedFormCheck: discrepancies.length > 0 ? closedFormCheck(discrepancies, { ...evidence, draws: compared }) : null,
  };
}
