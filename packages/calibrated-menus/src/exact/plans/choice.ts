import type { Ladder, PlanMenu } from "./terms";

/** What a bid gets from a menu. */
export interface PlanChoice {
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

/** Where a level's four numbers lie in its record. */
const CUT = 0;
const PROMISE = 1;
const PRICE = 2;
const SURPLUS = 3;
const RECORD = 4;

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
  /** Her utility under each plan, as of the last `choose`, times `shrink`. */
  private readonly utilities: Float64Array;
  /** A power of two, so that multiplying by it is exact, and small enough that no sum of finite bids overflows. */
  private readonly shrink: number;
  /**
   * `[item, plan, level]`: a record for level 0, for each level, and for one past the top, which no bid reaches. A
   * surplus is that of a bid at the cut, summed from terms that are never negative.
   */
  private readonly records: Float64Array;
  /** `[item, interval]`: the bid at which the interval starts, from −∞, and Infinity for those not in use. */
  private readonly starts: Float64Array;
  /** `[item, interval, plan]`: where the record of the level at the start of the interval lies. */
  private readonly firstRecords: Int32Array;
  /** For each item, the last bid's place in `starts`. */
  private readonly intervals: Int32Array;
  private readonly choice: PlanChoice;

  constructor(
    private readonly ladder: Ladder,
    private readonly menu: PlanMenu,
  ) {
    const { items, levels } = ladder;
    const plans = menu.plans.length;
    this.shrink = 2 ** -Math.ceil(Math.log2(items + 1));
    this.utilities = new Float64Array(plans);
    this.records = new Float64Array(items * plans * (levels + 2) * RECORD);
    this.starts = new Float64Array(items * INTERVALS).fill(Infinity);
    this.firstRecords = new Int32Array(items * INTERVALS * plans);
    this.intervals = new Int32Array(items);
    this.choice = { plan: undefined, levels: new Uint8Array(items), chances: new Float64Array(items), price: 0 };
    for (let plan = 0; plan < plans; plan++) this.fillRecords(plan);
    for (let item = 0; item < items; item++) this.indexIntervals(item);
  }

  /** Where the record of level 0 lies. */
  private groundOf(item: number, plan: number): number {
    return (item * this.utilities.length + plan) * (this.ladder.levels + 2) * RECORD;
  }

  private fillRecords(plan: number): void {
    const { records } = this;
    const { items, levels } = this.ladder;
    const [{ promises }, { cuts }] = [this.menu, this.menu.plans[plan]];
    const prices = levelPrices(levels, promises, cuts);
    for (let item = 0; item < items; item++) {
      let at = this.groundOf(item, plan);
      for (let cell = item * levels; cell < (item + 1) * levels; cell++) {
        const surplus = records[at + SURPLUS] + (cuts[cell] - records[at + CUT]) * records[at + PROMISE];
        at += RECORD;
        records[at + CUT] = cuts[cell];
        records[at + PROMISE] = promises[cell];
        records[at + PRICE] = prices[cell];
        records[at + SURPLUS] = surplus;
      }
      records[at + RECORD + CUT] = Infinity;
    }
  }

  private indexIntervals(item: number): void {
    const [{ levels }, { plans }] = [this.ladder, this.menu];
    const all = Float64Array.from(plans.flatMap(({ cuts }) => [...cuts.subarray(item * levels, (item + 1) * levels)]));
    const stride = Math.ceil((all.length + 1) / INTERVALS);
    const starts = [-Infinity, ...all.sort().filter((_, index) => (index + 1) % stride === 0)];
    this.starts.set(starts, item * INTERVALS);
    for (let plan = 0; plan < plans.length; plan++) {
      for (let interval = 0, at = this.groundOf(item, plan); interval < starts.length; interval++) {
        at = recordReached(this.records, at, starts[interval]);
        this.firstRecords[(item * INTERVALS + interval) * plans.length + plan] = at;
      }
    }
  }

  /** A binary search for each item. They run side by side and without branches, so that the processor overlaps them. */
  private findIntervals(bids: Float64Array, start: number): void {
    const { starts, intervals } = this;
    for (let item = 0; item < intervals.length; item++) intervals[item] = item * INTERVALS;
    for (let step = INTERVALS >> 1; step > 0; step >>= 1) {
      for (let item = 0; item < intervals.length; item++) {
        intervals[item] += step & -Number(starts[intervals[item] + step] <= bids[start + item]);
      }
    }
  }

  /** Adds her surplus from one item to her utility under each plan. */
  private addItem(item: number, bid: number): void {
    const { records, firstRecords, utilities, shrink } = this;
    const row = this.intervals[item] * utilities.length;
    for (let plan = 0; plan < utilities.length; plan++) {
      const at = recordReached(records, firstRecords[row + plan], bid);
      utilities[plan] += (records[at + SURPLUS] + records[at + PROMISE] * (bid - records[at + CUT])) * shrink;
    }
  }

  /**
   * The choice of the bid that starts at `bids[start]`; the next call overwrites it. A bidder who is indifferent
   * enters, takes the earlier plan and the higher level.
   */
  choose(bids: Float64Array, start = 0): Readonly<PlanChoice> {
    const { choice, utilities, records, firstRecords, intervals } = this;
    const { plans } = this.menu;
    for (let plan = 0; plan < plans.length; plan++) utilities[plan] = -plans[plan].fee * this.shrink;
    this.findIntervals(bids, start);
    for (let item = 0; item < intervals.length; item++) this.addItem(item, bids[start + item]);
    let best = 0;
    for (let plan = 1; plan < plans.length; plan++) if (utilities[plan] > utilities[best]) best = plan;
    if (!(utilities[best] >= 0)) {
      choice.levels.fill(0);
      choice.chances.fill(0);
      return Object.assign(choice, { plan: undefined, price: 0 });
    }
    let price = plans[best].fee;
    for (let item = 0; item < intervals.length; item++) {
      const at = recordReached(records, firstRecords[intervals[item] * plans.length + best], bids[start + item]);
      choice.levels[item] = (at - this.groundOf(item, best)) / RECORD;
      choice.chances[item] = records[at + PROMISE];
      price += records[at + PRICE];
    }
    choice.plan = best;
    choice.price = price;
    return choice;
  }
}

/** Where the record of the highest level that `bid` reaches lies, given that of a level which it does reach. */
function recordReached(records: Float64Array, from: number, bid: number): number {
  let at = from;
  while (records[at + RECORD + CUT] <= bid) at += RECORD;
  return at;
}
