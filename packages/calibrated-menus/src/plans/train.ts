import { type Random, type Rows, rowCount } from "@exactbic/distributions";
import { type Control, checkpoint } from "@exactbic/mechanisms";
import { Climber } from "./climber";
import { startCuts, startFees } from "./first-plans";
import type { Promiser } from "./promises";
import { Relaxation } from "./relaxation";
import { softChoice } from "./soft-choice";
import type { PlanMenu } from "./terms";
import { K } from "./tune";
import { binOfValue, cutAt, type ValueGrid } from "./value-grid";

/** One pool's training values, as the learner reads them. */
export interface Population {
  readonly grids: readonly ValueGrid[];
  /** Types, in an order in which any stretch is a fair sample. */
  readonly types: Rows;
}

export interface Course {
  readonly plans: number;
  readonly levels: number;
  readonly steps: number;
  readonly batch: number;
  /** The last temperature, as a share of the spread of utilities. */
  readonly coldest: number;
}

/** About how much bidders' utilities differ: the items' mean surpluses in a second-price auction, added in squares. */
function spreadOf(grids: readonly ValueGrid[], bidders: number, unit: number): number {
  const surpluses = grids.map(({ edges, masses, mean }) => {
    let surplus = 0.01 * mean;
    for (let bin = 0, below = 0; bin < masses.length; below += masses[bin++]) {
      const middle = Math.min(1, below + masses[bin] / 2);
      surplus += (edges[bin + 1] - edges[bin]) * middle ** Math.max(1, bidders - 1) * (1 - middle);
    }
    return surplus / unit;
  });
  return Math.hypot(...surpluses) + 1e-9;
}

async function relax({ grids, types }: Population, { plans, levels }: Course, unit: number): Promise<Relaxation> {
  const bins = grids.reduce((sum, { masses }) => sum + masses.length, 0);
  const kernel = await softChoice({ rows: rowCount(types), items: grids.length, bins, plans });
  const model = new Relaxation(grids, plans, levels, unit, kernel);
  for (let index = 0; index < types.values.length; index++) {
    const item = index % grids.length;
    kernel.rows[index] = model.addressOf(item, binOfValue(grids[item], types.values[index]));
  }
  return model;
}

function approach(average: Float64Array, latest: Float64Array, rate: number): void {
  for (let cell = 0; cell < average.length; cell++) average[cell] += rate * (latest[cell] - average[cell]);
}

/**
 * Keeps promises and tolls in step with the menus. Promises follow the running mean of how often each level is
 * reached, and tolls that of what each promise earns. At rest, the models' slopes are those of revenue with every
 * promise tied to its chance to win, so nothing is differentiated through the loop.
 */
class Market {
  readonly promises: Float64Array[];
  private readonly reach: Float64Array[];
  private readonly byRise: Float64Array[];
  private readonly worth: Float64Array[];

  constructor(
    private readonly models: readonly Relaxation[],
    private readonly promiser: Promiser,
  ) {
    this.promises = promiser.tables();
    this.reach = promiser.tables();
    this.byRise = promiser.tables();
    this.worth = promiser.tables();
  }

  observe(rate: number): void {
    this.models.forEach((model, pool) => {
      approach(this.reach[pool], model.reach, rate);
      approach(this.byRise[pool], model.byRise, Math.min(1, rate * K("WR", 1)));
    });
  }

  clear(): void {
    const { models, promises, reach, worth } = this;
    this.promiser.promise(reach, promises);
    models.forEach(({ rises, levels }, pool) => {
      const [own, byRise] = [promises[pool], this.byRise[pool]];
      for (let cell = 0; cell < rises.length; cell++) {
        rises[cell] = own[cell] - (cell % levels === 0 ? 0 : own[cell - 1]);
        worth[pool][cell] = own[cell] > 0 ? byRise[cell] - ((cell + 1) % levels === 0 ? 0 : byRise[cell + 1]) : 0;
      }
    });
    this.promiser.competition.tolls(
      reach,
      worth,
      models.map(({ tolls }) => tolls),
    );
  }
}

function menuOf({ grids, live, positions, fees, levels, unit }: Relaxation, promises: Float64Array): PlanMenu {
  const plans = live.map((plan) => {
    const own = positions.subarray(plan * promises.length, (plan + 1) * promises.length);
    const cuts = own.map((position, cell) => cutAt(grids[Math.floor(cell / levels)], position));
    for (let cell = cuts.length - 1; cell > 0; cell--) {
      if (cell % levels !== 0) cuts[cell - 1] = Math.min(cuts[cell - 1], cuts[cell]);
    }
    return { fee: fees[plan] * unit, cuts };
  });
  return { promises, plans };
}

/** Trains every pool's menu together, cooling the softmax as it goes. Fees may come out slightly negative. */
export async function trainMenus(
  populations: readonly Population[],
  promiser: Promiser,
  course: Course,
  random: Random,
  control: Control,
): Promise<PlanMenu[]> {
  const { crowds } = promiser.competition;
  const bidders = crowds.reduce((sum, crowd) => sum + crowd.bidders, 0);
  const unit = Math.max(...populations.flatMap(({ grids }) => grids.map(({ mean }) => mean))) || 1;
  const models = await Promise.all(populations.map((population) => relax(population, course, unit)));
  const spreads = populations.map(({ grids }) => spreadOf(grids, bidders, unit));
  const market = new Market(models, promiser);
  const climbers = models.map((model) => new Climber(model));

  function drawBatch(step: number, warmth: number): void {
    models.forEach((model, pool) => {
      const rows = rowCount(populations[pool].types);
      const count = Math.min(rows, course.batch);
      model.resample(random.uniform);
      model.evaluate(Math.min((step % Math.ceil(rows / count)) * count, rows - count), count, warmth * spreads[pool]);
    });
  }

  const hottest = K("HOT", 0.05);
  startCuts(models, crowds, random);
  for (let step = 0; step < 30; step++) {
    drawBatch(step, hottest);
    market.observe(Math.max(0.2, 1 / (step + 1)));
    market.clear();
    if (step < 10 && step % 3 === 0) models.forEach(startFees);
  }
  for (let step = 0; step < course.steps; step++) {
    const done = step / course.steps;
    if (step % 50 === 0) await checkpoint(control, "Training the plans", step, course.steps);
    const speed = Math.min((step + 1) / 100, 1, (1.005 - done) / K("DEC", 0.7));
    const warmth = hottest * (course.coldest / hottest) ** done;
    drawBatch(step, warmth);
    market.observe(K("AL", 0.1) * Math.max(K("AF", 0.2), Math.min(1, (1 - done) / 0.7)));
    if (step % K("CE", 2) === 0) market.clear();
    climbers.forEach((climber, pool) => {
      const rounding = Math.max(0, K("RO", 4) * (done - 0.5));
      climber.step({ position: K("LP", 0.003) * speed, fee: K("LF", 0.01) * speed * spreads[pool], rounding });
      if (step % 100 === 99 && done > K("PR", 0.3) && done < 0.85)
        climber.prune(K("TOL", 0.02) * spreads[pool], warmth * spreads[pool]);
    });
  }
  const tail = Math.ceil(K("TAIL", 0.15) * course.steps);
  for (let step = 0; step < tail; step++) {
    drawBatch(course.steps + step, course.coldest * K("TT", 0.1));
    market.observe(1 / (30 + step * K("TA", 0.3)));
    market.clear();
  }
  return models.map((model, pool) => menuOf(model, market.promises[pool]));
}
