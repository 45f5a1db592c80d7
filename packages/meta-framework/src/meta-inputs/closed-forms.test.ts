import { rowsFrom, seededRandom } from "@exactbic/distributions";
import { additive, kDemand } from "@exactbic/mechanisms";
import { expect, it } from "vitest";
import { offers } from "../offer";
import { closedFormMatch } from "./closed-forms";

function market(valuation, prizes, chances) {
  const table = { prizes, chances: Float64Array.from(chances), payments: Float64Array.of(0.6, 0.9) };
  return {
    edges: { valuation, table, discount: 0.1, exact: true },
    prices: Float64Array.of(0, 0.07),
    temperature: 0.01,
  };
}

it("matches a bid by the law that it is charged for, however rounding blurs its weights", async () => {
  // The surrogates differ in the second item alone, which a large bid for the first drowns.
  const tied = market(additive, 2, [0.75, 0.25, 0.75, 0.75]);
  for (let large = 1; large < 1e18; large *= 3) {
    const report = Float64Array.of(large, 0.65);
    let share = 0;
    const spy = {
      coin: () => true,
      weightedIndex(weights) {
        share = weights[0] / weights.reduce((sum, weight) => sum + weight);
        return 0;
      },
    };
    await closedFormMatch(tied, spy)(rowsFrom([report]));
    expect(share).toBeCloseTo(offers(tied)(report).real[0], 9);
  }
});

it("matches a bid whose value for a bundle overflows", async () => {
  const match = closedFormMatch(market(kDemand(2), 3, [0.5, 0.5, 0, 0, 0, 1]), seededRandom(1));
  expect(await match(rowsFrom([[Number.MAX_VALUE, Number.MAX_VALUE]]))).toHaveLength(1);
});
