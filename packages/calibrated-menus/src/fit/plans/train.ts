import { type Random, rowCount } from "@exactbic/distributions";
import type { PlanMenu } from "../../exact/plans/terms";
import { LEAST_RATE, type ScheduleStep, scheduleAt } from "../shared/schedule";
import { PLAN_DEFAULTS } from "./defaults";
import { startCuts, startFees } from "./first-plans";
import { PlanOptimizer } from "./optimizer";
import type { Population } from "./population";
import type { PromiseRule } from "./promises";
import { Relaxation } from "./relaxation";
import { softChoice } from "./soft-choice";
import { cutAt } from "./value-grid";

/** One run of training. `PLAN_DEFAULTS.usualRun` describes its fields. */
export type Restart = Readonly<Record<keyof typeof PLAN_DEFAULTS.usualRun | "plans", number>>;

const STEPS_BETWEEN_PAUSES = 100;

/** A step of the schedule, with the weight of its batch in the running means, which falls as the steps shrink. */
function stepOf(step: number, { steps, init, target }: Restart): ScheduleStep & { weight: number } {
  const { rate, finalDecay } = PLAN_DEFAULTS;
  const annealing = steps * (1 - finalDecay.share);
  if (step < annealing) {
    const weight = 0.1 * Math.max(0.2, Math.min(1, (1 - step / annealing) / rate.decay));
    return { ...scheduleAt({ ...rate, init, target }, step, annealing), weight };
  }
  const factor = finalDecay.factor ** ((step - annealing) / (steps - annealing));
  return { temperature: target * factor, rate: LEAST_RATE * factor, weight: 1 / (50 + 0.3 * (step - annealing)) };
}

async function relax({ grids, types, bins }: Population, plans: number, levels: number, unit: number) {
  const allBins = grids.reduce((sum, { masses }) => sum + masses.length, 0);
  const kernel = softChoice({ rows: rowCount(types), items: grids.length, bins: allBins, plans });
  const model = new Relaxation(grids, plans, levels, unit, kernel);
  for (let at = 0; at < bins.length; at++) kernel.rows[at] = model.addressOf(at % grids.length, bins[at]);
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

function approach(mean: Float64Array, latest: Float64Array, weight: number): void {
  for (let cell = 0; cell < mean.length; cell++) mean[cell] += weight * (latest[cell] - mean[cell]);
}

/**
 * Trains every pool's menu together. A step costs pools × plans × items × (batch + bins + levels). `pause` is awaited
 * now and then, with the steps done.
 *
 * Promises are not trained. They follow the running mean of how often each level is reached, and shadow prices follow
 * that of what each promise earns. At rest, the slopes are then those of revenue with every promise tied to its chance
 * to win. Differentiating through that tie instead would reward oscillation.
 */
export async function trainMenus(
  populations: readonly Population[],
  rule: PromiseRule,
  restart: Restart,
  random: Random,
  pause: (steps: number) => Promise<void>,
): Promise<PlanMenu[]> {
  const { batch, firstBatches, pruning } = PLAN_DEFAULTS;
  const { competition } = rule;
  const { levels } = competition;
  const unit = populations.flatMap(({ grids }) => grids).reduce((most, { mean }) => Math.max(most, mean), 0) || 1;
  const models = await Promise.all(populations.map((own) => relax(own, restart.plans, levels, unit)));
  const spreads = populations.map(({ spread }) => spread / unit + 1e-9);
  const optimizers = models.map((model, pool) => new PlanOptimizer(model, spreads[pool]));
  const [promises, reach, byRise, byPromise] = Array.from({ length: 4 }, () => rule.tables());
  const shadowPrices = models.map((model) => model.shadowPrices);

  function drawBatch(step: number, temperature: number, weight: number): void {
    models.forEach((model, pool) => {
      const rows = rowCount(populations[pool].types);
      const count = Math.min(rows, batch);
      const first = Math.min((step % Math.ceil(rows / count)) * count, rows - count);
      model.resample(random);
      model.evaluate(first, count, temperature * spreads[pool]);
      approach(reach[pool], model.reach, weight);
      approach(byRise[pool], model.byRise, weight);
    });
  }

  function updatePromises(): void {
    rule.promise(reach, promises);
    models.forEach(({ rises }, pool) => {
      const [own, slopes] = [promises[pool], byRise[pool]];
      for (let cell = 0; cell < rises.length; cell++) {
        rises[cell] = own[cell] - (cell % levels === 0 ? 0 : own[cell - 1]);
        byPromise[pool][cell] = own[cell] > 0 ? slopes[cell] - ((cell + 1) % levels === 0 ? 0 : slopes[cell + 1]) : 0;
      }
    });
    competition.shadowPrices(reach, byPromise, shadowPrices);
  }

  for (const model of models) startCuts(model, competition.alone, restart);
  for (let step = 0; step < firstBatches; step++) {
    drawBatch(step, restart.init, Math.max(0.2, 1 / (step + 1)));
    updatePromises();
    if (step < firstBatches / 3 && step % 3 === 0) for (const model of models) startFees(model, restart.feeShare);
  }
  for (let step = 0; step < restart.steps; step++) {
    const pauses = step % STEPS_BETWEEN_PAUSES === 0;
    if (pauses) await pause(step);
    const { temperature, rate, weight } = stepOf(step, restart);
    drawBatch(step, temperature, weight);
    if (step % 2 === 0) updatePromises();
    for (const optimizer of optimizers) {
      optimizer.step(rate);
      if (pauses && step > pruning.from * restart.steps && step < pruning.to * restart.steps)
        optimizer.prune(temperature);
    }
  }
  return models.map((model, pool) => menuOf(model, promises[pool]));
}
