import type { Random } from "@exactbic/distributions";
import { checkpoint, drawProfiles, type Mechanism, prizeCount } from "@exactbic/mechanisms";
import { type Attempt, byGain, climb, reportsPerStep, type Terrain } from "./ascent";
import type { Costs } from "./costs";
import { evaluationOf, isCertain, meanRule, type Rule, ruleAgainst } from "./interim";
import { clamp, type TrialPlan } from "./plan";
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
  readonly poorest: { readonly bidder: number; readonly values: Float64Array };
}

/** Ever fewer climbers, against ever more rivals. Each stage takes its share of the budget, and the scan the rest. */
const STAGES = [
  { climbers: 256, steps: 8, size: 0.25, share: 0.3, leastProfiles: 48 },
  { climbers: 8, steps: 7, size: 0.12, share: 0.25, leastProfiles: 800 },
  { climbers: 1, steps: 10, size: 0.08, share: 0.35, leastProfiles: 2000 },
] as const;
const SCAN = { types: 1024, share: 0.1, leastProfiles: 48 };
const MOST_PROFILES = 50_000;

/** Hands out rules, and says what they cost. */
interface Supplier {
  /** The work of one report against this many rivals. */
  reportCost(profiles: number): number;
  /** The work of one call, whatever its size. */
  readonly callCost: number;
  /** The rule of a bidder, against this many new rivals unless one rule serves throughout. */
  rule(bidder: number, profiles: number): Promise<Rule>;
}

function supplierOf(task: Task, costs: Costs, plan: TrialPlan, opened: readonly Mechanism[], random: Random): Supplier {
  const draw = async (bidder: number, profiles: number): Promise<Rule> => {
    const count = isCertain(task.mechanism) ? 1 : clamp(profiles / opened.length, 2, MOST_PROFILES);
    const rules: Rule[] = [];
    for (const mechanism of opened) {
      rules.push(await ruleAgainst(mechanism, bidder, drawProfiles(task.values, count, random), random));
    }
    return meanRule(task.mechanism, rules);
  };
  if (evaluationOf(task.mechanism) !== "closed-form") {
    const reportCost = (profiles: number): number => costs.auction * (isCertain(task.mechanism) ? 2 : profiles);
    return { reportCost, callCost: opened.length * costs.call, rule: draw };
  }
  // A closed form is paid for up front, so each bidder gets a single one, for as much again as the search spends.
  const profiles = plan.searchBudget / plan.bidders.length / costs.profile / 2;
  const rules: Promise<Rule>[] = [];
  return {
    reportCost: () => 2 * opened.length * costs.report,
    callCost: 0,
    rule: (bidder) => (rules[bidder] ??= draw(bidder, profiles)),
  };
}

/** The best few, and then types in the order drawn, from whose truth an ascent may find what the scan missed. */
function startsAmong<S extends Scanned>(scanned: readonly S[], count: number): S[] {
  return [...new Set([...byGain(scanned).slice(0, Math.ceil(count / 2)), ...scanned.slice(2), ...scanned])].slice(
    0,
    count,
  );
}

/** Looks for the type and report that gain most in expectation over truthful rivals. */
export async function searchLies(task: Task, costs: Costs, plan: TrialPlan, random: Random): Promise<Leads> {
  const { mechanism, control } = task;
  const { bidders, searchBudget } = plan;
  const progress = (done: number): Promise<void> =>
    checkpoint(control, "Searching for lies", Math.round(100 * done), 100 * (STAGES.length + 1));
  await progress(0);
  const opened: Mechanism[] = [];
  while (opened.length < plan.searchSeals) opened.push(await openOn(task, plan.basis, random));
  const supplier = supplierOf(task, costs, plan, opened, random);
  const spaces = new Map<number, TypeSpace>();
  const terrains = async (of: readonly number[], profiles: number): Promise<Terrain[]> => {
    const found: Terrain[] = [];
    for (const bidder of new Set(of)) {
      const space = spaces.get(bidder) ?? typeSpace(task.values[bidder], random);
      spaces.set(bidder, space);
      found[bidder] = { mechanism, space, rule: await supplier.rule(bidder, profiles) };
    }
    return found;
  };

  const scanBudget = (SCAN.share * searchBudget) / bidders.length;
  // Trying every type with every report takes 2 · types² · prizes multiply-adds.
  const crossable = Math.sqrt((50 * scanBudget) / Math.max(10, prizeCount(mechanism.valuation, mechanism.items)));
  const types = clamp(Math.min(crossable, scanBudget / 2 / supplier.reportCost(SCAN.leastProfiles)), 16, SCAN.types);
  const scanning = await terrains(bidders, Math.max(8, scanBudget / (2 * types * costs.auction)));
  const scanned: (Scanned & Lead)[][] = [];
  for (const bidder of bidders) {
    scanned.push((await scan(scanning[bidder], types, random)).map((found) => ({ ...found, bidder })));
    await progress(scanned.length / bidders.length);
  }

  let leads: Lead[] = [];
  for (const [index, { climbers, steps, size, share, leastProfiles }] of STAGES.entries()) {
    const reports = steps * reportsPerStep(mechanism.items);
    const climbCost = reports * supplier.reportCost(leastProfiles) + 2 * steps * supplier.callCost;
    const count = clamp((share * searchBudget) / climbCost, 1, climbers);
    const starts =
      index === 0
        ? scanned.flatMap((own) => startsAmong(own, Math.ceil(count / bidders.length)))
        : byGain(leads).slice(0, Math.max(count, Math.min(climbers, bidders.length)));
    const profiles = (share * searchBudget) / (starts.length * reports * costs.auction);
    const terrain = await terrains(
      starts.map(({ bidder }) => bidder),
      Math.max(8, profiles),
    );
    leads = [];
    for (const start of starts) {
      leads.push({ ...(await climb(terrain[start.bidder], start, steps, size)), bidder: start.bidder });
      await progress(index + 1 + leads.length / starts.length);
    }
  }
  const poorest = scanned.flat().reduce((least, type) => (type.truthfulUtility < least.truthfulUtility ? type : least));
  return { lie: byGain(leads)[0], poorest };
}
