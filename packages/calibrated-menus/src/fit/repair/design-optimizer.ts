import { Adam, clamp } from "../shared/adam";
import type { ScheduleStep } from "../shared/schedule";
import { REPAIR_DEFAULTS } from "./defaults";
import { PriceOptimizer, type TunedMenu } from "./price-optimizer";
import { distinctTypes, type SyntheticTypes } from "./synthetic-types";

const { levels: LEVELS, rate: RATE, firstOutside } = REPAIR_DEFAULTS.design;
/** The heights below this mix abstaining with level 1, which is the widest step in the chance to win. */
const FIRST_STEP = 0.25;
const LEVELS_PER_HEIGHT = (LEVELS - 1) / (1 - FIRST_STEP);

/** The level of a height, with a fraction that mixes it with the next. There is always a next one. */
export function levelOf(height: number): number {
  if (height < FIRST_STEP) return height / FIRST_STEP;
  return Math.min(LEVELS - 1e-9, 1 + (height - FIRST_STEP) * LEVELS_PER_HEIGHT);
}

/** Reads a table `[item, level − 1]` at a mixed level. It is `abstaining` at level 0. */
export function readLevel(table: Float64Array, item: number, level: number, abstaining = 0): number {
  const above = item * LEVELS + Math.floor(level);
  const below = level < 1 ? abstaining : table[above - 1];
  return below + (level - Math.floor(level)) * (table[above] - below);
}

function addToLevel(table: Float64Array, item: number, level: number, amount: number): void {
  const above = item * LEVELS + Math.floor(level);
  const fraction = level - Math.floor(level);
  table[above] += fraction * amount;
  if (level >= 1) table[above - 1] += (1 - fraction) * amount;
}

/**
 * Gradient ascent on one pool's menu of options in the level auction. Each option has a *height* from 0 to 1 for each
 * item, which stands for a mixed level, and promises that level's chance to win.
 */
export class DesignOptimizer {
  readonly menu: TunedMenu;
  /** `[option, item]`. */
  readonly heights: Float64Array;
  /** `[item, level − 1]`, running means: the share at the level, and the derivative of revenue by its chance to win. */
  readonly mass: Float64Array;
  readonly marginal: Float64Array;
  private readonly items: number;
  private readonly ofPrices: PriceOptimizer;
  private readonly ofHeights: Adam;

  /** Each option starts as one of the types, at heights that follow its ranks above a reserve. */
  constructor(types: SyntheticTypes, options: number, batch: number) {
    const { items } = types;
    const { values, ranks, shares } = distinctTypes(types, options);
    const reserve = 0.5 / Math.sqrt(Math.max(1, items / 2));
    this.items = items;
    this.heights = ranks.map((rank) =>
      rank < reserve ? FIRST_STEP * (rank / reserve) ** 3 : 1 - ((1 - FIRST_STEP) * (1 - rank)) / (1 - reserve),
    );
    this.menu = { promises: values.map(() => 0), prices: shares.map(() => 0), shares, centres: values };
    [this.mass, this.marginal] = [new Float64Array(items * LEVELS), new Float64Array(items * LEVELS)];
    [this.ofPrices, this.ofHeights] = [new PriceOptimizer(types, this.menu, batch), new Adam(values.length)];
    this.heights.forEach((height, entry) => {
      addToLevel(this.mass, entry % items, levelOf(height), shares[Math.floor(entry / items)]);
    });
  }

  /** Starts the promises at the levels' `chances`, and the prices at Myerson's payments for each item, plus a fee. */
  start(chances: Float64Array): void {
    const { heights, items } = this;
    const { prices, promises, centres } = this.menu;
    const utilities = new Float64Array(prices.length);
    for (let item = 0; item < items; item++) {
      const entries = Array.from(prices.keys(), (option) => option * items + item);
      entries.sort((a, b) => heights[a] - heights[b]);
      let [paid, chance, value] = [0, 0, centres[entries[0]]];
      for (const entry of entries) {
        promises[entry] = readLevel(chances, item, levelOf(heights[entry]));
        paid += ((centres[entry] + value) / 2) * (promises[entry] - chance);
        [chance, value] = [promises[entry], centres[entry]];
        prices[Math.floor(entry / items)] += paid;
        utilities[Math.floor(entry / items)] += chance * value - paid;
      }
    }
    const fee = utilities.sort()[Math.floor(utilities.length * firstOutside)];
    prices.set(prices.map((price) => price + fee));
  }

  /** Moves prices and heights one step, given each level's chance to win and its shadow price. */
  step(chances: Float64Array, shadowPrices: Float64Array, schedule: ScheduleStep): void {
    const { heights, items, mass, marginal } = this;
    const levelCosts = shadowPrices.slice();
    for (let cell = 0; cell < mass.length; cell++) if (cell % LEVELS > 0) levelCosts[cell] += levelCosts[cell - 1];
    const [promises, byHeight] = [new Float64Array(heights.length), new Float64Array(heights.length)];
    const costs = new Float64Array(heights.length / items);
    for (let entry = 0; entry < heights.length; entry++) {
      promises[entry] = readLevel(chances, entry % items, levelOf(heights[entry]));
      costs[Math.floor(entry / items)] += readLevel(levelCosts, entry % items, levelOf(heights[entry]));
    }
    this.ofPrices.promise(promises);
    const { shares, weight, gains } = this.ofPrices.step(costs, schedule);
    for (const table of [mass, marginal]) table.set(table.map((mean) => mean * (1 - weight)));
    for (let entry = 0; entry < heights.length; entry++) {
      const level = levelOf(heights[entry]);
      const share = shares[Math.floor(entry / items)];
      const above = (entry % items) * LEVELS + Math.floor(level);
      const rise = chances[above] - (level < 1 ? 0 : chances[above - 1]);
      const byLevel = gains[entry] * rise - share * shadowPrices[above];
      byHeight[entry] = byLevel * (level < 1 ? 1 / FIRST_STEP : LEVELS_PER_HEIGHT);
      addToLevel(mass, entry % items, level, weight * share);
      addToLevel(marginal, entry % items, level, weight * gains[entry]);
    }
    this.ofHeights.step(byHeight, schedule.rate * RATE.height);
    for (let entry = 0; entry < heights.length; entry++) heights[entry] = clamp(heights[entry] + byHeight[entry]);
  }
}
