import { adam, climbWithin } from "../shared/adam";
import {
  addToLevel,
  type Crowd,
  FIRST_STEP,
  LEVELS,
  levelOf,
  levelSlope,
  readLevel,
  type Supply,
} from "./ideal-auction";
import { PriceTuner, type Stride } from "./price-tuner";
import { distinctTypes, type Types } from "./training-types";

/** Adam's step, in heights. */
const RATE = 0.01;

/** The share of the options whose types stay out at the start. */
const FIRST_OUTSIDE = 0.15;

/** One distribution's menu, tuned for revenue in the ideal auction. Each promise is its height's chance to win. */
export class HeightTuner implements Crowd {
  /** `[option, item]` */
  readonly heights: Float64Array;
  readonly menu: PriceTuner;
  readonly mass: Float64Array;
  readonly stake: Float64Array;
  private readonly items: number;
  private readonly heightStep: ReturnType<typeof adam>;

  /** Each option starts as one of the types, at heights that follow its ranks above a reserve. */
  constructor(
    types: Types,
    readonly bidders: number,
    options: number,
  ) {
    const { items } = types;
    const { values, ranks, shares } = distinctTypes(types, options);
    const reserve = 0.5 / Math.sqrt(Math.max(1, items / 2));
    const heightOf = (rank: number): number =>
      rank < reserve ? FIRST_STEP * (rank / reserve) ** 3 : 1 - ((1 - FIRST_STEP) * (1 - rank)) / (1 - reserve);
    this.items = items;
    this.heights = ranks.map(heightOf);
    this.menu = new PriceTuner(types, {
      promises: values.map(() => 0),
      prices: shares.map(() => 0),
      shares,
      centres: values,
    });
    this.mass = new Float64Array(items * LEVELS);
    this.stake = new Float64Array(items * LEVELS);
    this.heightStep = adam(values.length);
    this.heights.forEach((height, entry) => {
      addToLevel(this.mass, entry % items, levelOf(height), shares[Math.floor(entry / items)]);
    });
  }

  /** Starts the prices at Myerson's payments for each item, plus a fee. */
  start({ chances }: Supply): void {
    const { heights, items, menu } = this;
    const { prices, promises, centres } = menu;
    const utilities = new Float64Array(prices.length);
    promises.set(this.read(chances));
    for (let item = 0; item < items; item++) {
      const entries = Array.from(prices.keys(), (option) => option * items + item);
      entries.sort((a, b) => heights[a] - heights[b]);
      let [paid, chance, value] = [0, 0, centres[entries[0]]];
      for (const entry of entries) {
        paid += ((centres[entry] + value) / 2) * (promises[entry] - chance);
        [chance, value] = [promises[entry], centres[entry]];
        prices[Math.floor(entry / items)] += paid;
        utilities[Math.floor(entry / items)] += chance * value - paid;
      }
    }
    const fee = utilities.sort()[Math.floor(utilities.length * FIRST_OUTSIDE)];
    for (let option = 0; option < prices.length; option++) prices[option] += fee;
  }

  /** Moves prices and heights one step, and updates the running means of mass and stake. */
  step({ chances, costs }: Supply, stride: Stride): void {
    const { heights, items, menu, mass, stake } = this;
    const optionCosts = new Float64Array(menu.prices.length);
    this.read(costs).forEach((cost, entry) => {
      optionCosts[Math.floor(entry / items)] += cost;
    });
    menu.promise(this.read(chances));
    const { shares, gains, memory } = menu.step(optionCosts, stride);
    for (let entry = 0; entry < mass.length; entry++) {
      mass[entry] *= 1 - memory;
      stake[entry] *= 1 - memory;
    }
    const slopes = new Float64Array(heights.length);
    for (let option = 0, entry = 0; option < shares.length; option++) {
      for (let item = 0; item < items; item++, entry++) {
        const level = levelOf(heights[entry]);
        const at = item * LEVELS + Math.floor(level);
        const perLevel = gains[entry] * (chances[at + 1] - chances[at]) - shares[option] * (costs[at + 1] - costs[at]);
        slopes[entry] = perLevel * levelSlope(heights[entry]);
        addToLevel(mass, item, level, memory * shares[option]);
        addToLevel(stake, item, level, memory * gains[entry]);
      }
    }
    climbWithin(heights, this.heightStep(slopes, stride.pace * RATE));
  }

  /** A table `[item, level]` at every height. */
  private read(table: Float64Array): Float64Array {
    const { heights, items } = this;
    const values = new Float64Array(heights.length);
    for (let entry = 0; entry < values.length; entry++)
      values[entry] = readLevel(table, entry % items, levelOf(heights[entry]));
    return values;
  }
}
