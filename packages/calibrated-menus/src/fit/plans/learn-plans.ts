import { InputError, type Random, type Rows, type Training, trainingCount } from "@exactbic/distributions";
import { type Control, checkpoint, type Pools } from "@exactbic/mechanisms";
import { bagCounts } from "../../exact/plans/bags";
import { MOST_LEVELS, type PlanMenu, type PlanTerms } from "../../exact/plans/terms";
import { requireCount, requireMargin, requireReferenceCounts, requireTraining } from "../shared/checks";
import { fitWithDependence } from "../shared/dependence";
import { LevelCompetition } from "../shared/level-competition";
import { effortFor } from "../shared/schedule";
import { type Appraisal, appraise, correctPromises, planDemand } from "./appraisal";
import { PLAN_DEFAULTS } from "./defaults";
import { type Population, populationOf } from "./population";
import { PromiseRule } from "./promises";
import { type Restart, trainMenus } from "./train";

/** These move revenue and time. The auction is exactly truthful whatever they are. */
export interface PlanOptions extends Control {
  /** The most plans on a menu. Default 16. */
  readonly plans?: number;
  /** The levels of each item. Default 24. */
  readonly levels?: number;
  /** Standard errors by which each promise stays below its chance to win. Default: by the revenue that rests on it. */
  readonly margin?: number;
  /** Multiplies the steps of training. Default 1. */
  readonly effort?: number;
}

export interface LearnedPlans {
  readonly terms: PlanTerms;
  /** For each pool, the expected ρ. Her expected payment is that times a bidder's price. */
  readonly scales: readonly number[];
  /** Whether some pool was trained on its whole rows, and not on recombined items. */
  readonly wholeRows: boolean;
}

const MOST_PLANS = 256;
/** Training keeps about 120 bytes for each cut. */
const MOST_CUTS = 4_000_000;

/** The runs to make. One item needs no fee, and so one run of one plan. */
function restartsFor({ pools }: Pools<Training>, plans: number, effort: number): Restart[] {
  const { steps, usualRun, atomsRun, tailRun } = PLAN_DEFAULTS;
  const size = pools.length * pools[0].columns.length;
  const bySize = Math.max(1 / 3, Math.min(1, steps.items / size));
  const share = effort * Math.min(bySize, effortFor(Math.max(...pools.map(trainingCount)), steps.rows));
  const restart = (changes: Partial<Restart>): Restart => {
    const run = { ...usualRun, plans, ...changes };
    return { ...run, steps: Math.ceil(steps.most * share * run.steps) };
  };
  if (size === pools.length) return [restart({ plans: 1 })];
  const atoms = { ...atomsRun, plans: Math.min(plans, atomsRun.mostPlans) };
  return [{}, atoms, ...(size <= tailRun.mostItems ? [tailRun] : [])].map(restart);
}

/** Trains each restart, and keeps the one that earns most. */
async function bestMenus(
  populations: readonly Population[],
  rule: PromiseRule,
  restarts: readonly Restart[],
  random: Random,
  control: Control,
): Promise<Appraisal> {
  const total = restarts.reduce((sum, { steps, plans }) => sum + steps * plans, 0);
  const trained: Appraisal[] = [];
  let done = 0;
  for (const restart of restarts) {
    const pause = (steps: number) => checkpoint(control, "Training the plans", done + steps * restart.plans, total);
    trained.push(appraise(await trainMenus(populations, rule, restart, random, pause), populations, rule));
    done += restart.steps * restart.plans;
  }
  await checkpoint(control, "Training the plans", total, total);
  const best = trained.reduce((most, next) => (next.revenue > most.revenue ? next : most));
  return correctPromises(best, populations, rule);
}

/** The shares of the types that take each plan, and that submit each level of each item. */
function sharesOf(menu: PlanMenu, levels: number, types: Rows): Float64Array[] {
  const { planShares, levelShares } = planDemand(menu, types);
  const ofItem = (_: unknown, item: number) => levelShares.subarray(item * levels, (item + 1) * levels);
  return [planShares, ...Array.from({ length: types.items }, ofItem)];
}

/**
 * Learns the plan menus that earn most from additive bidders like the `training` rows, given how many reference rows
 * each pool will have. Pass the terms to `planAuction`. Time and memory are linear in the items and the pools.
 */
export async function learnPlans(
  training: Pools<Training>,
  referenceCounts: readonly number[],
  random: Random,
  { plans = PLAN_DEFAULTS.plans, levels = PLAN_DEFAULTS.levels, margin, effort = 1, ...control }: PlanOptions = {},
): Promise<LearnedPlans> {
  const { pools, poolOf } = training;
  const [bidders, items] = [poolOf.length, pools[0]?.columns.length];
  requireCount("plans", plans, MOST_PLANS);
  requireCount("levels", levels, MOST_LEVELS);
  requireMargin(margin);
  if (!(effort > 0 && effort < Infinity)) throw new InputError(`The effort must be positive, but is ${effort}.`);
  requireTraining("The training values", training, { bidders, items });
  requireReferenceCounts(training, referenceCounts);
  const cuts = pools.length * plans * items * levels;
  if (cuts > MOST_CUTS) {
    throw new InputError(
      `The menus would have ${cuts} cuts, and at most ${MOST_CUTS} can be trained. Give fewer plans or levels.`,
    );
  }
  const bags = bagCounts(poolOf);
  const bagRows = bags.map((count, pool) => (count > 0 ? Math.floor(referenceCounts[pool] / count) : 0));
  const noise = pools.map((own, pool) => 1 / trainingCount(own) + 1 / Math.max(1, bags[pool] * (bagRows[pool] + 1)));

  const { menus, planShares, scales, wholeRows } = await fitWithDependence(training, async (whole) => {
    const populations = pools.map((own, pool) =>
      populationOf(own, { bidders, wholeRows: whole[pool], effort }, random),
    );
    const rule = new PromiseRule(new LevelCompetition(poolOf, levels), populations, noise, margin);
    const best = await bestMenus(populations, rule, restartsFor(training, plans, effort), random, control);
    const choices = populations.map(({ types }, pool) => ({
      types,
      sharesOf: (rows: Rows) => sharesOf(best.menus[pool], levels, rows),
    }));
    return { ...best, choices };
  });
  // Plans that nobody takes are dropped. The order stays, since it breaks ties.
  const taken = menus.map((menu, pool) => ({ ...menu, plans: menu.plans.filter((_, at) => planShares[pool][at] > 0) }));
  const terms = { items, levels, menus: { poolOf, pools: taken }, bagRows };
  return { terms, scales, wholeRows: wholeRows.includes(true) };
}
