import { type Rows, rowCount, sliceRows } from "@exactbic/distributions";
import { adam } from "./adam";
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
import { type Sweep, sweep } from "./sweep";
import { spreadOf, type Types } from "./training-types";

/** Adam's steps: in heights, and in spreads for the utilities and the fee. */
const RATES = { height: 0.01, utility: 0.0005, fee: 0.001 };

/** The first and the last temperature, in spreads. */
const [HOT, COLD] = [0.01, 0.0015];

/** The weight of one step in the running means. */
const MEMORY = 0.05;

/** The share of the types that stay out at the start. */
const FIRST_OUTSIDE = 0.15;

/**
 * One distribution's menu, tuned for revenue in the ideal auction by stochastic gradient ascent.
 *
 * A promise is always its height's chance to win against the running mean of demand. When a promise moves, the price
 * moves with it by the mean value of the option's takers, so that demand stays nearly where it is: without that,
 * promises and demand chase each other.
 */
export class MenuTuner implements Crowd {
  /** `[option, item]` */
  readonly heights: Float64Array;
  readonly promises: Float64Array;
  readonly prices: Float64Array;
  /** The running mean of each option's demand. */
  readonly shares: Float64Array;
  readonly mass: Float64Array;
  readonly stake: Float64Array;
  /** `[option, item]`: the running mean of its takers' values. */
  private readonly centres: Float64Array;
  private readonly costs: Float64Array;
  private readonly spread: number;
  private readonly steppers: Record<keyof typeof RATES, ReturnType<typeof adam>>;
  private steps = 0;

  /** Each option starts as one of the types, at heights that follow its ranks above a reserve. */
  constructor(
    private readonly types: Types,
    readonly bidders: number,
    options: number,
  ) {
    const { items } = types;
    const reserve = 0.5 / Math.sqrt(Math.max(1, items / 2));
    const heightOf = (rank: number): number =>
      rank < reserve ? FIRST_STEP * (rank / reserve) ** 3 : 1 - ((1 - FIRST_STEP) * (1 - rank)) / (1 - reserve);
    this.spread = spreadOf(types);
    this.centres = types.values.slice(0, options * items);
    this.heights = types.ranks.slice(0, options * items).map(heightOf);
    this.promises = new Float64Array(options * items);
    this.prices = new Float64Array(options);
    this.costs = new Float64Array(options);
    this.shares = new Float64Array(options).fill(1 / options);
    this.mass = new Float64Array(items * LEVELS);
    this.stake = new Float64Array(items * LEVELS);
    this.steppers = { height: adam(options * items), utility: adam(options), fee: adam(1) };
    this.heights.forEach((height, entry) => {
      addToLevel(this.mass, entry % items, levelOf(height), 1 / options);
    });
  }

  /** Starts the prices at Myerson's payments for each item, plus a fee. */
  start(supply: Supply): void {
    this.follow(supply);
    const { prices, promises, centres, heights } = this;
    const { items } = this.types;
    const utilities = new Float64Array(prices.length);
    prices.fill(0);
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

  /** One step on `batch` types. `done` runs from 0 to 1 over the tuning. */
  step(supply: Supply, batch: number, done: number): void {
    this.follow(supply);
    const { heights, prices, promises, costs, spread, steppers } = this;
    const temperature = spread * HOT * (COLD / HOT) ** done;
    const found = sweep({ promises, prices, costs, temperature }, this.nextBatch(batch));
    const utilitySlopes = found.pulls.map((pull, option) => pull - found.shares[option]);
    const feeSlope = -utilitySlopes.reduce((sum, slope) => sum + slope);
    const heightSlopes = this.absorb(found, supply);
    const rate = Math.min(1, this.steps / 20, 2.04 - 2 * done);
    const rises = steppers.height(heightSlopes, rate * RATES.height);
    const discounts = steppers.utility(utilitySlopes, rate * spread * RATES.utility);
    const [fee] = steppers.fee(Float64Array.of(feeSlope), rate * spread * RATES.fee);
    for (let entry = 0; entry < heights.length; entry++) {
      heights[entry] = Math.min(1, Math.max(0, heights[entry] + rises[entry]));
    }
    for (let option = 0; option < prices.length; option++) prices[option] += fee - discounts[option];
  }

  private nextBatch(size: number): Rows {
    const first = (this.steps++ % Math.floor(rowCount(this.types) / size)) * size;
    return sliceRows(this.types, first, first + size);
  }

  /** Sets promises and costs to what the heights now give. */
  private follow(supply: Supply): void {
    const { heights, promises, prices, centres, costs } = this;
    costs.fill(0);
    for (let option = 0, entry = 0; option < prices.length; option++) {
      for (let item = 0; item < this.types.items; item++, entry++) {
        const level = levelOf(heights[entry]);
        const promise = readLevel(supply.chances, item, level);
        prices[option] += (promise - promises[entry]) * centres[entry];
        promises[entry] = promise;
        costs[option] += readLevel(supply.costs, item, level);
      }
    }
  }

  /** Adds a sweep to the running means, and returns the derivative of profit by each height. */
  private absorb({ shares, values, pulls, promiseSlopes }: Sweep, { chances, costs }: Supply): Float64Array {
    const { heights, centres, mass, stake } = this;
    const memory = Math.max(MEMORY, 1 / (this.steps + 1));
    for (let entry = 0; entry < mass.length; entry++) {
      mass[entry] *= 1 - memory;
      stake[entry] *= 1 - memory;
    }
    const slopes = new Float64Array(heights.length);
    for (let option = 0, entry = 0; option < shares.length; option++) {
      const share = shares[option];
      this.shares[option] += memory * (share - this.shares[option]);
      for (let item = 0; item < this.types.items; item++, entry++) {
        const level = levelOf(heights[entry]);
        const at = item * LEVELS + Math.floor(level);
        // The derivative by the promise, when the price follows it.
        const gain = promiseSlopes[entry] + centres[entry] * (share - pulls[option]);
        const perLevel = gain * (chances[at + 1] - chances[at]) - share * (costs[at + 1] - costs[at]);
        slopes[entry] = perLevel * levelSlope(heights[entry]);
        addToLevel(mass, item, level, memory * share);
        addToLevel(stake, item, level, memory * gain);
        centres[entry] += (memory * (values[entry] - share * centres[entry])) / (this.shares[option] + 1e-12);
      }
    }
    return slopes;
  }
}
