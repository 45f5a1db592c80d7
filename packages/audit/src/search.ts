import type { Random } from "@exactbic/distributions";
import { checkpoint } from "@exactbic/mechanisms";
import { type Attempt, ascend, byGain, nearTruth, reportsPerStep, type SearchProblem } from "./ascent";
import type { Costs } from "./costs";
import { evaluationOf, gainOf, utilityOf } from "./interim";
import { type AuditPlan, clamp } from "./plan";
import { LEAST_PROFILES, prepareRivals, type Rivals } from "./rivals";
import { type Scanned, scan } from "./scan";
import type { Task } from "./subject";
import { type TypeSpace, typeSpace } from "./type-space";

/** An attempt by one bidder, counted from 0. */
export interface BidderAttempt extends Attempt {
  readonly bidder: number;
}

/** What the search proposes. Its own figures are inflated by selection, and are never reported. */
export interface Proposals {
  /** The best lie within the range of the values, and the best outside it. */
  readonly lies: readonly [within: BidderAttempt, outside: BidderAttempt];
  /** The type with the least utility from the truth. */
  readonly poorest: Pick<BidderAttempt, "bidder" | "values">;
}

interface Stage {
  /** At most. */
  readonly starts: number;
  readonly steps: number;
  /** The first step, in spreads. */
  readonly size: number;
  /** Of the search's budget. */
  readonly share: number;
  /** More ascents start only if each can have this many profiles of rivals. */
  readonly profiles: number;
}

/** Ever fewer ascents, against ever more rivals. */
const STAGES: readonly Stage[] = [
  { starts: 256, steps: 8, size: 0.25, share: 0.3, profiles: 48 },
  { starts: 8, steps: 7, size: 0.12, share: 0.22, profiles: 500 },
  { starts: 1, steps: 10, size: 0.08, share: 0.25, profiles: 2000 },
];
const SCAN = { types: 1024, share: 0.13, profiles: 48 };
const SCREEN = { share: 0.1, profiles: 500 };
/** The share of the budget for the search that stays within the range of the values. */
const CONFINED_SHARE = 0.5;

/** What one search needs. */
interface SearchContext extends Rivals, Pick<SearchProblem, "confined"> {
  readonly task: Task;
  readonly plan: AuditPlan;
  readonly random: Random;
  readonly budget: number;
  /** For each bidder who is searched. */
  readonly spaces: readonly TypeSpace[];
  /** The search of one bidder against the rivals of `rule`. */
  problem(bidder: number, work: number): Promise<SearchProblem>;
}

async function scanBidder(context: SearchContext, bidder: number): Promise<(Scanned & BidderAttempt)[]> {
  const { plan, random, reportCost, crossCost, problem } = context;
  const budget = (SCAN.share * context.budget) / plan.bidders.length;
  // Every type is tried with twice as many reports as there are types.
  const crossable = Math.sqrt(budget / (2 * crossCost));
  const types = clamp(Math.min(crossable, budget / 2 / reportCost(SCAN.profiles)), 2, SCAN.types);
  const scanned = await scan(await problem(bidder, budget / 2 / types), types, random);
  return scanned.map((found) => ({ ...found, bidder }));
}

/**
 * Each bidder's best lies, in turn with her types as drawn, which start at the truth. In an auction that is almost
 * truthful, the scan's best lies are mostly noise, and the real ones are reached by small steps from the truth.
 */
function startingOrder(
  { spaces, confined }: SearchContext,
  scanned: readonly (readonly BidderAttempt[])[],
): BidderAttempt[] {
  const truthful = ({ bidder, values }: BidderAttempt): BidderAttempt => ({
    ...nearTruth({ space: spaces[bidder], confined }, values),
    bidder,
  });
  const orders = scanned.map((own) => byGain(own).flatMap((best, rank) => [best, truthful(own[rank])]));
  const longest = Math.max(...orders.map((order) => order.length));
  return Array.from({ length: longest }, (_, rank) => byGain(orders.flatMap((order) => order[rank] ?? []))).flat();
}

