import type { Random } from "@exactbic/distributions";
import { drawProfiles, type Mechanism } from "@exactbic/mechanisms";
import type { Costs } from "./costs";
import { evaluationOf, isCertain, meanRule, type Rule, ruleAgainst } from "./interim";
import { type AuditPlan, clamp, largestCall } from "./plan";
import { openOn, type Task } from "./subject";

export const LEAST_PROFILES = 2;

/** The rivals that a search tries its lies against, and what that costs. */
export interface Rivals {
  /** The work of one evaluation of some reports, whatever their number. */
  readonly callCost: number;
  /** The work of trying one type with one report that has been evaluated. */
  readonly crossCost: number;
  /** The work of one report against this many rivals. */
  reportCost(profiles: number): number;
  /** A bidder against new rivals, as many as `work` for each report affords. A closed form keeps its rivals. */
  rule(bidder: number, work: number): Promise<Rule>;
}

export async function prepareRivals(task: Task, costs: Costs, plan: AuditPlan, random: Random): Promise<Rivals> {
  const { mechanism, values } = task;
  const opened: Mechanism[] = [];
  while (opened.length < plan.searchSeals) opened.push(await openOn(task, plan.basis, random));
  const against = async (bidder: number, profiles: number): Promise<Rule> => {
    const count = isCertain(mechanism) ? 1 : clamp(profiles, LEAST_PROFILES, largestCall(task));
    const rules: Rule[] = [];
    for (const sealed of opened) {
      rules.push(await ruleAgainst(sealed, bidder, drawProfiles(values, count, random), random));
    }
    return meanRule(rules);
  };
  const crossCost = opened.length * costs.cross;
  if (evaluationOf(mechanism) !== "closed-form") {
    return {
      callCost: opened.length * costs.call,
      crossCost,
      reportCost: (profiles) => costs.auction * (isCertain(mechanism) ? 2 : profiles),
      rule: (bidder, work) => against(bidder, work / costs.auction / opened.length),
    };
  }
  // Half of the budget buys one closed form for each bidder, so a report is counted twice.
  const rules: Promise<Rule>[] = [];
  return {
    callCost: 0,
    crossCost,
    reportCost: () => 2 * opened.length * costs.report,
    rule: (bidder) => (rules[bidder] ??= against(bidder, plan.searchProfiles)),
  };
}
