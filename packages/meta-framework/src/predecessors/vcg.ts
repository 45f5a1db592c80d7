import { type Random, type Rows, rowAt, rowCount } from "@exactbic/distributions";
import { type VacancyMarket, vacancyMarket } from "@exactbic/entropy-regularized-matching";
import {
  addRow,
  auctionCount,
  emptyTable,
  entriesOf,
  expectedValue,
  type InterimTable,
  type Mechanism,
  prizeValues,
  type ReferenceAuction,
} from "@exactbic/mechanisms";
import type { Selection } from "../algorithms/algorithm-1";
import { ABSENT, type Charge, delivered, phaseTwo, selectAll, worthUnit } from "../algorithms/phase-two";
import { edgeWeights, type Weighing } from "../edges";
import { surrogateAuction } from "../meta-inputs/est-mechanism";
import { exPostPayment } from "../offer";
import { requireParameters } from "../parameters";
import type { BidderTerms } from "../prepare-reduction";
import { keepRows } from "../reduction-auction";
import { dealRows, rowsNeeded } from "../row-shares";
import { requireFittingTerms } from "../terms";

/** The public terms of replica-surrogate matching with VCG prices. */
export interface VcgTerms {
  /** R, a multiple of the number of surrogates. Each bidder has R − 1 reference rows of her own. */
  readonly replicas: number;
  /** β */
  readonly discount: number;
  /** `prices` are typical ones, from training rows. The real ones follow from the secret reference rows. */
  readonly bidders: readonly Omit<BidderTerms<unknown>, "state">[];
  readonly poolOf: readonly number[];
}

/** The matching of R − 1 replicas, with a seat left for the bidder. A dummy stands in for each negative weight. */
export function replicaMarket(weighing: Weighing, table: InterimTable, replicas: Rows): VacancyMarket {
  const columns = table.payments.length;
  const weights = edgeWeights(weighing, table, replicas).map((weight) => Math.max(weight, 0));
  return vacancyMarket({ weights, columns, capacity: (rowCount(replicas) + 1) / columns });
}

/** Her interim price for a selection: the VCG price, and her surrogate's discounted payment. */
function vcgPrice(
  { discount }: Weighing,
  table: InterimTable,
  prices: Float64Array,
  { surrogate, dummy }: Selection,
): number {
  return dummy ? 0 : prices[surrogate] + (1 - discount) * table.payments[surrogate];
}

/** Her seat in the max-weight matching. A dummy's seat is always one of price 0, since some seat is free. */
function vcgSelection(
  weighing: Weighing,
  table: InterimTable,
  market: VacancyMarket,
  report: Float64Array,
  random: Random,
): Selection {
  const weights = edgeWeights(weighing, table, { items: report.length, values: report });
  const surrogate = market.place(
    weights.map((weight) => Math.max(weight, 0)),
    random,
  );
  return { flag: true, kept: true, surrogate, dummy: weights[surrogate] < 0 };
}

function openVcg(terms: VcgTerms, auction: Mechanism, hands: readonly Rows[]): Pick<Mechanism, "sample" | "facing"> {
  const { valuation, items } = auction;
  const weighing = { valuation, discount: terms.discount };
  const markets: VacancyMarket[] = [];
  const marketOf = (bidder: number): VacancyMarket => {
    markets[bidder] ??= replicaMarket(weighing, terms.bidders[bidder].table, hands[bidder]);
    return markets[bidder];
  };
  const selector = (bidder: number, random: Random) => (report: Float64Array) =>
    vcgSelection(weighing, terms.bidders[bidder].table, marketOf(bidder), report, random);
  /** `report` and the worth `won` are in `unit`s. */
  const payment = (bidder: number, report: Float64Array, selection: Selection, won: number, unit = 1): number => {
    const { table } = terms.bidders[bidder];
    const value = expectedValue(table, selection.surrogate, prizeValues(valuation, { items, values: report }).values);
    return unit * exPostPayment(vcgPrice(weighing, table, marketOf(bidder).prices, selection) / unit, value, won);
  };
  return {
    async sample(bids, random) {
      auctionCount(auction, bids);
      const selections = await selectAll(
        auction,
        bids,
        hands.map((_, bidder) => selector(bidder, random)),
      );
      const charge: Charge = ({ auction: index, bidder, won }) => {
        const report = entriesOf(auction, bids, index, bidder);
        const unit = worthUnit(valuation, report);
        const type = unit === 1 ? report : report.map((bid) => bid / unit);
        return payment(bidder, type, selections[index][bidder], valuation.value(type, won), unit);
      };
      return phaseTwo(auction, selections, charge, random);
    },
    async facing(bidder, profiles, random) {
      const selectors = hands.map((_, other) => (other === bidder ? () => ABSENT : selector(other, random)));
      const { table } = await delivered(
        auction,
        bidder,
        terms.bidders[bidder].surrogates,
        await selectAll(auction, profiles, selectors),
        random,
      );
      return (reports) => {
        const outcomes = emptyTable(valuation, items, rowCount(reports));
        const values = prizeValues(valuation, reports);
        for (let row = 0; row < rowCount(reports); row++) {
          const selection = selector(bidder, random)(rowAt(reports, row));
          if (selection.dummy) continue;
          addRow(outcomes, row, table, selection.surrogate, 1);
          outcomes.payments[row] = payment(
            bidder,
            rowAt(reports, row),
            selection,
            expectedValue(outcomes, row, rowAt(values, row)),
          );
        }
        return outcomes;
      };
    },
  };
}

/**
 * The baseline of Section 3.1: she buys a surrogate by VCG, in a max-weight κ-to-1 matching (Definition 4.2) against
 * R − 1 replicas. Ties are broken symmetrically, so her surrogate is uniform, and no drop or flag is needed. Her price
 * is charged as in Algorithm 3. Her replicas set her own prices, so no two bidders ever share a reference row.
 */
export function vcgAuction(terms: VcgTerms, base: Mechanism): ReferenceAuction<readonly Rows[]> {
  const { replicas, discount, bidders, poolOf } = terms;
  const surrogates = bidders.map((bidder) => bidder.surrogates);
  requireFittingTerms(bidders, poolOf, base.valuation);
  requireParameters(
    { replicas, discount, referenceRows: replicas - 1, temperature: 1, dropRate: 0 },
    surrogates.map(rowCount),
  );
  const auction = surrogateAuction(() => base, surrogates, { flag: true }, base.valuation);
  const deal = { poolOf, shared: false };
  const described = {
    name: "replica-surrogate matching by VCG",
    bidders: auction.bidders,
    items: auction.items,
    valuation: base.valuation,
    guarantees: { truthful: "bic", rational: "ex-post" },
  } as const;
  const needs = { items: auction.items, referenceRows: rowsNeeded(deal, replicas - 1) };
  return {
    ...described,
    referenceRows: needs.referenceRows,
    sealCost: { operations: surrogates.reduce((sum, rows) => sum + 100 * replicas * rowCount(rows), 0), queries: 1 },
    seal: async (reference) => keepRows(needs, reference),
    open: (reference) => ({
      ...described,
      ...openVcg(terms, auction, dealRows(deal, replicas - 1, keepRows(needs, reference))),
    }),
  };
}
