import { rowsFrom } from "@exactbic/distributions";
import { additive, unitDemand } from "@exactbic/mechanisms";
import { expect, it } from "vitest";
import { greatestValue, paymentOnEntry } from "./entry";

const menuOf = (utility, price = 0) => ({ utility: () => utility, price: () => price });
function pays(fee, menu, others, bid = 100) {
  const bag = [menu, ...others.map((utility) => menuOf(utility))];
  return paymentOnEntry({ fee, menu, bag }, Float64Array.of(bid), Float64Array.of(1), additive);
}

it("lets her in at a mean utility of the fee or more, and charges the fee in proportion to her utility", () => {
  expect([2, 4, 4.01].map((fee) => pays(fee, menuOf(6, 10), [2]))).toEqual([13, 16, undefined]);
  expect(pays(0, menuOf(0, 10), [0])).toBe(10);
});

it("judges a bag alike, to the bit, whichever member is real", () => {
  const fee = (0.1 + 0.2 + 0.3) / 3;
  expect((0.3 + 0.2 + 0.1) / 3).toBeLessThan(fee);
  expect([pays(fee, menuOf(0.1), [0.2, 0.3]), pays(fee, menuOf(0.3), [0.2, 0.1])]).not.toContain(undefined);
});

it("never charges above her bid, and sells nothing at a price that is above it by more than rounding", () => {
  expect([5, 5 + 1e-14, 5 + 1e-9].map((price) => pays(0, menuOf(0, price), [], 5))).toEqual([5, 5, undefined]);
  expect(pays(0, menuOf(0, 0), [], 0)).toBe(0);
});

it("bounds what any type would pay for any bundle", () => {
  const types = rowsFrom([
    [1, 2],
    [4, 3],
    [2, 2],
  ]);
  expect(greatestValue(types, { ...unitDemand, lipschitz: 2 })).toBe(14);
  expect(greatestValue(types, { lipschitz: 1, value: (_, [first, second]) => 50 * first * second })).toBe(50);
});
