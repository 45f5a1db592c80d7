import { type Random, type Rows, rowAt, rowCount } from "@exactbic/distributions";
import { requireValues } from "@exactbic/distributions/internal";
import {
  additive,
  auctionCount,
  emptyOutcomes,
  entriesOf,
  type InterimRule,
  type InterimTable,
  type Outcomes,
  type Shape,
} from "@exactbic/mechanisms";
import { emptyTable } from "@exactbic/mechanisms/internal";
import { commonScale, keepChance, keepItems } from "../calibration";
import { payment } from "../payment";
import type { Chooser } from "./choice";
import type { Supply } from "./supply";
import type { PlanTerms } from "./terms";

/** The level auction, calibrated: each item goes to the highest level, and its winner may keep it. */
export class LevelAuction {
  private readonly shape: Shape;
  /** `[bidder, item]`: the levels of the auction in hand. */
  private readonly submitted: Uint8Array;

  constructor(
    private readonly terms: PlanTerms,
    private readonly choosers: readonly Chooser[],
    private readonly supply: Supply,
  ) {
    this.shape = { bidders: choosers.length, items: terms.items };
    this.submitted = new Uint8Array(choosers.length * terms.items);
  }

  private promisesTo(bidder: number): Float64Array {
    return this.terms.menus.pools[this.terms.menus.poolOf[bidder]].promises;
  }

  /** The highest level submitted for an item, and how many have it. The bidder `absent` is left out. */
  private lead(item: number, absent?: number): { level: number; tied: number } {
    let [level, tied] = [0, 0];
    for (let bidder = 0; bidder < this.shape.bidders; bidder++) {
      const own = this.submitted[bidder * this.shape.items + item];
      if (bidder === absent || own < level) continue;
      tied = own === level ? tied + 1 : 1;
      level = own;
    }
    return { level, tied };
  }

  private winner(item: number, random: Random): number | undefined {
    const { level, tied } = this.lead(item);
    if (level === 0) return undefined;
    let passed = tied > 1 ? random.integer(tied) : 0;
    for (let bidder = 0; ; bidder++) {
      if (this.submitted[bidder * this.shape.items + item] === level && passed-- === 0) return bidder;
    }
  }

  /** Thins what she `won` down to ρ times her promise, in place, and returns her payment. */
  private calibrate(bidder: number, bid: Float64Array, price: number, won: Float64Array, random: Random): number {
    const { items, levels } = this.terms;
    const promises = this.promisesTo(bidder);
    const available = this.supply.availableTo(bidder, this.submitted);
    const scale = commonScale(promises, available);
    const [chances, supplied] = [new Array<number>(items).fill(0), new Array<number>(items).fill(0)];
    for (let item = 0; item < items; item++) {
      const level = this.submitted[bidder * items + item];
      if (level === 0) continue;
      chances[item] = promises[item * levels + level - 1];
      supplied[item] = available[item * levels + level - 1];
    }
    keepItems(won, scale, chances, supplied, random);
    return payment({ chances, price }, bid, won, scale);
  }

  private submit(bids: Float64Array, auction: number, bidder: number): number {
    const { bidders, items } = this.shape;
    const { levels, price } = this.choosers[bidder].choose(bids, (auction * bidders + bidder) * items);
    this.submitted.set(levels, bidder * items);
    return price;
  }

  sample(bids: Float64Array, random: Random): Outcomes {
    const { shape } = this;
    const auctions = auctionCount(shape, bids);
    const outcomes = emptyOutcomes(shape, auctions);
    for (let auction = 0; auction < auctions; auction++) {
      const prices = this.choosers.map((_, bidder) => this.submit(bids, auction, bidder));
      const winners = new Set<number>();
      for (let item = 0; item < shape.items; item++) {
        const winner = this.winner(item, random);
        if (winner === undefined) continue;
        outcomes.allocation[(auction * shape.bidders + winner) * shape.items + item] = 1;
        winners.add(winner);
      }
      // No price is negative, so a bidder who won nothing pays nothing, whatever her ρ.
      for (const bidder of winners) {
        const bid = entriesOf(shape, bids, auction, bidder);
        const won = entriesOf(shape, outcomes.allocation, auction, bidder);
        outcomes.payments[auction * shape.bidders + bidder] = this.calibrate(bidder, bid, prices[bidder], won, random);
      }
    }
    return outcomes;
  }

  /** `[item, level − 1]`: her chance to win and keep the item against the rivals in `profiles`, on the stored bags. */
  private delivered(bidder: number, profiles: Float64Array): Float64Array {
    const { items, levels } = this.terms;
    const auctions = auctionCount(this.shape, profiles);
    const promises = this.promisesTo(bidder);
    const delivered = new Float64Array(items * levels);
    for (let auction = 0; auction < auctions; auction++) {
      for (let rival = 0; rival < this.shape.bidders; rival++)
        if (rival !== bidder) this.submit(profiles, auction, rival);
      const available = this.supply.availableTo(bidder, this.submitted);
      const scale = commonScale(promises, available);
      for (let item = 0; item < items; item++) {
        const rivals = this.lead(item, bidder);
        for (let level = Math.max(1, rivals.level); level <= levels; level++) {
          const cell = item * levels + level - 1;
          const wins = level === rivals.level ? 1 / (rivals.tied + 1) : 1;
          delivered[cell] += (wins * keepChance(scale, promises[cell], available[cell])) / auctions;
        }
      }
    }
    return delivered;
  }

  /** What each report really gets against these rivals, which is ρ times its offer only on average over the bags. */
  facing(bidder: number, profiles: Float64Array): InterimRule {
    const { items, levels } = this.terms;
    const delivered = this.delivered(bidder, profiles);
    return (reports: Rows): InterimTable => {
      requireValues("The reports", reports);
      const table = emptyTable(additive, items, rowCount(reports));
      for (let row = 0; row < rowCount(reports); row++) {
        const choice = this.choosers[bidder].choose(reports.values, row * items);
        const kept = table.chances.subarray(row * items, (row + 1) * items);
        choice.levels.forEach((level, item) => {
          if (level > 0) kept[item] = delivered[item * levels + level - 1];
        });
        // ρ enters a payment only through a negative price.
        table.payments[row] = payment(choice, rowAt(reports, row), kept, 1);
      }
      return table;
    };
  }
}
