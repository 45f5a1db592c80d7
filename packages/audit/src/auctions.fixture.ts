import { type Distribution, product, type Rows, uniform } from "@exactbic/distributions";
import { additive, blackBox, type Mechanism, type ReferenceAuction } from "@exactbic/mechanisms";

export function uniformValues(bidders: number, items: number, high = 1): Distribution[] {
  return new Array<Distribution>(bidders).fill(product(Array.from({ length: items }, () => uniform(0, high))));
}

/** One bidder and one item: a bid b wins with chance b, at most 1, and pays what `price` asks. */
function lotteryAt(price: (bid: number) => number): Mechanism {
  return blackBox({
    bidders: 1,
    items: 1,
    lottery: (bids) => ({
      allocation: bids.map((bid) => Math.min(1, bid)),
      payments: bids.map((bid) => price(Math.min(1, bid))),
    }),
  });
}

/**
 * Charges b² times the mean of `rows` reference values, plus `bias`. On U[0, 1] that is the truthful b² / 2 in
 * expectation over the rows if there is no bias, and untruthful on any one set of rows.
 */
export function estimatedPrice(rows: number, { bias = 0, operations = 0 } = {}): ReferenceAuction<number> {
  return {
    name: "estimated price",
    bidders: 1,
    items: 1,
    valuation: additive,
    guarantees: { truthful: "bic", rational: "interim" },
    referenceRows: { poolOf: [0], pools: [rows] },
    sealCost: { operations, queries: 0 },
    seal: async ([{ values }]: readonly Rows[]) => values.reduce((sum, value) => sum + value) / rows,
    open: (mean) => lotteryAt((bid) => bid * bid * (mean + bias)),
  };
}

/** The same auction without its lottery. */
export function samplesOnly(mechanism: Mechanism): Mechanism {
  const { name, bidders, items, valuation, guarantees, sample } = mechanism;
  return { name, bidders, items, valuation, guarantees, sample };
}
