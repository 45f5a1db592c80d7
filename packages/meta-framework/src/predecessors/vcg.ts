import { type Random, type Rows, rowAt, rowCount } from "@exactbic/distributions";
import { type VacancyMarket, vacancyMarket } from "@exactbic/entropy-regularized-matching";
import {
  auctionCount,
  expectedValue,
  type InterimTable,
  type Mechanism,
  prizeValues,
  type ReferenceAuction,
} from "@exactbic/mechanisms";
import { addRow, emptyTable } from "@exactbic/mechanisms/internal";
import { algorithmThree, exPostPayment, type InterimDeal } from "../algorithms/algorithm-3";
import { type Selection, selectAll } from "../algorithms/selection";
import { edgeWeights, type Weighing } from "../edges";
import { deliveredAgainst } from "../interim-rule";
import type { Estimate } from "../meta-inputs/est-mechanism";
import { requireMultiple, requireRates } from "../parameters";
import { noSharing, rowShares } from "../row-shares";
import { type BaseAuction, describeReduction, type SurrogateAuction, surrogateAuction } from "../surrogate-auction";
import { type BidderTerms, requireFittingTerms } from "../terms";

/** The public terms of replica-surrogate matching with VCG prices. */
export interface VcgTerms {
  /** R, a multiple of the number of surrogates. Each bidder has R − 1 reference rows of her own. */
  readonly replicas: number;
  /** β. At 1 a weight is a value, and the matching keeps the base auction's welfare. */
  readonly discount: number;
  /** `prices` are typical ones, from training rows. The real ones follow from the secret reference rows. */
  readonly bidders: readonly Omit<BidderTerms<unknown>, "state">[];
  readonly poolOf: readonly number[];
  /** What ESTMECHANISM replaced in the base auction, if anything. */
  readonly estimate?: Estimate;
}

/** The matching of R − 1 replicas, with a seat left for the bidder. A dummy stands in for each negative weight. */
export function replicaMatching(weighing: Weighing, table: InterimTable, replicas: Rows): VacancyMarket {
  const columns = table.payments.length;
  const weights = edgeWeights(weighing, table, replicas).map((weight) => Math.max(weight, 0));
  return vacancyMarket({ weights, columns, capacity: (rowCount(replicas) + 1) / columns });
}

/** The terms that one bidder faces. */
interface VcgMarket extends Weighing {
  readonly table: InterimTable;
  readonly matching: VacancyMarket;
}

/** Her seat in the max-weight matching. A dummy's seat is always one of price 0, since some seat is free. */
function selectByVcg(market: VcgMarket, report: Float64Array, random: Random): Selection<VcgMarket> {
  const weights = edgeWeights(market, market.table, { items: report.length, values: report });
  const surrogate = market.matching.place(
    weights.map((weight) => Math.max(weight, 0)),
    random,
  );
  return { flag: true, kept: true, surrogate, dummy: weights[surrogate] < 0, market };
}

/** She holds one surrogate for sure, for its VCG price and its discounted payment. A dummy is free. */
function vcgDeal({ surrogate, dummy, market: { table, matching, discount } }: Selection<VcgMarket>): InterimDeal {
  return {
    price: dummy ? 0 : matching.prices[surrogate] + (1 - discount) * table.payments[surrogate],
    value: (prizes) => (dummy ? 0 : expectedValue(table, surrogate, prizes)),
  };
}

function openVcg(
  { discount, bidders }: VcgTerms,
  auction: SurrogateAuction,
  replicas: readonly Rows[],
): Pick<Mechanism, "sample" | "facing"> {
  const { valuation, items } = auction;
  const weighing = { valuation, discount };
  const markets: VcgMarket[] = [];
  const selector = (bidder: number, random: Random) => (report: Float64Array) => {
    const { table } = bidders[bidder];
    markets[bidder] ??= { ...weighing, table, matching: replicaMatching(weighing, table, replicas[bidder]) };
    return selectByVcg(markets[bidder], report, random);
  };
  return {
    async sample(bids, random) {
      auctionCount(auction, bids);
      const selectors = bidders.map((_, bidder) => selector(bidder, random));
      return algorithmThree(auction, bids, await selectAll(auction, bids, selectors), vcgDeal, random);
    },
    async facing(bidder, profiles, random) {
      const delivered = await deliveredAgainst(auction, selector, { bidder, profiles }, random);
      return (reports) => {
        const outcomes = emptyTable(valuation, items, rowCount(reports));
        const values = prizeValues(valuation, reports);
        for (let row = 0; row < rowCount(reports); row++) {
          const selection = selector(bidder, random)(rowAt(reports, row));
          if (selection.dummy) continue;
          addRow(outcomes, row, delivered.table, selection.surrogate, 1);
          const [{ price, value }, prizes] = [vcgDeal(selection), rowAt(values, row)];
          outcomes.payments[row] = exPostPayment(price, value(prizes), expectedValue(outcomes, row, prizes));
        }
        return outcomes;
      };
    },
  };
}

/**
 * The reduction of Section 3.1: she buys a surrogate by VCG, in a max-weight κ-to-1 matching (Definition 4.2) against
 * R − 1 replicas. Ties are broken symmetrically, so her surrogate is uniform, and no drop or flag is needed. Her price
 * is charged by Algorithm 3.
 */
export function vcgAuction(terms: VcgTerms, base: BaseAuction): ReferenceAuction<readonly Rows[]> {
  const { replicas, discount, bidders, poolOf, estimate = { flag: true } } = terms;
  const surrogates = bidders.map((bidder) => bidder.surrogates);
  requireFittingTerms(bidders, poolOf, base.valuation);
  requireRates({ discount });
  for (const rows of surrogates) requireMultiple(replicas, rowCount(rows));
  const auction = surrogateAuction(base, surrogates, estimate);
  const described = describeReduction("replica-surrogate matching by VCG", auction, { exPost: true });
  const { perBidder, ...sealing } = rowShares(noSharing(poolOf), replicas - 1, auction.items);
  return {
    ...described,
    ...sealing,
    sealCost: { operations: surrogates.reduce((sum, rows) => sum + 100 * replicas * rowCount(rows), 0), queries: 1 },
    open: (secret) => ({ ...described, ...openVcg(terms, auction, perBidder(secret)) }),
  };
}
