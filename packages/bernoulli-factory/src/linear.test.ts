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
