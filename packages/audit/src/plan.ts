import { InputError, option } from "@exactbic/distributions";
import { type Costs, profilesWithin } from "./costs";
import { evaluationOf, isCertain } from "./interim";
import type { Basis, Task } from "./subject";

/** Independent rounds of real runs. */
export interface RunPlan {
  readonly basis: Basis;
  readonly rounds: number;
  /** In each round. */
  readonly auctions: number;
}

/** A search for the best lie, and then rounds that measure it and run auctions. */
export interface AuditPlan extends RunPlan {
  /** Whose lies are searched. */
  readonly bidders: readonly number[];
  /** Openings of the auction that the search averages over. No round uses them. */
  readonly searchSeals: number;
  /** The work of the search. */
  readonly searchBudget: number;
  /** The rivals behind each closed form of the search. They take half of its budget. */
  readonly searchProfiles: number;
  /** Profiles of rivals that each round measures the lie against. */
  readonly profiles: number;
}

const SECOND = 1e6;
const AUCTIONS = 250_000;
const LEAST_AUCTIONS = 32;
const PROFILES = 300_000;
/** Cheap seals come from few rows and differ the most from each other, so there may be many. */
const ROUNDS = { least: 4, wanted: 10, usual: 32, sealed: 2000 };
/** The auctions of the smallest audit that is still one, and how far it may overrun its budget. */
const SMALLEST = { auctions: 150, overrun: 75 };
const MOST_BIDS_IN_A_CALL = 4e6;

export function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(most, Math.floor(value)));
}

/** The work of a whole audit. */
export function budgetOf({ mechanism: { bidders, items }, effort }: Task): number {
  return effort * SECOND * clamp(5 * items * (bidders - 1), 20, 120);
}

/** Refuses an audit whose fewest auctions would take far longer than was asked for. */
export function requireAffordable({ effort }: Task, costs: Costs, budget: number): void {
  const work = SMALLEST.auctions * costs.auction;
  const needed = (effort * work) / (SMALLEST.overrun * budget);
  if (needed <= Math.max(1, effort)) return;
  throw new InputError(
    `One auction may take ${(costs.auction / SECOND).toPrecision(2)} s, so the smallest audit may take ` +
      `${Math.round(work / SECOND / 60)} minutes. To run it, give an ${option("effort")} of ${Math.ceil(needed)} or more.`,
  );
}

/** Fresh rows, unless the fewest seals that give an error bar would take most of the budget. */
export function affordableBasis({ design }: Task, costs: Costs, budget: number): Basis {
  if (!design) return "none";
  return (ROUNDS.least + 1) * costs.seal <= 0.75 * budget ? "fresh" : "stored";
}

/**
 * The rounds that `share` of the budget affords, where each costs `running` beside its seal. The noise limit soars
 * below `ROUNDS.wanted`, so up to that number they may overrun their share.
 */
function roundsWithin(basis: Basis, costs: Costs, running: number, budget: number, share: number): number {
  const [cost, most] = basis === "fresh" ? [costs.seal + running, ROUNDS.sealed] : [running, ROUNDS.usual];
  return clamp(Math.max((share * budget) / cost, Math.min(ROUNDS.wanted, budget / cost)), ROUNDS.least, most);
}

export function largestCall({ mechanism: { bidders, items } }: Task): number {
  return Math.ceil(MOST_BIDS_IN_A_CALL / (bidders * items));
}

function auctionsWithin(task: Task, costs: Costs, budget: number): number {
  return Math.max(LEAST_AUCTIONS, Math.min(AUCTIONS * task.effort, budget / costs.auction));
}

/** Runs alone. They take about as long as they do within an audit. */
export function planRevenue(task: Task, costs: Costs, asked?: number): RunPlan {
  const budget = budgetOf(task);
  const basis = affordableBasis(task, costs, budget);
  const total = asked ?? auctionsWithin(task, costs, 0.35 * budget);
  const affordable = Math.min(
    roundsWithin(basis, costs, costs.call + costs.auction, 0.6 * budget, 1 / 3),
    Math.max(Math.ceil(total), ROUNDS.least),
  );
  const rounds = Math.max(affordable, Math.ceil(total / largestCall(task)));
  return { basis, rounds, auctions: Math.ceil(total / rounds) };
}

/** One bidder of each distribution comes first, since a mechanism is apt to treat the like alike. */
function biddersToSearch({ values, effort }: Task): number[] {
  const isFirst = (bidder: number): number => Number(values.indexOf(values[bidder]) === bidder);
  const ranked = [...values.keys()].sort((a, b) => isFirst(b) - isFirst(a));
  return ranked.slice(0, Math.ceil(6 * Math.max(1, effort))).sort((a, b) => a - b);
}

/** How the budget of one basis is divided. `fixed` is for what each round costs however small it is. */
function sharesOf(
  isClosedForm: boolean,
  basis: Basis,
  costs: Costs,
): Record<"fixed" | "runs" | "search" | "profiles", number> {
  if (!isClosedForm) return { fixed: basis === "fresh" ? 0.2 : 0.05, runs: 0.12, search: 0.62, profiles: 0.21 };
  const roundsAreDear = basis === "fresh" || costs.table < Infinity || costs.call > costs.profile;
  return roundsAreDear
    ? { fixed: 0.28, runs: 0.2, search: 0.18, profiles: 0.12 }
    : { fixed: 0.05, runs: 0.2, search: 0.3, profiles: 0.45 };
}

export function planAudit(task: Task, costs: Costs, basis: Basis, budget: number): AuditPlan {
  const isClosedForm = evaluationOf(task.mechanism) === "closed-form";
  const share = sharesOf(isClosedForm, basis, costs);
  // A whole table for each round makes further profiles cheap, and is bought if the fewest rounds can have one.
  const table = isClosedForm && ROUNDS.least * costs.table <= budget ? costs.table : 0;
  const rounds = roundsWithin(basis, costs, table + 5 * costs.call + 11 * costs.auction, 0.9 * budget, share.fixed);
  // Without a closed form, a profile is a query for each of two lies, for the truth of each, and for the poorest type.
  const work = table + (share.profiles * budget) / rounds;
  const affordable = isClosedForm ? profilesWithin(costs, work) : work / (5 * costs.auction);
  const profiles = Math.min((PROFILES * task.effort) / rounds, affordable);
  const [bidders, searchBudget] = [biddersToSearch(task), share.search * budget];
  const searchSeals = basis === "fresh" ? clamp(rounds / 8, 1, 16) : 1;
  return {
    basis,
    rounds,
    auctions: Math.min(Math.ceil(auctionsWithin(task, costs, share.runs * budget) / rounds), largestCall(task)),
    bidders,
    searchSeals,
    searchBudget,
    searchProfiles: profilesWithin(costs, table + searchBudget / 2 / bidders.length / searchSeals),
    profiles: isCertain(task.mechanism) ? 1 : clamp(profiles, 2, largestCall(task)),
  };
}
