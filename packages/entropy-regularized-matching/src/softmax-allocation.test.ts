import fc from "fast-check";
import { expect, test } from "vitest";
import { softmaxAllocation } from "./softmax-allocation";

test("it is Definition 4.4", () => {
  const { real, dummy, surplus } = softmaxAllocation([0.4, -0.2], [0.1, 0], 0.5);
  const terms = [0.3, -0.2, -0.1, 0].map((utility) => Math.exp(utility / 0.5));
  const total = terms.reduce((a, b) => a + b);
  expect([...real, ...dummy]).toEqual(terms.map((term) => expect.closeTo(term / total, 14)));
  expect(surplus).toBeCloseTo(0.5 * Math.log(total), 14);
});

test("the chances sum to 1 and attain the surplus, however cold", () => {
  const number = fc.double({ min: -50, max: 50, noNaN: true });
  const columns = fc.array(fc.tuple(number, number), { minLength: 1 });
  fc.assert(
    fc.property(columns, fc.integer({ min: -9, max: 2 }), fc.boolean(), (pairs, power, dummies) => {
      const [weights, prices] = [0, 1].map((side) => pairs.map((pair) => pair[side]));
      const { real, dummy, surplus } = softmaxAllocation(weights, prices, 10 ** power, { dummies });
      const worth = (chance, utility) => (chance > 0 ? chance * (utility - 10 ** power * Math.log(chance)) : 0);
      const value = weights.reduce((sum, w, j) => sum + worth(real[j], w - prices[j]) + worth(dummy[j], -prices[j]), 0);
      expect([...real, ...dummy].reduce((a, b) => a + b)).toBeCloseTo(1, 13);
      expect(value).toBeCloseTo(surplus, 10);
      expect(dummies || dummy.every((chance) => chance === 0)).toBe(true);
    }),
  );
});

test("bad input is refused", () => {
  expect(() => softmaxAllocation([], [], 1)).toThrow(RangeError);
  expect(() => softmaxAllocation([1, 2], [0], 1)).toThrow("prices must have 2 entries");
  expect(() => softmaxAllocation([1, NaN], [0, 0], 1)).toThrow("weights[1]");
  expect(() => softmaxAllocation([1], [0], 0)).toThrow("temperature");
  expect(() => softmaxAllocation([1e308], [-1e308], 1)).toThrow("overflows");
});
