import type { Random } from "@exactbic/distributions";
import { indicesUpTo } from "@exactbic/distributions/internal";
import { auctionCount, emptyOutcomes, entriesOf, type Outcomes, type Valuation } from "@exactbic/mechanisms";
import { type BaseAuction, type Bid, bidFrom } from "./base-auction";
import { type Entry, type EntryRule, paymentOnEntry } from "./entry";

/** The parts of an entry-fee auction, ready to run. */
export interface Parts {
  readonly poolOf: readonly number[];
  readonly items: number;
  readonly valuation: Valuation;
  readonly base: BaseAuction;
  readonly entryOf: EntryRule;
}

/** The bids of one auction of a batch. */
export function profileAt({ poolOf, items }: Parts, batch: Float64Array, auction: number): Bid[] {
  const shape = { bidders: poolOf.length, items };
  return poolOf.map((pool, bidder) => bidFrom(pool, entriesOf(shape, batch, auction, bidder)));
}

export function randomOrder(bidders: number, random: Random): Uint32Array {
  const order = indicesUpTo(bidders);
  random.shuffle(order);
  return order;
}

/** Each bidder's bundle in the base auction, with ties broken by `order`. */
export function baseBundles({ base, items }: Parts, profile: readonly Bid[], order: Uint32Array): Float64Array[] {
  const { bundles } = base.allocate(Array.from(order, (bidder) => profile[bidder]));
  const byBidder = new Array<Float64Array>(order.length);
  order.forEach((bidder, place) => {
    byBidder[bidder] = bundles.subarray(place * items, (place + 1) * items);
  });
  return byBidder;
}

export function entryAt({ entryOf }: Parts, profile: readonly Bid[], bidder: number): Entry {
  return entryOf(profile[bidder].pool, profile.toSpliced(bidder, 1));
}

/**
 * Runs one auction on each profile of bids. Every bid competes in the base auction. What a bidder who does not enter
 * would have won stays unsold, so her decision changes nothing for the others. A simulation that needs only some
 * outcomes names their seats, `[auction, bidder]`, by `counted`.
 */
export function runAuctions(
  parts: Parts,
  bids: Float64Array,
  random: Random,
  counted: (seat: number) => boolean = () => true,
): Outcomes {
  const shape = { bidders: parts.poolOf.length, items: parts.items };
  const auctions = auctionCount(shape, bids);
  const outcomes = emptyOutcomes(shape, auctions);
  for (let auction = 0; auction < auctions; auction++) {
    const profile = profileAt(parts, bids, auction);
    baseBundles(parts, profile, randomOrder(shape.bidders, random)).forEach((bundle, bidder) => {
      const seat = auction * shape.bidders + bidder;
      if (!counted(seat) || !bundle.includes(1)) return;
      const payment = paymentOnEntry(entryAt(parts, profile, bidder), profile[bidder].values, bundle, parts.valuation);
      if (payment === undefined) return;
      entriesOf(shape, outcomes.allocation, auction, bidder).set(bundle);
      outcomes.payments[seat] = payment;
    });
  }
  return outcomes;
}
