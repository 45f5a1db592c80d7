import { rowsFrom } from "@exactbic/distributions";
import fc from "fast-check";
import { expect, it } from "vitest";
import { emptyResponses } from "./base-auction";
import { respondPlainly, respondToItemPrices } from "./item-prices";

it("gives the same bits on the kernel as in plain code", () => {
  const amount = fc.oneof(fc.nat(3), fc.double({ min: 0, max: 1e100, noNaN: true }));
  const problems = fc.integer({ min: 1, max: 70 }).chain((items) => {
    const row = fc.array(amount, { minLength: items, maxLength: items });
    return fc.tuple(row, row, fc.array(row, { minLength: 1, maxLength: 150, size: "max" }));
  });
  fc.assert(
    fc.property(problems, ([prices, costs, types]) => {
      const [fast, plain] = [respondToItemPrices, respondPlainly].map((respond) => {
        const responses = emptyResponses(types.length);
        respond(Float64Array.from(prices), costs, rowsFrom(types), responses);
        return responses;
      });
      expect(fast).toEqual(plain);
    }),
    { numRuns: 40 },
  );
});
