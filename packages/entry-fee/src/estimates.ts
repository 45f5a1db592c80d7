import { pickRows, type Random, type Rows, rowCount, seededRandom } from "@exactbic/distributions";
import type { Outcomes, Valuation } from "@exactbic/mechanisms";
import { zipProfiles } from "@exactbic/mechanisms/internal";
import { bidFrom } from "./exact/base-auction";
import { paymentOnEntry } from "./exact/entry";
import { partsOf } from "./exact/entry-fee-auction";
import { operationsOf } from "./exact/operations";
import { rowsForBags } from "./exact/rings";
import { baseBundles, entryAt, type Parts, profileAt, randomOrder, runAuctions } from "./exact/run";
import type { EntryFeeTerms } from "./exact/terms";

// What an auction should do, from its public terms alone. Its synthetic types stand for the rivals and reference rows.

/** An estimate runs as many auctions as this many multiply-adds allow, within these limits. */
const WORK = 1e8;
const AUCTIONS = { fewest: 32, most: 1024 };

/** `count` of the types, each about equally often, in a random order. */
function dealt(types: Rows, count: number, random: Random): Rows {
  const length = Math.ceil(count / rowCount(types)) * rowCount(types);
  const order = Array.from({ length }, (_, row) => row % rowCount(types));
  random.shuffle(order);
  return pickRows(types, order.slice(0, count));
}

function syntheticParts(terms: EntryFeeTerms, valuation: Valuation, random: Random): Parts {
  const { bidders, bagSize } = terms;
  const reference = rowsForBags(bidders, bagSize).map((count, pool) => dealt(bidders.pools[pool].types, count, random));
  return partsOf(terms, valuation, reference);
}

/** The auction with synthetic reference rows. It works out the outcomes of the `counted` seats alone. */
export function simulatedAuction(terms: EntryFeeTerms, valuation: Valuation, random: Random) {
  const parts = syntheticParts(terms, valuation, random);
  return {
    operations: operationsOf(terms, valuation).auction,
    run: (bids: Float64Array, counted: (seat: number) => boolean): Outcomes =>
      runAuctions(parts, bids, random, counted),
  };
}

/** Profiles of synthetic bidders, and what `bidder` faces in each. Her own places in them are never read. */
function rivalsOf(terms: EntryFeeTerms, valuation: Valuation, bidder: number) {
  const random = seededRandom("estimates");
  const { pools, poolOf } = terms.bidders;
  const affordable = Math.floor(WORK / operationsOf(terms, valuation).auction);
  const count = Math.max(AUCTIONS.fewest, Math.min(AUCTIONS.most, affordable));
  const bids = zipProfiles(poolOf.map((pool) => dealt(pools[pool].types, count, random)));
  let parts = syntheticParts(terms, valuation, random);
  const auctions = Array.from({ length: count }, (_, auction) => {
    // The secret rows are not known, so the estimate is over many draws of them.
    if (terms.bagSize > 1 && auction % terms.bagSize === terms.bagSize - 1)
      parts = syntheticParts(terms, valuation, random);
    const profile = profileAt(parts, bids, auction);
    return { profile, order: randomOrder(poolOf.length, random), entry: entryAt(parts, profile, bidder) };
  });
  return { valuation, bidder, parts, auctions };
}

const lastRivals = new WeakMap<EntryFeeTerms, ReturnType<typeof rivalsOf>>();

/** Bidders of one distribution meet the same rivals, at every bid. The last ones are kept, for a page that tries many bids. */
function sharedRivals(terms: EntryFeeTerms, valuation: Valuation, own: number): ReturnType<typeof rivalsOf> {
  const { poolOf } = terms.bidders;
  const [bidder, last] = [poolOf.indexOf(poolOf[own]), lastRivals.get(terms)];
  const rivals = last?.bidder === bidder && last.valuation === valuation ? last : rivalsOf(terms, valuation, bidder);
  lastRivals.set(terms, rivals);
  return rivals;
}

/** What `own` can expect for `values`: her chance of each item and of any, and her payment. */
export function expectedOutcome(terms: EntryFeeTerms, valuation: Valuation, own: number, values: Float64Array) {
  const { bidder, parts, auctions } = sharedRivals(terms, valuation, own);
  const bid = bidFrom(parts.poolOf[bidder], values);
  const wins = auctions.flatMap(({ profile, order, entry }) => {
    const bundle = baseBundles(parts, profile.with(bidder, bid), order)[bidder];
    const payment = bundle.includes(1) ? paymentOnEntry(entry, bid.values, bundle, valuation) : undefined;
    return payment === undefined ? [] : [{ bundle, payment }];
  });
  return {
    chances: Array.from(values, (_, item) => wins.filter(({ bundle }) => bundle[item]).length / auctions.length),
    chanceToWin: wins.length / auctions.length,
    price: wins.reduce((sum, { payment }) => sum + payment / auctions.length, 0),
  };
}

/** These quantiles of the fee that `own` faces. */
export function typicalFees(
  terms: EntryFeeTerms,
  valuation: Valuation,
  own: number,
  shares: readonly number[],
): number[] {
  const fees = Float64Array.from(sharedRivals(terms, valuation, own).auctions, ({ entry }) => entry.fee).sort();
  return shares.map((share) => fees[Math.floor(share * fees.length)]);
}
