import type { Random } from "@exactbic/distributions";
import { checkpoint, drawProfiles, type Mechanism, prizeCount } from "@exactbic/mechanisms";
import { type Attempt, byGain, climb, reportsPerStep, type Terrain } from "./ascent";
import type { Costs } from "./costs";
import { evaluationOf, isCertain, meanRule, type Rule, ruleAgainst, utilityOf } from "./interim";
import { clamp, largestCall, type TrialPlan } from "./plan";
import { type Scanned, scan } from "./scan";
import { openOn, type Task } from "./subject";
import { type TypeSpace, typeSpace } from "./type-space";

/** An attempt by one bidder, counted from 0. */
export interface Lead extends Attempt {
  readonly bidder: number;
}

/** What the search proposes. Its own figures are inflated by selection, and are never reported. */
export interface Leads {
  readonly lie: Lead;
  /** The type with the least utility from the truth. */
  readonly poorest: Pick<Lead, "bidder" | "values">;
}

interface Stage {
  /** At most. */
  readonly climbers: number;
  readonly steps: number;
  /** The first step, in spreads. */
  readonly size: number;
  /** Of the search's budget. */
  readonly share: number;
  /** More climbers start only if each can have this many profiles of rivals. */
  readonly profiles: number;
}

/** Ever fewer climbers, against ever more rivals. */
const STAGES: readonly Stage[] = [
  { climbers: 256, steps: 8, size: 0.25, share: 0.3, profiles: 48 },
  { climbers: 8, steps: 7, size: 0.12, share: 0.22, profiles: 500 },
  { climbers: 1, steps: 10, size: 0.08, share: 0.25, profiles: 2000 },
];
const SCAN = { types: 1024, share: 0.13, profiles: 48 };
const SCREEN = { share: 0.1, profiles: 500 };
const LEAST_PROFILES = 2;

/** Where the search climbs, and what that costs. */
interface Field {
  readonly task: Task;
  readonly plan: TrialPlan;
  readonly random: Random;
  /** The work of one evaluation of some reports, whatever their number. */
  readonly callCost: number;
  /** The work of one report against this many rivals. */
  reportCost(profiles: number): number;
  /** A bidder against new rivals, as many as `work` for each report affords. A closed form keeps its rivals. */
  terrain(bidder: number, work: number): Promise<Terrain>;
}

async function openField(task: Task, costs: Costs, plan: TrialPlan, random: Random): Promise<Field> {
  const { mechanism, values } = task;
  const opened: Mechanism[] = [];
  while (opened.length < plan.searchSeals) opened.push(await openOn(task, plan.basis, random));
  const spaces: TypeSpace[] = [];
  for (const bidder of plan.bidders) spaces[bidder] = typeSpace(values[bidder], random);
  const against = async (bidder: number, profiles: number): Promise<Terrain> => {
    const count = isCertain(mechanism) ? 1 : clamp(profiles, LEAST_PROFILES, largestCall(task));
    const rules: Rule[] = [];
    for (const sealed of opened) {
      rules.push(await ruleAgainst(sealed, bidder, drawProfiles(values, count, random), random));
    }
    return { mechanism, rule: meanRule(mechanism, rules), space: spaces[bidder] };
  };
  if (evaluationOf(mechanism) !== "closed-form") {
    return {
      task,
      plan,
      random,
      callCost: opened.length * costs.call,
      reportCost: (profiles) => costs.auction * (isCertain(mechanism) ? 2 : profiles),
      terrain: (bidder, work) => against(bidder, work / costs.auction / opened.length),
    };
  }
  // Half of the budget buys one closed form for each bidder, so a report is counted twice.
  const terrains: Promise<Terrain>[] = [];
  return {
    task,
    plan,
    random,
    callCost: 0,
    reportCost: () => 2 * opened.length * costs.report,
    terrain: (bidder) => (terrains[bidder] ??= against(bidder, plan.searchProfiles)),
  };
}