/** Ascends from the first of `starts`, as many as are affordable, and returns them best first. */
async function runStage(
  context: SearchContext,
  stage: Stage,
  starts: readonly BidderAttempt[],
  name: string,
): Promise<readonly BidderAttempt[]> {
  const { task, callCost, reportCost } = context;
  const budget = stage.share * context.budget;
  const perStep = reportsPerStep(task.mechanism.items);
  const steps = clamp(budget / (perStep * reportCost(LEAST_PROFILES) + 2 * callCost), 0, stage.steps);
  if (steps === 0) return byGain(starts);
  const reports = steps * perStep;
  const count = clamp(budget / (reports * reportCost(stage.profiles) + 2 * steps * callCost), 1, stage.starts);
  const problems: SearchProblem[] = [];
  const attempts: BidderAttempt[] = [];
  for (const { bidder, ...start } of starts.slice(0, count)) {
    problems[bidder] ??= await context.problem(bidder, budget / count / reports);
    attempts.push({ ...(await ascend(problems[bidder], start, steps, stage.size)), bidder });
    await checkpoint(task.control, name, attempts.length, Math.min(count, starts.length));
  }
  return byGain(attempts);
}

/** Ranks the best attempts again on new rivals. Against few rivals, a lucky one can outrank a good one. */
async function screen(context: SearchContext, attempts: readonly BidderAttempt[]): Promise<readonly BidderAttempt[]> {
  const { task, reportCost } = context;
  const budget = SCREEN.share * context.budget;
  const best = attempts.slice(0, clamp(budget / 2 / reportCost(SCREEN.profiles), 0, attempts.length));
  if (best.length < 2 || evaluationOf(task.mechanism) === "closed-form") return attempts;
  const screened: BidderAttempt[] = [];
  for (const bidder of new Set(best.map((attempt) => attempt.bidder))) {
    const own = best.filter((attempt) => attempt.bidder === bidder);
    const { rule } = await context.problem(bidder, budget / 2 / best.length);
    const reports = own.flatMap(({ values, report }) => [values, report]);
    const utility = await utilityOf(rule, reports);
    for (const attempt of own) screened.push({ ...attempt, gain: gainOf(utility, attempt.values, attempt.report) });
  }
  return [...byGain(screened), ...attempts.slice(best.length)];
}

/** One search from start to end: the best lie that it found, and every type that it scanned. */
async function search(context: SearchContext): Promise<{ lie: BidderAttempt; types: (Scanned & BidderAttempt)[] }> {
  const { task, plan, confined } = context;
  const which = confined ? "lies within the range" : "lies outside the range";
  const scanned: (Scanned & BidderAttempt)[][] = [];
  for (const bidder of plan.bidders) {
    await checkpoint(task.control, `Scanning for ${which}`, scanned.length, plan.bidders.length);
    scanned.push(await scanBidder(context, bidder));
  }
  let attempts: readonly BidderAttempt[] = startingOrder(context, scanned);
  for (const [index, stage] of STAGES.entries()) {
    attempts = await runStage(context, stage, attempts, `Refining ${which}, pass ${index + 1} of ${STAGES.length}`);
    if (index === 0) attempts = await screen(context, attempts);
  }
  return { lie: attempts[0], types: scanned.flat() };
}

/** Looks for the type and report that gain most in expectation over truthful rivals. */
export async function searchLies(task: Task, costs: Costs, plan: AuditPlan, random: Random): Promise<Proposals> {
  const rivals = await prepareRivals(task, costs, plan, random);
  const spaces: TypeSpace[] = [];
  for (const bidder of plan.bidders) spaces[bidder] = typeSpace(task.values[bidder], random);
  const searchWith = (confined: boolean, share: number): ReturnType<typeof search> =>
    search({
      ...rivals,
      task,
      plan,
      random,
      confined,
      spaces,
      budget: share * plan.searchBudget,
      problem: async (bidder, work) => ({ rule: await rivals.rule(bidder, work), space: spaces[bidder], confined }),
    });
  const searches = [await searchWith(true, CONFINED_SHARE), await searchWith(false, 1 - CONFINED_SHARE)];
  const lies = [searches[0].lie, searches[1].lie] as const;
  // The first liar wins a tie, since one rule then measures both.
  const scanned = searches.flatMap(({ types }) => types);
  const types = [...scanned.filter(({ bidder }) => bidder === lies[0].bidder), ...scanned];
  return {
    lies,
    poorest: types.reduce((least, type) => (type.truthfulUtility < least.truthfulUtility ? type : least)),
  };
}
