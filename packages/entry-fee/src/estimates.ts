import { pickRows, type Random, type Rows, rowCount, seededRandom } from "@exactbic/distributions";
import { entriesOf, type Outcomes, type Valuation } from "@exactbic/mechanisms";
import { zipProfiles } from "@exactbic/mechanisms/internal";
import { partsOf } from "./exact/entry-fee-auction";
import { operationsOf } from "./exact/operations";
import { rowsForBags } from "./exact/rings";
import { entryAt, type Parts, profileAt, runAuctions } from "./exact/run";
import type { EntryFeeTerms } from "./exact/terms";

// What an auction should do, from its public terms alone. Its synthetic types stand for the rivals and reference rows.

/** An estimate runs as many auctions as this many multiply-adds allow, within these limits. */
const WORK = 1e8;
const AUCTIONS = { fewest: 32, most: 2048 };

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

/** Profiles of synthetic bidders. They are the same at every call, so that two bids meet the same rivals. */
function syntheticAuctions(terms: EntryFeeTerms, valuation: Valuation) {
  const random = seededRandom("estimates");
  const { pools, poolOf } = terms.bidders;
  const affordable = Math.floor(WORK / operationsOf(terms, valuation).auction);
  const count = Math.max(AUCTIONS.fewest, Math.min(AUCTIONS.most, affordable));
  const bids = zipProfiles(poolOf.map((pool) => dealt(pools[pool].types, count, random)));
  return { count, bids, random, parts: syntheticParts(terms, valuation, random) };
}

/** What `bidder` can expect for `bid`: her chance of each item and of any, and her payment. */
export function expectedOutcome(terms: EntryFeeTerms, valuation: Valuation, bidder: number, bid: Float64Array) {
  const { count, bids, random, parts } = syntheticAuctions(terms, valuation);
  const shape = { bidders: parts.poolOf.length, items: parts.items };
  for (let auction = 0; auction < count; auction++) entriesOf(shape, bids, auction, bidder).set(bid);
  const { allocation, payments } = runAuctions(parts, bids, random, (seat) => seat % shape.bidders === bidder);
  const bundles = Array.from({ length: count }, (_, auction) => entriesOf(shape, allocation, auction, bidder));
  return {
    chances: Array.from(bid, (_, item) => bundles.filter((bundle) => bundle[item]).length / count),
    chanceToWin: bundles.filter((bundle) => bundle.includes(1)).length / count,
    price: payments.reduce((sum, payment) => sum + payment / count, 0),
  };
}

/** These quantiles of the fee that `bidder` faces. */
export function typicalFees(
  terms: EntryFeeTerms,
  valuation: Valuation,
  bidder: number,
  shares: readonly number[],
): number[] {
  const { count, bids, parts } = syntheticAuctions(terms, valuation);
  const fees = new Float64Array(count)
    .map((_, auction) => entryAt(parts, profileAt(parts, bids, auction), bidder).fee)
    .sort();
  return shares.map((share) => fees[Math.floor(share * count)]);
}