async function scanBidder(
  { task, plan, random, reportCost, terrain }: Field,
  bidder: number,
): Promise<(Scanned & Lead)[]> {
  const budget = (SCAN.share * plan.searchBudget) / plan.bidders.length;
  // Trying every type with every report takes 2 · types² · prizes multiply-adds.
  const crossable = Math.sqrt((50 * budget) / Math.max(10, prizeCount(task.mechanism.valuation, task.mechanism.items)));
  const types = clamp(Math.min(crossable, budget / 2 / reportCost(SCAN.profiles)), 2, SCAN.types);
  const scanned = await scan(await terrain(bidder, budget / 2 / types), types, random);
  return scanned.map((found) => ({ ...found, bidder }));
}

/** Each bidder's best, in turn with her types as drawn, from which an ascent may find what the scan missed. */
function startingOrder(scanned: readonly (readonly Lead[])[]): Lead[] {
  const orders = scanned.map((own) => [...new Set(byGain(own).flatMap((best, rank) => [best, own[rank]]))]);
  const longest = Math.max(...orders.map((order) => order.length));
  return Array.from({ length: longest }, (_, rank) => byGain(orders.flatMap((order) => order[rank] ?? []))).flat();
}

/** Climbs from the first of `starts`, as many as are affordable, and returns them best first. */
async function runStage(field: Field, stage: Stage, starts: readonly Lead[], name: string): Promise<readonly Lead[]> {
  const { task, plan, callCost, reportCost } = field;
  const budget = stage.share * plan.searchBudget;
  const perStep = reportsPerStep(task.mechanism.items);
  const steps = clamp(budget / (perStep * reportCost(LEAST_PROFILES) + 2 * callCost), 0, stage.steps);
  if (steps === 0) return byGain(starts);
  const reports = steps * perStep;
  const count = clamp(budget / (reports * reportCost(stage.profiles) + 2 * steps * callCost), 1, stage.climbers);
  const terrains: Terrain[] = [];
  const leads: Lead[] = [];
  for (const { bidder, ...start } of starts.slice(0, count)) {
    terrains[bidder] ??= await field.terrain(bidder, budget / count / reports);
    leads.push({ ...(await climb(terrains[bidder], start, steps, stage.size)), bidder });
    await checkpoint(task.control, name, leads.length, Math.min(count, starts.length));
  }
  return byGain(leads);
}

/** Ranks the best leads again on new rivals. Against few rivals, a lucky lead can crowd out a good one. */
async function screen(field: Field, leads: readonly Lead[]): Promise<readonly Lead[]> {
  const { task, plan, reportCost } = field;
  const budget = SCREEN.share * plan.searchBudget;
  const best = leads.slice(0, clamp(budget / 2 / reportCost(SCREEN.profiles), 0, leads.length));
  if (best.length < 2 || evaluationOf(task.mechanism) === "closed-form") return leads;
  const screened: Lead[] = [];
  for (const bidder of new Set(best.map((lead) => lead.bidder))) {
    const own = best.filter((lead) => lead.bidder === bidder);
    const { rule } = await field.terrain(bidder, budget / 2 / best.length);
    const reports = own.flatMap(({ values, report }) => [values, report]);
    const utility = await utilityOf(task.mechanism, rule, reports);
    for (const lead of own)
      screened.push({ ...lead, gain: utility(lead.values, lead.report) - utility(lead.values, lead.values) });
  }
  return [...byGain(screened), ...leads.slice(best.length)];
}

/** Looks for the type and report that gain most in expectation over truthful rivals. */
export async function searchLies(task: Task, costs: Costs, plan: TrialPlan, random: Random): Promise<Leads> {
  const field = await openField(task, costs, plan, random);
  const scanned: (Scanned & Lead)[][] = [];
  for (const bidder of plan.bidders) {
    await checkpoint(task.control, "Scanning for lies", scanned.length, plan.bidders.length);
    scanned.push(await scanBidder(field, bidder));
  }
  let leads: readonly Lead[] = startingOrder(scanned);
  for (const [index, stage] of STAGES.entries()) {
    leads = await runStage(field, stage, leads, `Refining lies, pass ${index + 1} of ${STAGES.length}`);
    if (index === 0) leads = await screen(field, leads);
  }
  const [lie] = leads;
  // The liar wins a tie, since one rule then measures both.
  const types = [...scanned[plan.bidders.indexOf(lie.bidder)], ...scanned.flat()];
  return { lie, poorest: types.reduce((least, type) => (type.truthfulUtility < least.truthfulUtility ? type : least)) };
}
