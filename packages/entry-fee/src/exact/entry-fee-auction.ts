import { InputError, type Rows, rowCount, sliceRows } from "@exactbic/distributions";
import { requireValues } from "@exactbic/distributions/internal";
import { additive, type Mechanism, type ReferenceAuction, type Valuation } from "@exactbic/mechanisms";
import { requireReferenceRows } from "@exactbic/mechanisms/internal";
import { baseFor } from "./base-for";
import { entryOnBags, entryOnRealRivals, freeEntry } from "./entry";
import { operationsOf } from "./operations";
import { rowsForBags } from "./rings";
import { type Parts, runAuctions } from "./run";
import { baseTermsOf, type EntryFeeTerms, requireSound } from "./terms";

/** The reference rows of each distribution. A DSIC auction has none. */
export interface EntryFeeSecret {
  readonly rows: readonly Rows[];
}

export function partsOf(terms: EntryFeeTerms, valuation: Valuation, reference: readonly Rows[]): Parts {
  const base = baseFor(baseTermsOf(terms), valuation);
  const judged = terms.bagSize > 1 ? entryOnBags(terms, base, valuation, reference) : entryOnRealRivals(terms, base);
  const entryOf = terms.chargesFee ? judged : freeEntry(base);
  return { poolOf: terms.bidders.poolOf, items: terms.units.length, valuation, base, entryOf };
}

/**
 * The entry-fee auction with these terms. It is DSIC if its bag holds the real rivals alone, and BIC otherwise. Nobody
 * pays more than her bid for what she won.
 *
 * Proof. Given her bag, a bidder's fee f is fixed and the real rivals are a uniform member. If she enters with any bid,
 * she pays f on average on top of the base prices, and the base auction gives her values v at most U(v) on average.
 * So no bid is worth more than max(U(v) − f, 0), and the truth is worth exactly that.
 */
export function entryFeeAuction(
  terms: EntryFeeTerms,
  valuation: Valuation = additive,
): ReferenceAuction<EntryFeeSecret> {
  requireSound(terms);
  const { units, costs, bidders, bagSize } = terms;
  const dominant = bagSize === 1;
  const declared = {
    name: dominant ? "entry-fee" : "entry-fee-bic",
    bidders: bidders.poolOf.length,
    items: units.length,
    valuation,
    guarantees: { truthful: dominant ? "dsic" : "bic", rational: "ex-post" },
    ...(units.some((count) => count > 1) && { units }),
    ...(costs.some((cost) => cost > 0) && { costs }),
  } as const;
  const referenceRows = { poolOf: bidders.poolOf, pools: rowsForBags(bidders, bagSize) };
  const operations = operationsOf(terms, valuation);

  function open({ rows }: EntryFeeSecret): Mechanism {
    const fits = (needed: number, pool: number): boolean =>
      rows[pool].items === declared.items && rowCount(rows[pool]) === needed;
    if (rows.length !== (dominant ? 0 : bidders.pools.length) || !(dominant || referenceRows.pools.every(fits))) {
      throw new InputError("The reference rows do not fill the bags. Learn the auction again.");
    }
    for (const own of rows) requireValues("The reference rows", own);
    const parts = partsOf(terms, valuation, rows);
    return {
      ...declared,
      auctionCost: { operations: operations.auction, queries: 0 },
      sample: async (bids, random) => runAuctions(parts, bids, random),
    };
  }

  function forTurnout(turnout: number): Mechanism {
    const poolOf = new Array<number>(turnout).fill(0);
    return entryFeeAuction({ ...terms, bidders: { ...bidders, poolOf } }, valuation).open({ rows: [] });
  }

  return {
    ...declared,
    referenceRows,
    sealCost: { operations: operations.opening + operations.auction, queries: 0 },
    async seal(reference) {
      if (dominant) return { rows: [] };
      requireReferenceRows({ items: declared.items, referenceRows }, reference);
      const rows = referenceRows.pools.map((count, pool) => sliceRows(reference[pool], 0, count));
      return { rows: rows.map(({ items, values }) => ({ items, values: values.slice() })) };
    },
    open,
    ...(dominant && bidders.pools.length === 1 && { forTurnout }),
  };
}
