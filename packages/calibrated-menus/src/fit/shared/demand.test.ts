import { product, rowAt, seededRandom, uniform } from "@exactbic/distributions";
import fc from "fast-check";
import { expect, test } from "vitest";
import { offerTo } from "../../exact/options/menu";
import { demandFor } from "./demand";

test("demand is the mean of the offers that the auction makes", () => {
  fc.assert(
    fc.property(
      fc.integer({ min: 1, max: 20 }),
      fc.constantFrom(1e-6, 0.01, 1),
      fc.nat(),
      (size, temperature, seed) => {
        const random = seededRandom(seed);
        const draw = (length) => Float64Array.from({ length }, () => random.uniform());
        const menu = { promises: draw(2 * size), prices: draw(size), temperature };
        const [types, chances] = [product([uniform(0, 1), uniform(0, 1)]).sample(30, random), draw(30)];
        const expected = { shares: new Float64Array(size), revenue: 0 };
        chances.forEach((chance, type) => {
          const { options, weights, price } = offerTo(menu, rowAt(types, type));
          for (const [at, option] of options.entries()) expected.shares[option] += chance * weights[at];
          expected.revenue += chance * price;
        });
        const { shares, revenue } = demandFor(menu, types, chances);
        expect(revenue).toBeCloseTo(expected.revenue, 7);
        expect([...shares]).toEqual([...expected.shares].map((share) => expect.closeTo(share, 7)));
      },
    ),
  );
});
