import { summarise } from "@exactbic/testing";
import { expect, test } from "vitest";
import { expectCoin, hiddenCoin } from "./laws.fixture";
import { add, linear, subtract } from "./linear";

test.each([
  [0, 2, 0.2],
  [0, 3, 1],
  [0.2, 2, 0.2],
  [0.4, 2, 0.2],
  [0.05, 10, 0.5],
  [0.9, 1.001, 0.09],
  [1, 0.7, 0.3],
  [1, 1, 0.1],
])("p = %d times %d, with slack %d, within Huber's cost", (p, factor, slack) => {
  const samples = expectCoin(linear(hiddenCoin(p), factor, slack), factor * p);
  expect(summarise(samples).mean).toBeLessThanOrEqual((9.5 * factor) / slack);
});

test.each([
  [0, 0],
  [0.3, 0.45],
  [0, 0.7],
])("%d plus %d", (p, q) => {
  expectCoin(add(hiddenCoin(p), hiddenCoin(q), 0.25), p + q);
});

test.each([
  [1, 0],
  [0.7, 0.45],
  [1, 0.6],
])("%d minus %d", (p, q) => {
  expectCoin(subtract(hiddenCoin(p), hiddenCoin(q), 0.25), p - q);
});

test("a slack of 0 is refused", () => {
  expect(() => linear(hiddenCoin(0.5), 2, 0)).toThrow(/slack/);
});

test.each([-1, 1.5, Number.NaN])("a slack of %d is refused too", (slack) => {
  expect(() => linear(hiddenCoin(0.5), 2, slack)).toThrow(/slack/);
});

test("a factor of 1 flips the coin once", () => {
  expect(new Set(expectCoin(linear(hiddenCoin(0.4), 1, 0.1), 0.4, 500))).toEqual(new Set([1]));
});

// Heads is so rare by then that no tally would show a wrong step.
test("when many flips are owed, the factor grows by what the thinning coin takes, and the slack halves", () => {
  const thinnings = [];
  // With this draw each tails adds ⌊log 1e6 / log C⌋ flips to those owed.
  const random = { uniform: () => 1e-6, coin: (chance) => thinnings.push(chance) < 3 };
  const tails = { flip: () => ({ heads: false, samples: 2 }) };
  expect(linear(tails, 2, 0.4).flip(random)).toEqual({ heads: false, samples: 2 * 3 });
  // The limits are 11.5, 23 and 46, and the factors 2, 2.4 and 2.64.
  expect(thinnings).toEqual([1.2 ** -(1 + 19), 1.1 ** -(20 + 15), 1.05 ** -(35 + 14)]);
});
