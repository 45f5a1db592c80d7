import { additive, unitDemand } from "@exactbic/mechanisms";
import { expect, it } from "vitest";
import { offers } from "../offer";
import { algorithmThree, exPostPayment, softmaxDeals } from "./algorithm-3";

it.each([
  ["the same share of every outcome", 2, 8, 6, 1.5],
  ["at most her value, whatever rounding did to the price", 9, 8, 6, 6],
  ["nothing for nothing", 2, 0, 0, 0],
  ["nothing at a price of 0", 0, 0, 6, 0],
  ["a rebate flat", -2, 8, 6, -2],
])("charges %s", (_, price, value, won, expected) => {
  expect(exPostPayment(price, value, won)).toBe(expected);
});

it.each([4, Number.MAX_VALUE])("charges a bid of %d for each item its interim price on average", async (bid) => {
  const results = { allocation: Float64Array.of(1, 1), payments: Float64Array.of(9) };
  const auction = { bidders: 1, items: 2, valuation: additive, sample: async () => results };
  const deal = { price: 3, value: ([first, second]) => (first + second) / 2 };
  const selections = [[{ flag: true, kept: true, surrogate: 0, dummy: false }]];
  const { payments } = await algorithmThree(auction, Float64Array.of(bid, bid), selections, () => deal);
  expect(payments[0]).toBeCloseTo(6, 12);
});

it("deals each bidder the price and value of her own market's offer", () => {
  const table = { prizes: 1, chances: Float64Array.of(0.25, 1), payments: Float64Array.of(0.1, 0.6) };
  const edges = { valuation: unitDemand, discount: 0.5, table };
  const [dealOf, report] = [softmaxDeals(), Float64Array.of(0.8)];
  for (const price of [0.1, 0.3, 1e6]) {
    const market = { edges, prices: Float64Array.of(0, price), temperature: 0.2 };
    const [deal, offer] = [dealOf({ market }, report), offers(market)(report)];
    expect([deal.price, deal.value(report)]).toEqual([offer.phaseOnePayment + offer.phaseTwoPayment, offer.value]);
    expect(deal.value(Float64Array.of(Infinity))).toBe(Infinity);
  }
});
