import type { Promiser } from "./promises";
import type { Relaxation } from "./relaxation";

function approach(average: Float64Array, latest: Float64Array, rate: number): void {
  for (let cell = 0; cell < average.length; cell++) average[cell] += rate * (latest[cell] - average[cell]);
}

/**
 * Keeps promises and tolls in step with the menus. Promises follow the running mean of how often each level is
 * reached, and tolls that of what each promise earns. At rest, the models' slopes are those of revenue with every
 * promise tied to its chance to win, so nothing is differentiated through the loop. Tables are `[pool][item, level]`.
 */
export class Market {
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

  /** Moves the running means this share of the way to the models' last batch. */
  observe(rate: number): void {
    this.models.forEach((model, pool) => {
      approach(this.reach[pool], model.reach, rate);
      approach(this.byRise[pool], model.byRise, rate);
    });
  }

  /** Sets the promises, and the models' rises and tolls, from the running means. */
  update(): void {
    const { models, promises, reach, worth } = this;
    this.promiser.promise(reach, promises);
    models.forEach(({ rises, levels }, pool) => {
      const [own, byRise] = [promises[pool], this.byRise[pool]];
      for (let cell = 0; cell < rises.length; cell++) {
        rises[cell] = own[cell] - (cell % levels === 0 ? 0 : own[cell - 1]);
        worth[pool][cell] = own[cell] > 0 ? byRise[cell] - ((cell + 1) % levels === 0 ? 0 : byRise[cell + 1]) : 0;
      }
    });
    const tolls = models.map((model) => model.tolls);
    this.promiser.competition.tolls(reach, worth, tolls);
  }
}
