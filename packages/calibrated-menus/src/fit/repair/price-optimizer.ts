import { Adam } from "../shared/adam";
import { forEachChoice, total } from "../shared/demand";
import type { ScheduleStep } from "../shared/schedule";
import { REPAIR_DEFAULTS } from "./defaults";
import { batchOf, type SyntheticTypes } from "./synthetic-types";

const { rate: RATE, weight: WEIGHT, utilityShare } = REPAIR_DEFAULTS.design;

/** A menu with running means: of each option's demand, and `[option, item]` of its takers' values. */
export type TunedMenu = Readonly<Record<"promises" | "prices" | "shares" | "centres", Float64Array>>;

/**
 * Stochastic gradient ascent on a menu's prices, in place, while its owner moves the promises. When a promise moves, the
 * price follows by the mean value of the option's takers. Demand then stays nearly where it is, and does not oscillate.
 */
export class PriceOptimizer {
  private readonly ofPrices: Adam;
  private readonly ofFee = new Adam(1);
  private steps = 0;

  constructor(
    private readonly types: SyntheticTypes,
    readonly menu: TunedMenu,
    private readonly batch: number,
  ) {
    this.ofPrices = new Adam(menu.prices.length);
  }

  /** Changes the promises, and the prices with them. */
  promise(next: Float64Array): void {
    const { promises, prices, centres } = this.menu;
    for (let entry = 0; entry < next.length; entry++) {
      prices[Math.floor(entry / this.types.items)] += (next[entry] - promises[entry]) * centres[entry];
    }
    promises.set(next);
  }

  /**
   * Means over the next batch, in which staying out is one more choice of the softmax. With q as an option's chance and
   * g as the derivative of profit by its utility, they are q and q − g, and for each item q × value and g × value.
   */
  private gradient(costs: Float64Array, temperature: number) {
    const { promises, prices } = this.menu;
    const batch = batchOf(this.types, this.steps++, this.batch);
    const { items, values } = batch;
    const profits = new Float64Array(prices.length);
    const [shares, byPrice] = [new Float64Array(prices.length), new Float64Array(prices.length)];
    const [takers, gains] = [new Float64Array(promises.length), new Float64Array(promises.length)];
    forEachChoice({ promises, prices, temperature }, batch, 5e-5, ({ kept, terms, count, top, total }, type) => {
      const norm = 1 / (total + Math.exp(-top / temperature));
      let meanProfit = 0;
      for (let at = 0; at < count; at++) {
        const utility = top + temperature * Math.log(terms[at]);
        profits[at] = prices[kept[at]] - costs[kept[at]] + utilityShare * utility;
        meanProfit += terms[at] * norm * profits[at];
      }
      for (let at = 0; at < count && norm > 1e-9; at++) {
        const option = kept[at];
        const share = (terms[at] * norm) / this.batch;
        const slope = (share * (profits[at] - meanProfit)) / temperature;
        shares[option] += share;
        byPrice[option] += share - slope;
        for (let item = 0; item < items; item++) {
          takers[option * items + item] += share * values[type * items + item];
          gains[option * items + item] += slope * values[type * items + item];
        }
      }
    });
    return { shares, byPrice, takers, gains };
  }

  /**
   * Moves the prices one step, given what each option `costs` the seller in revenue from the other bidders. Returns the
   * batch's shares, its weight in a running mean, and the derivative of profit by each promise when the price follows.
   */
  step(costs: Float64Array, { temperature, rate }: ScheduleStep) {
    const { prices, centres, shares: means } = this.menu;
    const { items, spread } = this.types;
    const { shares, byPrice, takers, gains } = this.gradient(costs, temperature * spread);
    const weight = Math.max(WEIGHT, 1 / (this.steps + 1));
    for (let option = 0, entry = 0; option < prices.length; option++) {
      means[option] += weight * (shares[option] - means[option]);
      for (let item = 0; item < items; item++, entry++) {
        gains[entry] += centres[entry] * byPrice[option];
        centres[entry] += (weight * (takers[entry] - shares[option] * centres[entry])) / (means[option] + 1e-12);
      }
    }
    const [fee] = this.ofFee.step(Float64Array.of(total(byPrice)), rate * spread * RATE.fee);
    this.ofPrices.step(byPrice, rate * spread * RATE.price);
    for (let option = 0; option < prices.length; option++) prices[option] += fee + byPrice[option];
    return { shares, weight, gains };
  }
}
