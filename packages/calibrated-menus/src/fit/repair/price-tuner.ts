import { adam } from "../shared/adam";
import { total } from "./draft";
import { sweep } from "./sweep";
import { batchOf, spreadOf, type Types } from "./training-types";

/** Adam's steps, in spreads. */
const [PRICE_RATE, FEE_RATE] = [0.0005, 0.001];

/** The weight of one step in a running mean. */
const MEMORY = 0.05;

/** One step of a tuning. */
export interface Stride {
  /** Types in the step. */
  readonly batch: number;
  /** δ, in spreads. */
  readonly temperature: number;
  /** The part of their full length that the steps take. */
  readonly pace: number;
}

/** What a step saw. */
export interface Feedback {
  /** Each option's demand in this step's types. */
  readonly shares: Float64Array;
  /** `[option, item]`: the derivative of profit by the promise, when the price follows it. */
  readonly gains: Float64Array;
  /** The weight that this step should have in a running mean. */
  readonly memory: number;
}

/** The steps of a tuning: δ falls from `hot` to `cold`, and the pace rises briefly, holds, and falls to nothing. */
export function strides(steps: number, batch: number, hot: number, cold: number): Stride[] {
  return Array.from({ length: steps }, (_, step) => ({
    batch,
    temperature: hot * (cold / hot) ** (step / steps),
    pace: Math.min(1, (step + 1) / 20, 2.04 - (2 * step) / steps),
  }));
}

/**
 * Tunes a menu's prices for profit by stochastic gradient ascent, while its owner moves the promises.
 *
 * When a promise moves, the price follows by the mean value of the option's takers, so that demand stays nearly where
 * it is. Without that, promises and demand chase each other.
 */
export class PriceTuner {
  /** `[option, item]` */
  readonly promises: Float64Array;
  readonly prices: Float64Array;
  /** The running mean of each option's demand. */
  readonly shares: Float64Array;
  /** `[option, item]`: the running mean of its takers' values. */
  readonly centres: Float64Array;
  private readonly spread: number;
  private readonly priceStep: ReturnType<typeof adam>;
  private readonly feeStep = adam(1);
  private steps = 0;

  constructor(
    private readonly types: Types,
    start: Pick<PriceTuner, "promises" | "prices" | "shares" | "centres">,
  ) {
    this.promises = start.promises.slice();
    this.prices = start.prices.slice();
    this.shares = start.shares.slice();
    this.centres = start.centres.slice();
    this.spread = spreadOf(types);
    this.priceStep = adam(start.prices.length);
  }

  /** Changes the promises, and the prices with them. */
  promise(promises: Float64Array): void {
    for (let option = 0, entry = 0; option < this.prices.length; option++) {
      for (let item = 0; item < this.types.items; item++, entry++) {
        this.prices[option] += (promises[entry] - this.promises[entry]) * this.centres[entry];
      }
    }
    this.promises.set(promises);
  }

  /** Moves the prices one step, given what each option `costs` the seller in revenue from the other bidders. */
  step(costs: Float64Array, { batch, temperature, pace }: Stride): Feedback {
    const { types, promises, prices, centres, spread } = this;
    const menu = { promises, prices, costs, temperature: temperature * spread };
    const { shares, values, pulls, promiseSlopes: gains } = sweep(menu, batchOf(types, this.steps++, batch));
    const slopes = shares.map((share, option) => share - pulls[option]);
    const memory = Math.max(MEMORY, 1 / (this.steps + 1));
    for (let option = 0, entry = 0; option < prices.length; option++) {
      this.shares[option] += memory * (shares[option] - this.shares[option]);
      for (let item = 0; item < types.items; item++, entry++) {
        gains[entry] += centres[entry] * slopes[option];
        centres[entry] += (memory * (values[entry] - shares[option] * centres[entry])) / (this.shares[option] + 1e-12);
      }
    }
    const [fee] = this.feeStep(Float64Array.of(total(slopes)), pace * spread * FEE_RATE);
    this.priceStep(slopes, pace * spread * PRICE_RATE).forEach((rise, option) => {
      prices[option] += fee + rise;
    });
    return { shares, gains, memory };
  }
}
