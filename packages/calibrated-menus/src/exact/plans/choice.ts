import type { Ladder, PlanMenu } from "./terms";

/** What a bid gets from a menu. */
export interface Choice {
  /** The index of her plan, if she enters. */
  plan: number | undefined;
  /** Her level for each item; 0 abstains. */
  readonly levels: Uint8Array;
  /** Her promise for each item. */
  readonly chances: Float64Array;
  /** The fee, and the prices of her levels. */
  price: number;
}

/**
 * An item's bids are divided at its cuts into at most this many intervals, and each plan's level is stored for the start
 * of each. On a menu of the default size every cut starts one, so no search remains.
 */
const INTERVALS = 512;

/** Lays the entries out as `[item, level]`, with 0 for level 0 and Infinity past the top. */
function padded({ items, levels }: Ladder, entries: Float64Array): Float64Array {
  const table = new Float64Array(items * (levels + 2)).fill(Infinity);
  for (let item = 0; item < items; item++) {
    table[item * (levels + 2)] = 0;
    table.set(entries.subarray(item * levels, (item + 1) * levels), item * (levels + 2) + 1);
  }
  return table;
}

/** Myerson's prices, `[item, level − 1]`: the sum, up to the level, of cut × rise in promise. */
export function levelPrices(levels: number, promises: Float64Array, cuts: Float64Array): Float64Array {
  const prices = new Float64Array(cuts.length);
  for (let cell = 0; cell < cuts.length; cell++) {
    const first = cell % levels === 0;
    prices[cell] = first
      ? cuts[cell] * promises[cell]
      : prices[cell - 1] + cuts[cell] * (promises[cell] - promises[cell - 1]);
  }
  return prices;
}

/**
 * Gives each bid its best offer on a menu, in about plans × items steps.
 *
 * Moving up a level gains (bid − cut) × the rise in promise. Cuts and promises never decrease, so the highest level
 * whose cut she reaches is her best, and the best plan at those levels is the best of all that any report could get.
 */
export class Chooser {
  /** Her utility under each plan, in units of `unit`, as of the last `choose`. */
  private readonly utilities: Float64Array;
  /** A power of two, so that dividing by it is exact, and large enough that no sum of finite bids overflows. */
  private readonly unit: number;
  private readonly promises: Float64Array;
  /** Each is `[plan, item, level]`. A surplus is that of a bid at the cut, summed from terms that are never negative. */
  private readonly cuts: Float64Array;
  private readonly surpluses: Float64Array;
  private readonly prices: Float64Array;
  /** `[item, interval]`: the bid at which the interval starts, from −∞, and Infinity for those not in use. */
  private readonly starts: Float64Array;
  /** `[item, interval, plan]`: the level at the start of the interval. */
  private readonly startLevels: Uint8Array;
  /** `[item, plan]`: the level of the last bid. */
  private readonly reached: Uint8Array;
  private readonly choice: Choice;

  constructor(
    private readonly ladder: Ladder,
    private readonly menu: PlanMenu,
  ) {
    const { items, levels } = ladder;
    const size = items * (levels + 2);
    const plans = menu.plans.length;
    this.unit = 2 ** Math.ceil(Math.log2(items + 1));
    this.utilities = new Float64Array(plans);
    this.promises = padded(ladder, menu.promises);
    this.cuts = new Float64Array(plans * size);
    this.surpluses = new Float64Array(plans * size);
    this.prices = new Float64Array(plans * size);
    this.starts = new Float64Array(items * INTERVALS).fill(Infinity);
    this.startLevels = new Uint8Array(items * INTERVALS * plans);
    this.reached = new Uint8Array(items * plans);
    this.choice = { plan: undefined, levels: new Uint8Array(items), chances: new Float64Array(items), price: 0 };
    menu.plans.forEach(({ cuts }, plan) => {
      this.cuts.set(padded(ladder, cuts), plan * size);
      this.prices.set(padded(ladder, levelPrices(levels, menu.promises, cuts)), plan * size);
    });
    for (let cell = 0; cell < plans * size; cell++) {
      const level = cell % (levels + 2);
      if (level === 0 || level > levels) continue;
      const gap = this.cuts[cell] - this.cuts[cell - 1];
      this.surpluses[cell] = this.surpluses[cell - 1] + gap * this.promises[(cell % size) - 1];
    }
    for (let item = 0; item < items; item++) this.indexIntervals(item);
  }

  private indexIntervals(item: number): void {
    const { levels } = this.ladder;
    const ladders = this.menu.plans.map(({ cuts }) => cuts.subarray(item * levels, (item + 1) * levels));
    const all = Float64Array.from(ladders.flatMap((cuts) => [...cuts])).sort();
    const stride = Math.ceil((all.length + 1) / INTERVALS);
    const starts = [-Infinity, ...all.filter((_, index) => (index + 1) % stride === 0)];
    this.starts.set(starts, item * INTERVALS);
    ladders.forEach((cuts, plan) => {
      for (let interval = 0, level = 0; interval < starts.length; interval++) {
        while (level < levels && cuts[level] <= starts[interval]) level++;
        this.startLevels[(item * INTERVALS + interval) * ladders.length + plan] = level;
      }
    });
  }

  /** Adds what one item is worth to the bidder to her utility under each plan. */
  private addItem(item: number, bid: number): void {
    const { cuts, surpluses, promises, starts, startLevels, reached, utilities } = this;
    const plans = utilities.length;
    const size = promises.length;
    const shrink = 1 / this.unit;
    const ground = item * (this.ladder.levels + 2);
    // This binary search has no branch to mispredict, which matters when sealing reads millions of values.
    let interval = item * INTERVALS;
    for (let step = INTERVALS >> 1; step > 0; step >>= 1) interval += step * Number(starts[interval + step] <= bid);
    for (let plan = 0, at = ground; plan < plans; plan++, at += size) {
      let level = startLevels[interval * plans + plan];
      while (cuts[at + level + 1] <= bid) level++;
      reached[item * plans + plan] = level;
      utilities[plan] += (surpluses[at + level] + promises[ground + level] * (bid - cuts[at + level])) * shrink;
    }
  }

  /**
   * The choice of the bid that starts at `bids[start]`; the next call overwrites it. A bidder who is indifferent
   * enters, takes the earlier plan and the higher level.
   */
  choose(bids: Float64Array, start = 0): Readonly<Choice> {
    const { choice, utilities, reached, promises, prices } = this;
    const { items, levels } = this.ladder;
    for (let plan = 0; plan < utilities.length; plan++) utilities[plan] = -this.menu.plans[plan].fee / this.unit;
    for (let item = 0; item < items; item++) this.addItem(item, bids[start + item]);
    let best = 0;
    for (let plan = 1; plan < utilities.length; plan++) if (utilities[plan] > utilities[best]) best = plan;
    const enters = utilities.length > 0 && utilities[best] >= 0;
    choice.plan = enters ? best : undefined;
    choice.price = enters ? this.menu.plans[best].fee : 0;
    for (let item = 0; item < items; item++) {
      const level = enters ? reached[item * utilities.length + best] : 0;
      choice.levels[item] = level;
      choice.chances[item] = promises[item * (levels + 2) + level];
      if (enters) choice.price += prices[(best * items + item) * (levels + 2) + level];
    }
    return choice;
  }
}
