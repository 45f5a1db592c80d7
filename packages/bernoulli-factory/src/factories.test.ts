import { seededRandom } from "@exactbic/distributions";
import { expectMean } from "@exactbic/testing";
import { describe, expect, test } from "vitest";
import { coinFromSamples, knownCoin } from "./coin";
import { average, complement, exponential, power, product } from "./factories";
import { expectCoin, hiddenCoin } from "./laws.fixture";

describe.each([0, 0.3, 1])("at p = %d", (p) => {
  const coin = hiddenCoin(p);

  test("a coin, its complement and an average use one sample, and a known coin none", () => {
    expectMean(expectCoin(coin, p), 1);
    expectMean(expectCoin(complement(coin), 1 - p), 1);
    expectMean(expectCoin(average([coin, hiddenCoin(0), hiddenCoin(0.9)]), (p + 0.9) / 3), 1);
    expectMean(expectCoin(knownCoin(p), p), 0);
  });

  test("products and powers stop at the first tails", () => {
    expectMean(expectCoin(product([coin, hiddenCoin(0.6)]), 0.6 * p), 1 + p);
    expectMean(expectCoin(power(coin, 3), p ** 3), 1 + p + p * p);
    expectMean(expectCoin(power(coin, 0), 1), 0);
    expectMean(expectCoin(power(coin, 1.5), p ** 1.5), 1 + Math.sqrt(p));
  });

  test("a root", () => {
    expectCoin(power(coin, 0.8), p ** 0.8);
  });

  test("the exponential", () => {
    const chance = Math.exp(-2.5 * (1 - p));
    expectMean(expectCoin(exponential(coin, 2.5), chance), p === 1 ? 2.5 : (1 - chance) / (1 - p));
  });
});

test("a coin from bounded samples has their rescaled mean", () => {
  expectCoin(
    coinFromSamples((random) => 4 * random.uniform() ** 2 - 1, [-2, 3]),
    (1 / 3 + 2) / 5,
  );
});

test("bad input is refused", () => {
  const coin = hiddenCoin(0.5);
  expect(() => coinFromSamples(() => 2).flip(seededRandom(1))).toThrow(/outside \[0, 1\]/);
  expect(() => coinFromSamples(() => Number.NaN).flip(seededRandom(1))).toThrow(/NaN/);
  expect(() => coinFromSamples(() => 0, [1, 1])).toThrow(/Bounds/);
  expect(() => knownCoin(1.5)).toThrow(/from 0 to 1/);
  expect(() => average([])).toThrow(/at least one/);
  expect(() => power(coin, -1)).toThrow(/exponent/);
  expect(() => exponential(coin, Infinity)).toThrow(/rate/);
});
