import { sliceRows } from "@exactbic/distributions";
import { checkpoint } from "@exactbic/mechanisms";
import type { Menu } from "../../exact/options/menu";
import { type Draft, total } from "./draft";
import { estimateChances } from "./estimate";
import { fullPromises } from "./margins";
import { clearingPrices, type Demand, demandFor, type Entry, withFee } from "./pricing";
import type { Workshop } from "./workshop";

/** The default δ, in spreads. Prices are never solved at a lower one, where they are slow to find and no better. */
export const TEMPERATURE = 0.0005;

/** A draft with promises and prices. */
export interface Priced {
  readonly draft: Draft;
  readonly menu: Menu;
  /** The share of her types that enter. */
  readonly entering: number;
}

/** The score of a fee that lets this share of the types enter. */
export function entryOf(entering: number): (entry: Entry) => number {
  return ({ share }) => -Math.abs(share - entering);
}

/** The menu on which these promises have the draft's demand, with the fee that scores highest. */
export async function price(
  { bidders, plan, control }: Workshop,
  bidder: number,
  draft: Draft,
  promises: Float64Array,
  score: (entry: Entry) => number,
): Promise<Priced> {
  await checkpoint(control, "Pricing the menus", bidder, bidders.length);
  const { temperature, spread } = bidders[bidder];
  const types = sliceRows(bidders[bidder].types, 0, plan.pricingTypes);
  const prices = clearingPrices(
    draft,
    { promises, temperature: Math.max(temperature, TEMPERATURE * spread) },
    types,
    control,
  );
  const { menu, entering } = withFee({ promises, prices, temperature }, types, score);
  const { surrogates, outsideBid } = draft;
  return { draft: { ...draft, prices }, menu: { ...menu, surrogates, outsideBid }, entering };
}

export type Trial = readonly (Priced & Demand)[];

/**
 * Tries a draft for each bidder: promises all that a rough estimate allows, and prices it. The fee keeps the share
 * that stays out, or with `bestFee` is the one that earns most.
 */
export async function tryDrafts(
  workshop: Workshop,
  drafts: readonly Draft[],
  { bestFee = false } = {},
): Promise<Trial> {
  const { plan, bidders } = workshop;
  const demand = drafts.map(({ shares }) => shares);
  const trial: (Priced & Demand)[] = [];
  for (const [bidder, draft] of drafts.entries()) {
    const { chances } = await estimateChances(workshop, {
      menus: drafts,
      demand,
      bidder,
      profiles: plan.roughProfiles,
    });
    const score = bestFee ? ({ revenue }: Entry) => revenue : entryOf(total(draft.shares));
    const priced = await price(workshop, bidder, draft, fullPromises(draft, chances, plan.bagSizes[bidder]), score);
    trial.push({ ...priced, ...demandFor(priced.menu, sliceRows(bidders[bidder].types, 0, plan.pricingTypes)) });
  }
  return trial;
}

export function revenueOf(trial: Trial): number {
  return trial.reduce((sum, { revenue }) => sum + revenue, 0);
}
