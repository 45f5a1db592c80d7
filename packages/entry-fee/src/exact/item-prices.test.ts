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

it("runs on one instance of the kernel, which makes room for many types and for many items", async () => {
  const instances = vi.spyOn(WebAssembly.Instance.prototype, "exports", "get");
  vi.resetModules();
  const fresh = await import("./item-prices");
  for (const [count, items] of [
    [1, 5000],
    [100_001, 1],
  ]) {
    const types = { items, values: new Float64Array(count * items).fill(3) };
    const responses = emptyResponses(count);
    fresh.respondToItemPrices(new Float64Array(items).fill(2), new Array(items).fill(0.5), types, responses);
    expect([responses.utilities.at(-1), responses.profits.at(-1)]).toEqual([items, 1.5 * items]);
  }
  expect(instances).toHaveBeenCalledOnce();
  instances.mockRestore();
});
