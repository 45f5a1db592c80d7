import { type Rows, rowCount } from "@exactbic/distributions";
import { Chooser, levelPrices, type PlanChoice } from "./choice";
import type { PlanTerms } from "./terms";

/** What a plan offers for one item to the bids from `cut` up to the next step's, before the common factor ρ. */
export interface PlanStep {
  readonly cut: number;
  readonly chance: number;
  /** Her expected payment for the item, beside the plan's fee. */
  readonly price: number;
}

/** For each item, the steps of one plan. Levels that no bid lands on, or that promise no more, are left out. */
export function planSteps({ items, levels, menus }: PlanTerms, pool: number, plan: number): PlanStep[][] {
  const { promises, plans } = menus.pools[pool];
  const { cuts } = plans[plan];
  const prices = levelPrices(levels, promises, cuts);
  return Array.from({ length: items }, (_, item) => {
    const steps: PlanStep[] = [];
    for (let cell = item * levels, last = cell + levels - 1; cell <= last; cell++) {
      const landedOn = cell === last || cuts[cell] < cuts[cell + 1];
      if (!landedOn || promises[cell] === (steps.at(-1)?.chance ?? 0)) continue;
      steps.push({ cut: cuts[cell], chance: promises[cell], price: prices[cell] });
    }
    return steps;
  });
}

/** The plan, promises and price that a pool's menu gives one bid, before ρ. */
export function planOffer(terms: PlanTerms, pool: number, bid: Float64Array): Omit<Readonly<PlanChoice>, "levels"> {
  const { plan, chances, price } = new Chooser(terms, terms.menus.pools[pool]).choose(bid);
  return { plan, chances, price };
}

/** The price that a pool's menu gives each of many bids, before ρ. */
export function planPrices(terms: PlanTerms, pool: number, bids: Rows): Float64Array {
  const chooser = new Chooser(terms, terms.menus.pools[pool]);
  return new Float64Array(rowCount(bids)).map((_, row) => chooser.choose(bids.values, row * bids.items).price);
}
