import { pickRows, rowAt } from "@exactbic/distributions";
import { enumerateInterim } from "@exactbic/mechanisms";
import { clearingPrices, offers } from "@exactbic/meta-framework";
import { expect, it } from "vitest";
import { softmaxMarket, TEMPERATURE, twoValues } from "./two-values";

const near = (values, digits) => Array.from(values, (value) => expect.closeTo(value, digits));
const counts = [9, 12, 10, 11, 8, 10, 13, 7];
const shares = Float64Array.from(counts, (count) => count / 80);
const { base, values, table, baseRevenue } = await twoValues(3);
const edges = { table, valuation: base.valuation, discount: 0 };

it("has the table and the revenue of a full enumeration", async () => {
  const [whole] = await enumerateInterim(base, [values.types, values.types]);
  expect([...table.chances, ...table.payments]).toEqual(near([...whole.chances, ...whole.payments], 12));
  expect(baseRevenue).toBeCloseTo(3 * 1.25, 12);
});

it("has the prices and the demand of the general code", async () => {
  const market = await softmaxMarket();
  const prices = market.clearingPrices(shares);
  const rows = pickRows(
    values.types,
    counts.flatMap((count, type) => new Array(count).fill(type)),
  );
  expect([...prices]).toEqual(near(clearingPrices(rows, { edges, temperature: TEMPERATURE }), 2));

  const others = shares.toReversed();
  const demand = new Float64Array(8);
  others.forEach((share, type) => {
    const { real, dummy } = offers({ edges, prices, temperature: TEMPERATURE })(rowAt(values.types, type));
    for (const surrogate of demand.keys()) demand[surrogate] += share * (real[surrogate] + dummy[surrogate]);
  });
  expect([...market.demand(prices, others)]).toEqual(near(demand, 12));
});
