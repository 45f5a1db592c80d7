import { type Distribution, requireWholeNumber } from "@exactbic/distributions";
import { checkpoint, type LotteryMechanism } from "@exactbic/mechanisms";
import { costsOf } from "./costs";
import { type Estimate, estimateFrom } from "./estimate";
import { planRevenue, type RunPlan } from "./plan";
import { runAuctions, type Tally, tally } from "./runs";
import { simpleAuctions } from "./simple-auctions";
import { type Basis, type MeasureOptions, openOn, type Subject, taskFrom } from "./subject";

/** What a simple DSIC auction earns on the very same values. */
export interface SimpleRevenue extends Estimate {
  /** `myerson` sells each item by Myerson's auction, and `bundle` sells them all as one. */
  readonly name: string;
  /** The measured auction's revenue less this one's. Its error is that of a paired difference. */
  readonly lead: Estimate;
}

/** The mean revenue of one auction among truthful bidders, from real runs. */
export interface Revenue extends Estimate {
  readonly referenceRows: Basis;
  readonly auctions: number;
  /** The independent batches that the error bar comes from. On `fresh` rows each has a seal of its own. */
  readonly rounds: number;
  /** What the bidders keep: their values for what they won, less their payments. */
  readonly surplus: Estimate;
  /** The value lost where an item stays unsold or misses whoever values it most. `null` if values are not additive. */
  readonly unrealised: Estimate | null;
  /** Empty if values are not additive. */
  readonly simple: readonly SimpleRevenue[];
}

export interface RevenueOptions extends MeasureOptions {
  /** How many auctions to run, at least. Default: 250,000, or as many as the effort affords. */
  readonly auctions?: number;
}

export function revenueFrom(plan: RunPlan, tallies: readonly Tally[], simple: readonly LotteryMechanism[]): Revenue {
  const unrealised = tallies.flatMap(({ welfare, bestWelfare }) =>
    bestWelfare === undefined ? [] : bestWelfare - welfare,
  );
  return {
    ...estimateFrom(tallies.map(({ revenue }) => revenue)),
    referenceRows: plan.basis,
    auctions: plan.rounds * plan.auctions,
    rounds: plan.rounds,
    surplus: estimateFrom(tallies.map(({ welfare, revenue }) => welfare - revenue)),
    unrealised: unrealised.length > 0 ? estimateFrom(unrealised) : null,
    simple: simple.map(({ name }, index) => ({
      name,
      ...estimateFrom(tallies.map((round) => round.simple[index])),
      lead: estimateFrom(tallies.map((round) => round.revenue - round.simple[index])),
    })),
  };
}

/**
 * Runs auctions on fresh draws of `values`, one distribution for each bidder. Given `{ design, mechanism }`, each
 * round also draws new reference rows, where that is affordable; give `mechanism` alone to keep its stored rows.
 *
 * @example
 * const values = product([uniform(0, 1)]);
 * const { mean, stderr } = await measureRevenue(secondPrice({ bidders: 2, items: 1 }), [values, values]);
 */
export async function measureRevenue(
  subject: Subject,
  values: readonly Distribution[],
  options: RevenueOptions = {},
): Promise<Revenue> {
  if (options.auctions !== undefined) requireWholeNumber("The number of auctions", options.auctions, 2);
  const task = taskFrom(subject, values, options);
  const plan = planRevenue(task, costsOf(task), options.auctions);
  const simple = simpleAuctions(task);
  const random = task.random.stream("revenue");
  const tallies: Tally[] = [];
  for (let round = 0; round < plan.rounds; round++) {
    const mechanism = await openOn(task, plan.basis, random);
    tallies.push(await tally(mechanism, await runAuctions(task, mechanism, plan.auctions, random), simple));
    await checkpoint(task.control, "Running auctions", round + 1, plan.rounds);
  }
  return revenueFrom(plan, tallies, simple);
}
