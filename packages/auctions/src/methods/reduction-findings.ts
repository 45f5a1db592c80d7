// What the reductions by replica-surrogate matching report about how much of the base auction they keep.
import { option } from "@exactbic/distributions";
import { entriesOf } from "@exactbic/mechanisms";
import type { Objective } from "@exactbic/meta-framework";
import type { RepairJob } from "../method";
import type { Findings } from "../summary";
import { baseProfiles, measureBase } from "./base-revenue";

/** What the base auction achieves from truthful bids, and the query budget that is left after finding out. */
export interface Baseline {
  readonly objective: Objective;
  readonly amount: number;
  readonly queryBudget?: number;
}

export async function measureRevenue(job: RepairJob): Promise<Baseline> {
  const { baseRevenue, queryBudget } = await measureBase(job);
  return { objective: "revenue", amount: baseRevenue, queryBudget };
}

export async function measureWelfare(job: RepairJob): Promise<Baseline> {
  const { base } = job;
  const { bids, auctions, random, queryBudget } = baseProfiles(job);
  const { allocation } = await base.sample(bids, random);
  let total = 0;
  for (let auction = 0; auction < auctions; auction++) {
    for (let bidder = 0; bidder < base.bidders; bidder++) {
      total += base.valuation.value(
        entriesOf(base, bids, auction, bidder),
        entriesOf(base, allocation, auction, bidder),
      );
    }
  }
  return { objective: "welfare", amount: total / auctions, queryBudget };
}

/** A method that keeps less than this share of the objective warns of it. */
const POOR_SHARE = { revenue: 0.5, welfare: 0.8 };

/** What a method expects of its auction. */
interface Expected {
  readonly revenue: number;
  readonly welfare?: number;
  readonly races?: boolean;
}

function adviceFor({ base }: RepairJob, objective: Objective, races = false): string {
  if (objective === "welfare") return `More samples, or a higher ${option("queryBudget")}, may keep more.`;
  if (!races) return "The default method, or more samples, may keep more.";
  return `${option("method", base.valuation.additive ? "calibrated" : "auto")} does not race, and usually keeps far more.`;
}

/** Warns of an auction that keeps little of the objective, and names what does better. */
export function poorShareWarnings(job: RepairJob, { objective, amount }: Baseline, expected: Expected): string[] {
  if (objective === "revenue" && amount === 0) {
    return [`The base auction charges nothing. To keep its welfare, give ${option("objective", "welfare")}.`];
  }
  const kept = expected[objective] ?? 0;
  if (!(amount > 0 && kept < POOR_SHARE[objective] * amount)) return [];
  const share = kept < amount / 4 ? "under a quarter" : `only ${Math.floor((100 * kept) / amount)}%`;
  return [`This keeps ${share} of the base auction's ${objective}. ${adviceFor(job, objective, expected.races)}`];
}

/** What is `expected`, beside the base auction's figure. `cause` names what the revenue is lost to. */
export function keptFindings(
  job: RepairJob,
  baseline: Baseline,
  expected: Expected,
  cause: string,
): Omit<Findings, "parameters" | "notes"> {
  const [{ objective, amount }, { revenue, welfare }] = [baseline, expected];
  const warnings = poorShareWarnings(job, baseline, expected);
  return objective === "welfare"
    ? { revenue, welfare, baseWelfare: amount, losses: [], warnings }
    : { revenue, baseRevenue: amount, losses: [{ cause, amount: amount - revenue }], warnings };
}

/** What to say of an auction that is rational only on average. */
export function paymentNotes(exPost = false): string[] {
  if (exPost) return [];
  return ["A bidder gains on average by taking part, but in one auction may pay more than her bid for what she won."];
}
