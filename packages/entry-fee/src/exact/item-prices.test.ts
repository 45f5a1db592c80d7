import { rowsFrom } from "@exactbic/distributions";
import fc from "fast-check";
import { expect, it, vi } from "vitest";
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

it("responds alike without WebAssembly", async () => {
  vi.stubGlobal("WebAssembly", undefined);
  vi.resetModules();
  const responses = emptyResponses(1);
  (await import("./item-prices")).respondToItemPrices(Float64Array.of(2, 5), [0.5, 0], rowsFrom([[3, 4]]), responses);
  vi.unstubAllGlobals();
  expect([...responses.utilities, ...responses.profits]).toEqual([1, 1.5]);
});

it("makes room for more types than one page of memory holds", () => {
  const types = { items: 1, values: Float64Array.from({ length: 50_001 }, (_, type) => type) };
  const responses = emptyResponses(50_001);
  respondToItemPrices(Float64Array.of(2), [0.5], types, responses);
  expect([responses.utilities.at(-1), responses.profits.at(-1)]).toEqual([49_998, 1.5]);
});
