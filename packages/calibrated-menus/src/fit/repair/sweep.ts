import { type Rows, rowCount } from "@exactbic/distributions";
import { fillUtilities } from "../../exact/options/utilities";

/** A menu in which staying out is one more choice of the softmax, so that profit is smooth. */
export interface SoftMenu {
  /** `[option, item]` */
  readonly promises: Float64Array;
  readonly prices: Float64Array;
  /** What each option costs the seller in revenue from other bidders. */
  readonly costs: Float64Array;
  readonly temperature: number;
}

/** Means over a batch of types. */
export interface Sweep {
  /** For each option, the chance qⱼ that it is chosen. */
  readonly shares: Float64Array;
  /** `[option, item]`: qⱼ × value. */
  readonly values: Float64Array;
  /** For each option, the profit gained by making it more attractive, through the types that switch to it. */
  readonly pulls: Float64Array;
  /** `[option, item]`: pull × value, which is the derivative of profit by the promise. */
  readonly promiseSlopes: Float64Array;
}

/** An option this many temperatures behind the best is ignored. */
const REACH = 10;

/**
 * The share of δ × entropy, which a softmax leaves to the bidder, that counts against profit. All of it drives
 * options out of use early on, while δ is high; none of it rewards near duplicates.
 */
const ENTROPY_SHARE = 0.5;

/** Demand and the gradient of profit, the mean of Σ qⱼ (price − cost). Costs types × options × items. */
export function sweep(menu: SoftMenu, types: Rows): Sweep {
  const { promises, prices, costs, temperature } = menu;
  const [{ items, values: batch }, count, options] = [types, rowCount(types), prices.length];
  const [shares, pulls, utility, weight, profit] = Array.from({ length: 5 }, () => new Float64Array(options));
  const [values, promiseSlopes] = [new Float64Array(promises.length), new Float64Array(promises.length)];
  const live = new Uint32Array(options);
  for (let start = 0; start < batch.length; start += items) {
    const best = Math.max(0, fillUtilities(utility, menu, batch, start));
    const least = best - REACH * temperature;
    let total = Math.exp(-best / temperature);
    let size = 0;
    let totalProfit = 0;
    for (let option = 0; option < options; option++) {
      if (utility[option] < least) continue;
      weight[size] = Math.exp((utility[option] - best) / temperature);
      profit[size] = prices[option] - costs[option] + ENTROPY_SHARE * utility[option];
      total += weight[size];
      totalProfit += weight[size] * profit[size];
      live[size++] = option;
    }
    for (let index = 0; index < size; index++) {
      const option = live[index];
      const share = weight[index] / total / count;
      const pull = (share * (profit[index] - totalProfit / total)) / temperature;
      shares[option] += share;
      pulls[option] += pull;
      for (let item = 0; item < items; item++) {
        values[option * items + item] += share * batch[start + item];
        promiseSlopes[option * items + item] += pull * batch[start + item];
      }
    }
  }
  return { shares, values, pulls, promiseSlopes };
}
