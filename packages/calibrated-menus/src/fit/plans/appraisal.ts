import { type Rows, rowCount, seededRandom } from "@exactbic/distributions";
import { accumulateDownwards } from "../../exact/plans/bags";
import { Chooser } from "../../exact/plans/choice";
import type { PlanMenu } from "../../exact/plans/terms";
import { PLAN_DEFAULTS } from "./defaults";
import type { Population } from "./population";
import type { PromiseRule } from "./promises";

/** What some types choose from a plan menu, on average. */
export interface PlanDemand {
  /** The share that takes each plan, and the share that submits each `[item, level − 1]`. */
  readonly planShares: Float64Array;
  readonly levelShares: Float64Array;
  readonly meanPrice: number;
}

export function planDemand(menu: PlanMenu, types: Rows): PlanDemand {
  const { items, values } = types;
  const levels = menu.promises.length / items;
  const chooser = new Chooser({ items, levels }, menu);
  const [planShares, levelShares] = [new Float64Array(menu.plans.length), new Float64Array(items * levels)];
  const share = 1 / rowCount(types);
  let meanPrice = 0;
  for (let start = 0; start < values.length; start += items) {
    const { plan, levels: chosen, price } = chooser.choose(values, start);
    if (plan === undefined) continue;
    planShares[plan] += share;
    meanPrice += price * share;
    for (let item = 0; item < items; item++)
      if (chosen[item] > 0) levelShares[item * levels + chosen[item] - 1] += share;
  }
  return { planShares, levelShares, meanPrice };
}

/** Menus, and what they earn from the populations when every type takes her best plan. Lists are by pool. */
export interface Appraisal {
  readonly menus: readonly PlanMenu[];
  readonly planShares: readonly Float64Array[];
  /** The share that submits each level or a higher one. */
  readonly reach: readonly Float64Array[];
  /** The expected ρ. */
  readonly scales: readonly number[];
  readonly revenue: number;
}

export function appraise(menus: readonly PlanMenu[], populations: readonly Population[], rule: PromiseRule): Appraisal {
  const { bidders, levels } = rule.competition;
  const choices = menus.map((menu, pool) => planDemand(menu, populations[pool].types));
  const reach = choices.map(({ levelShares }) => accumulateDownwards(levelShares, levels));
  const promises = menus.map((menu) => menu.promises);
  // All appraisals meet the same noise, so that it cancels when they are compared.
  const scales = rule.expectedScales(reach, promises, seededRandom("appraisal"));
  const revenue = choices.reduce((sum, { meanPrice }, pool) => sum + bidders[pool] * meanPrice * scales[pool], 0);
  return { menus, planShares: choices.map(({ planShares }) => planShares), reach, scales, revenue };
}

/**
 * Moves the promises from what the smooth model could keep towards what the real choices allow. It returns the best
 * menus that it meets, since with few distinct types a small move can send many of them out of a plan.
 */
export function correctPromises(start: Appraisal, populations: readonly Population[], rule: PromiseRule): Appraisal {
  let [best, latest] = [start, start];
  const { shares, tolerance } = PLAN_DEFAULTS.corrections;
  for (const share of shares) {
    const safe = rule.tables();
    rule.promise(latest.reach, safe);
    const menus = latest.menus.map(({ promises, plans }, pool) => ({
      plans,
      promises: promises.map((promise, cell) => Math.min(1, (1 - share) * promise + share * safe[pool][cell])),
    }));
    const before = latest.revenue;
    latest = appraise(menus, populations, rule);
    if (latest.revenue > best.revenue) best = latest;
    if (Math.abs(latest.revenue - before) < tolerance * before) break;
  }
  return best;
}
