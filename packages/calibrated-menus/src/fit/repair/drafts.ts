import { rowCount, sliceRows } from "@exactbic/distributions";
import { type Control, checkpoint } from "@exactbic/mechanisms";
import type { Menu, Submissions } from "../../exact/options/menu";
import { demandFor, type OptionDemand, total } from "../shared/demand";
import { type BaseQueries, estimateChances } from "./chances";
import { REPAIR_DEFAULTS } from "./defaults";
import type { Design } from "./design";
import { fullPromises } from "./margins";
import { clearingPrices, entryFee } from "./pricing";
import type { RepairSizes } from "./sizes";
import { distinctTypes, type SyntheticTypes } from "./synthetic-types";

/** What training tells of one bidder. Values are in the repair's own unit. */
export interface BidderModel {
  readonly types: SyntheticTypes;
  /** δ on her menu. */
  readonly temperature: number;
}

/** One bidder's options with their surrogates, before the base auction has said what they win. */
export interface Draft extends Submissions, Pick<Design, "shares" | "ceilings" | "virtualValues"> {
  /** Near the prices that will give the options their shares. */
  readonly prices?: Float64Array;
}

/** A draft with its menu, and the demand of the types that set the prices. */
export interface PricedDraft extends OptionDemand {
  readonly draft: Draft;
  readonly menu: Menu;
  readonly entering: number;
}

/** The menu on which `promises` have the draft's demand from the first `count` types. `entryFee` takes `entering`. */
export function priceDraft(
  { types: all, temperature }: BidderModel,
  draft: Draft,
  promises: Float64Array,
  { count, entering }: { count: number; entering?: number },
  { signal }: Control,
): PricedDraft {
  const types = sliceRows(all, 0, count);
  const solvedAt = Math.max(temperature, REPAIR_DEFAULTS.temperature * all.spread);
  const prices = clearingPrices({ promises, prices: draft.prices, temperature: solvedAt }, draft.shares, types, signal);
  const entry = entryFee({ promises, prices, temperature }, types, entering);
  const { surrogates, outsideBid } = draft;
  const menu = { promises, prices: prices.map((price) => price + entry.fee), temperature, surrogates, outsideBid };
  return { draft: { ...draft, prices }, menu, entering: entry.entering, ...demandFor(menu, types) };
}

/**
 * Gives each bidder's draft all the promises that a rough estimate allows, and prices it. The fee keeps the share that
 * stays out, or with `bestFee` is the one that earns most.
 */
export async function tryDrafts(
  queries: BaseQueries,
  sizes: RepairSizes,
  bidders: readonly BidderModel[],
  drafts: readonly Draft[],
  { bestFee = false } = {},
): Promise<PricedDraft[]> {
  const priced: PricedDraft[] = [];
  for (const [bidder, draft] of drafts.entries()) {
    const { chances } = await estimateChances(queries, drafts, bidder, sizes.roughProfiles);
    await checkpoint(queries.control, "Pricing the menus", bidder, bidders.length);
    const promises = fullPromises(draft, chances, sizes.bagSizes[bidder]);
    const pricing = { count: sizes.pricingTypes, entering: bestFee ? undefined : total(draft.shares) };
    priced.push(priceDraft(bidders[bidder], draft, promises, pricing, queries.control));
  }
  return priced;
}

export function revenueOf(priced: readonly PricedDraft[]): number {
  return priced.reduce((sum, { revenue }) => sum + revenue, 0);
}

/** A share that keeps an option on the menu although no type took it. */
export const TOKEN_SHARE = 1e-5;

/**
 * The drafts that assume nothing of the base auction: the surrogates are `types` that it was made for, in equal shares,
 * as in the paper. The best fee then makes some bidders stay out, whose low bid leaves more to their rivals.
 */
export async function tryFaithful(
  queries: BaseQueries,
  sizes: RepairSizes,
  bidders: readonly BidderModel[],
  origins: readonly SyntheticTypes[],
): Promise<PricedDraft[]> {
  const drafts = origins.map((types): Draft => {
    const { values: surrogates, shares } = distinctTypes(types, rowCount(types));
    const outsideBid = Float64Array.from(types.quantiles, (valueAt) => valueAt(0));
    const greatest = surrogates.reduce((most, bid) => Math.max(most, bid), Number.MIN_VALUE);
    const virtualValues = surrogates.map((bid) => bid / greatest);
    return { surrogates, outsideBid, shares, ceilings: surrogates.map(() => 1), virtualValues };
  });
  const withFees = (await tryDrafts(queries, sizes, bidders, drafts, { bestFee: true })).map(
    ({ draft, menu, shares }) => ({
      ...draft,
      prices: menu.prices,
      shares: shares.map((share) => share + TOKEN_SHARE),
    }),
  );
  return tryDrafts(queries, sizes, bidders, withFees);
}
