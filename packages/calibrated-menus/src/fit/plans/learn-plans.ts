import {
  findDependence,
  InputError,
  type Random,
  requireWholeNumber,
  type Training,
  trainingCount,
} from "@exactbic/distributions";
import { type Control, checkpoint, type Pools } from "@exactbic/mechanisms";
import { bagCounts } from "../../exact/plans/bags";
import { MOST_LEVELS, type PlanTerms } from "../../exact/plans/terms";
import { Competition } from "./competition";
import { demandFor, demandsDiffer } from "./demand";
import { type Population, populationOf, wholeRowsOf } from "./population";
import { Promiser } from "./promises";
import { coursesFor } from "./restarts";
import { type Appraisal, appraise, settle } from "./settle";
import { trainMenus } from "./train";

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

function checked({ plans = 16, levels = 24, margin, effort = 1, ...control }: PlanOptions) {
  for (const [what, count, most] of [
    ["plans", plans, MOST_PLANS],
    ["levels", levels, MOST_LEVELS],
  ] as const) {
    requireWholeNumber(`The number of ${what}`, count);
    if (count > most) throw new InputError(`${count} ${what} are too many. Give at most ${most}.`);
  }
  if (margin !== undefined && !(margin >= 0 && margin < Infinity)) {
    throw new InputError(`The margin must be a finite number, zero or more, but is ${margin}.`);
  }
  if (!(effort > 0 && effort < Infinity)) throw new InputError(`The effort must be positive, but is ${effort}.`);
  return { plans, levels, margin, effort, control };
}

function requireTraining({ pools, poolOf }: Pools<Training>, referenceCounts: readonly number[]): void {
  requireWholeNumber("The number of bidders", poolOf.length);
  pools.forEach((training, pool) => {
    requireWholeNumber(`The number of training rows of distribution ${pool + 1}`, trainingCount(training));
    requireWholeNumber(`The number of reference rows of distribution ${pool + 1}`, referenceCounts[pool], 0);
    if (training.columns.length !== pools[0].columns.length) {
      throw new InputError(`Distributions 1 and ${pool + 1} differ in their number of items. Give the same items.`);
    }
  });
}

/** Trains and settles each course, and keeps the one that earns most. */
async function bestMenus(
  populations: readonly Population[],
  competition: Competition,
  { plans, margin, effort, control }: ReturnType<typeof checked>,
  random: Random,
): Promise<Appraisal> {
  const promiser = new Promiser(competition, populations, margin);
  const courses = coursesFor(populations, plans, effort);
  const total = courses.reduce((sum, course) => sum + course.steps * course.plans, 0);
  let best: Appraisal | undefined;
  let done = 0;
  for (const course of courses) {
    const pause = (steps: number) => checkpoint(control, "Training the plans", done + steps * course.plans, total);
    const trained = appraise(await trainMenus(populations, promiser, course, random, pause), populations, promiser);
    done += course.steps * course.plans;
    if (best && trained.listed <= best.revenue) continue;
    const settled = settle(trained, populations, promiser);
    if (!best || settled.revenue > best.revenue) best = settled;
  }
  await checkpoint(control, "Training the plans", total, total);
  return best as Appraisal;
}

/**
 * Learns the plan menus that earn most from additive bidders like the `training` rows, given how many reference rows
 * each pool will have. Pass the terms to `planAuction`. Time and memory are linear in the items and the pools.
 *
 * Independent items are recombined, which makes the most of few rows. They count as independent if `findDependence`
 * finds nothing *and* the whole rows then choose from the menu as the recombined ones do.
 */
export async function learnPlans(
  training: Pools<Training>,
  referenceCounts: readonly number[],
  random: Random,
  options: PlanOptions = {},
): Promise<LearnedPlans> {
  const settings = checked(options);
  requireTraining(training, referenceCounts);
  const { pools, poolOf } = training;
  const ladder = { items: pools[0].columns.length, levels: settings.levels };
  const cuts = pools.length * settings.plans * ladder.items * ladder.levels;
  if (cuts > MOST_CUTS) {
    throw new InputError(
      `The menus would have ${cuts} cuts, and at most ${MOST_CUTS} can be trained. Give fewer plans or levels.`,
    );
  }
  const bags = bagCounts(poolOf);
  const bagRows = bags.map((count, pool) => (count > 0 ? Math.floor(referenceCounts[pool] / count) : 0));
  const crowds = pools.map((own, pool) => ({
    bidders: poolOf.filter((each) => each === pool).length,
    noise: 1 / trainingCount(own) + 1 / Math.max(1, bags[pool] * (bagRows[pool] + 1)),
  }));
  const competition = new Competition(crowds, ladder.levels);

  async function learnWith(wholeRows: readonly boolean[]): Promise<LearnedPlans> {
    const populations = pools.map((own, pool) =>
      populationOf(own, { bidders: poolOf.length, wholeRows: wholeRows[pool], effort: settings.effort }, random),
    );
    const { menus, demands, scales } = await bestMenus(populations, competition, settings, random);
    const misled = pools.map(
      (own, pool) =>
        own.aligned &&
        !wholeRows[pool] &&
        demandsDiffer(demands[pool], demandFor(ladder, menus[pool], wholeRowsOf(own))),
    );
    if (misled.includes(true)) return learnWith(wholeRows.map((whole, pool) => whole || misled[pool]));
    // Plans that nobody takes are dropped. The order stays, since it breaks ties.
    const taken = menus.map(({ promises, plans }, pool) => ({
      promises,
      plans: plans.filter((_, plan) => demands[pool].shares[plan] > 0),
    }));
    return {
      terms: { ...ladder, menus: { poolOf, pools: taken }, bagRows },
      scales,
      wholeRows: wholeRows.includes(true),
    };
  }

  return learnWith(pools.map((own) => findDependence(own) !== undefined));
}
