import type { PublicAuction, Rules } from "@exactbic/auctions";
import { counted } from "../figures";
import { listed } from "./amounts";

export function heading({ bidders, items }: PublicAuction): string {
  return `Auction of ${counted(items, "item")} among ${counted(bidders, "bidder")}`;
}

/** What is sold, naming at most `most` items. */
export function forSale({ names, units }: PublicAuction, most = Infinity): string {
  const lots = names.items.map((name, item) => (units && units[item] > 1 ? `${name} (${units[item]} units)` : name));
  const limit = units?.some((count) => count > 1) ? " You can win at most one unit of an item." : "";
  return `For sale: ${listed(lots, most)}.${limit}`;
}

function valueOfSeveral(valuationName: string): string {
  const [kind, argument] = valuationName.split(":");
  const worth: Record<string, string> = {
    additive: "the sum of your bids on them",
    "unit-demand": "your highest bid among them, since you want only one",
    "k-demand": `the sum of your ${argument} highest bids among them`,
    "budget-additive": `the sum of your bids on them, up to ${argument}`,
  };
  return `Several items together count as worth ${worth[kind] ?? "what the seller's own formula makes of your bids"}.`;
}

const PROMISES: Readonly<Record<Rules["truthful"], string>> = {
  dsic: "No other bid is better for you on average over the auction's own draws, whatever the others bid.",
  bic:
    "No other bid is better for you on average, provided that the others bid their true values too, that they are " +
    "like the people whose values the seller sampled, and that you know neither their bids nor the seller's secret samples.",
};

/** How to bid and why, one paragraph for each. */
export function howToBid({ items, valuationName }: PublicAuction, { truthful }: Rules): string[] {
  const bid = `Bid the most that ${items > 1 ? "each item on its own" : "the item"} is worth to you, or 0 if you do not want it.`;
  return [items > 1 ? `${bid} ${valueOfSeveral(valuationName)}` : bid, PROMISES[truthful]];
}
