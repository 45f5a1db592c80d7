import { type Random, rowCount } from "@exactbic/distributions";
import type { PlanMenu } from "../../exact/plans/terms";
import { startCuts, startFees } from "./first-plans";
import { Market } from "./market";
import { Climber } from "./optimizer";
import type { Population } from "./population";
import type { Promiser } from "./promises";
import { Relaxation } from "./relaxation";
import type { Course } from "./restarts";
import { softChoice } from "./soft-choice";
import { cutAt } from "./value-grid";

const BATCH = 1024;
const WARM_UP_BATCHES = 30;
const STEPS_BETWEEN_PAUSES = 100;
/** The last share of the steps, in which the softmax hardens by the factor `FROST` while cuts and fees creep. */
const FREEZING = 1 / 6;
const FROST = 0.03;
/** At full speed: a cut's step, as a position, and a fee's, as a share of the spread of utilities. */
const CUT_STEP = 0.003;
const FEE_STEP = 0.01;
/** Plans whose prices differ by less than this share of the spread are merged. */
const TWIN_DISTANCE = 0.02;

interface Season {
  /** The temperature, as a share of the spread of utilities. */
  readonly warmth: number;
  readonly speed: number;
  /** The weight of one batch in the market's running means. */
  readonly recency: number;
  readonly rounding: number;
  readonly prunes: boolean;
}

function seasonAt(step: number, { steps, hottest, coldest }: Course): Season {
  const cooling = steps * (1 - FREEZING);
  if (step >= cooling) {
    const chill = FROST ** ((step - cooling) / (steps - cooling));
    const recency = 1 / (50 + 0.3 * (step - cooling));
    return { warmth: coldest * chill, speed: FROST * chill, recency, rounding: 2, prunes: false };
  }
  const done = step / cooling;
  const speed = Math.min((step + 1) / 100, 1, FROST + (1 - done) / 0.7);
  return {
    warmth: hottest * (coldest / hottest) ** done,
    speed,
    recency: 0.1 * Math.max(0.2, Math.min(1, (1 - done) / 0.7)),
    rounding: Math.max(0, 4 * (done - 0.5)),
    prunes: done > 0.3 && done < 0.85,
  };
}

async function relax(
  { grids, types, bins }: Population,
  plans: number,
  levels: number,
  unit: number,
): Promise<Relaxation> {
  const allBins = grids.reduce((sum, { masses }) => sum + masses.length, 0);
  const kernel = await softChoice({ rows: rowCount(types), items: grids.length, bins: allBins, plans });
  const model = new Relaxation(grids, plans, levels, unit, kernel);
  for (let index = 0; index < bins.length; index++)
    kernel.rows[index] = model.addressOf(index % grids.length, bins[index]);
  return model;
}

function menuOf({ grids, live, positions, fees, levels, unit }: Relaxation, promises: Float64Array): PlanMenu {
  const plans = live.map((plan) => {
    const own = positions.subarray(plan * promises.length, (plan + 1) * promises.length);
    const cuts = own.map((position, cell) => cutAt(grids[Math.floor(cell / levels)], position));
    for (let cell = cuts.length - 1; cell > 0; cell--) {
      if (cell % levels !== 0) cuts[cell - 1] = Math.min(cuts[cell - 1], cuts[cell]);
    }
    // A softmax needs a slight rebate to draw in a bidder who gains nothing. The real menu lets her enter without.
    return { fee: Math.max(0, fees[plan] * unit), cuts };
  });
  return { promises, plans: plans.sort((a, b) => a.fee - b.fee) };
}

/**
 * Trains every pool's menu together, for the most revenue with each promise a margin below its chance to win.
 * A step costs pools × plans × items × (batch + bins + levels). `pause` is awaited now and then, with the steps done.
 */
export async function trainMenus(
  populations: readonly Population[],
  promiser: Promiser,
  course: Course,
  random: Random,
  pause: (steps: number) => Promise<void>,
): Promise<PlanMenu[]> {
  const unit = populations.flatMap(({ grids }) => grids).reduce((most, { mean }) => Math.max(most, mean), 0) || 1;
  const models = await Promise.all(populations.map((own) => relax(own, course.plans, promiser.levels, unit)));
  const spreads = populations.map(
    (own) => Math.hypot(...own.spreads.map((spread, item) => (spread / unit) * course.freedom[item])) + 1e-9,
  );
  const market = new Market(models, promiser);
  const climbers = models.map((model) => new Climber(model, course.freedom));

  function drawBatch(step: number, warmth: number, recency: number): void {
    models.forEach((model, pool) => {
      const rows = rowCount(populations[pool].types);
      const count = Math.min(rows, BATCH);
      model.resample(random);
      model.evaluate(Math.min((step % Math.ceil(rows / count)) * count, rows - count), count, warmth * spreads[pool]);
    });
    market.observe(recency);
  }

  startCuts(models, promiser.competition, course.freedom, random);
  for (let batch = 0; batch < WARM_UP_BATCHES; batch++) {
    drawBatch(batch, course.hottest, Math.max(0.2, 1 / (batch + 1)));
    market.update();
    if (batch < WARM_UP_BATCHES / 3 && batch % 3 === 0) for (const model of models) startFees(model, course.feeShare);
  }
  for (let step = 0; step < course.steps; step++) {
    const pauses = step % STEPS_BETWEEN_PAUSES === 0;
    if (pauses) await pause(step);
    const { warmth, speed, recency, rounding, prunes } = seasonAt(step, course);
    drawBatch(step, warmth, recency);
    if (step % 2 === 0) market.update();
    climbers.forEach((climber, pool) => {
      climber.step({ position: CUT_STEP * speed, fee: FEE_STEP * speed * spreads[pool], rounding });
      if (pauses && prunes) climber.prune(TWIN_DISTANCE * spreads[pool], warmth * spreads[pool]);
    });
  }
  return models.map((model, pool) => menuOf(model, market.promises[pool]));
}
