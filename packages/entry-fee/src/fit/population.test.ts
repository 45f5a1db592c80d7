import { columnsOf, product, rowsFrom, seededRandom, trainingFrom, uniform } from "@exactbic/distributions";
import fc from "fast-check";
import { expect, it } from "vitest";
import { bestReserve, fitMarginal } from "./marginals";
import { fitPopulation } from "./population";
import { mean, variance } from "./statistics";

function correlationOfTypes(rows) {
  const [first, second] = columnsOf(fitPopulation(trainingFrom(rows)).types(2000, seededRandom(2)));
  const covariance = mean(first.map((value, type) => value * second[type])) - mean(first) * mean(second);
  return covariance / Math.sqrt(variance(first) * variance(second));
}

it("recombines independent items, and keeps a dependence of either sign", () => {
  expect(
    Math.abs(correlationOfTypes(product(new Array(8).fill(uniform(0, 1))).sample(30, seededRandom(1)))),
  ).toBeLessThan(0.1);
  const line = (slope) => rowsFrom(Array.from({ length: 100 }, (_, row) => [row, 100 + slope * row]));
  expect(correlationOfTypes(line(1))).toBeGreaterThan(0.9);
  expect(correlationOfTypes(line(-1))).toBeLessThan(-0.75);
});

it("keeps discrete values as they are, and spreads a few round ones", () => {
  expect(new Set(fitMarginal(Float64Array.of(1, 2, 2, 1, 2, 1)))).toEqual(new Set([1, 2]));
  expect(new Set(fitMarginal(Float64Array.of(10, 15, 15, 20, 20, 25, 30))).size).toBeGreaterThan(100);
});

it("gives ascending, finite quantiles near the values for any sample", () => {
  const value = fc.oneof(fc.nat(3), fc.double({ min: 0, max: 1e100, noNaN: true }));
  fc.assert(
    fc.property(fc.array(value, { minLength: 1, maxLength: 30 }), (values) => {
      const quantiles = fitMarginal(Float64Array.from(values));
      expect(quantiles.every((each, at) => each >= (quantiles[at - 1] ?? 0) && each <= 3 * Math.max(...values))).toBe(
        true,
      );
    }),
  );
});

it("finds the reserve that brute force finds, for any values, cost and turnout", () => {
  const sample = fc.array(fc.nat(9), { minLength: 1, maxLength: 6 }).map((values) => Float64Array.from(values).sort());
  fc.assert(
    fc.property(sample, fc.nat(5), fc.integer({ min: 1, max: 3 }), (values, cost, bidders) => {
      const profit = (reserve, bids = []) => {
        if (bids.length < bidders) return mean(values.map((value) => profit(reserve, [...bids, value])));
        const [highest, second = 0] = bids.toSorted((a, b) => b - a);
        return highest >= reserve ? Math.max(second, reserve) - cost : 0;
      };
      const best = Math.max(...[cost, ...values.filter((value) => value > cost)].map((reserve) => profit(reserve)));
      expect(profit(bestReserve(values, cost, bidders))).toBeCloseTo(best, 9);
    }),
  );
});
