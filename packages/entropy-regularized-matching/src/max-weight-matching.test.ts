import { seededRandom } from "@exactbic/distributions";
import fc from "fast-check";
import { expect, test } from "vitest";
import { maxWeightMatching } from "./max-weight-matching";

test("a row gives way when another needs its column more", () => {
  const matching = maxWeightMatching({ weights: Float64Array.of(3, 2, 2, 0, -1, -1), columns: 2, capacity: 1 });
  expect(matching).toEqual({ columnOf: [1, 0, null], value: 4, prices: Float64Array.of(1, 0) });
});

test("the matching is feasible, and its prices certify that it is optimal", () => {
  fc.assert(
    fc.property(fc.nat(), (seed) => {
      const random = seededRandom(seed);
      const [rows, columns, capacity] = [random.integer(80), 1 + random.integer(8), 1 + random.integer(11)];
      const draw = random.coin(0.5) ? () => random.uniform() - 0.2 : () => random.integer(4) - 1;
      const table = Array.from({ length: rows }, () => Array.from({ length: columns }, draw));
      const { columnOf, value, prices } = maxWeightMatching({
        weights: Float64Array.from(table.flat()),
        columns,
        capacity,
      });
      for (const [column, price] of prices.entries()) {
        expect(columnOf.filter((own) => own === column).length).toBeLessThanOrEqual(capacity);
        expect(price).toBeGreaterThanOrEqual(0);
      }
      const sum = (values) => values.reduce((a, b) => a + b, 0);
      const surpluses = table.map((row) => Math.max(0, ...row.map((weight, j) => weight - prices[j])));
      expect(value).toBeCloseTo(sum(columnOf.map((column, row) => (column === null ? 0 : table[row][column]))), 10);
      expect(value).toBeCloseTo(sum(surpluses) + capacity * sum(prices), 10);
    }),
    { numRuns: 300 },
  );
});

test("bad input is refused", () => {
  const problem = { weights: Float64Array.of(1, 2), columns: 2, capacity: 1 };
  expect(() => maxWeightMatching({ ...problem, capacity: 0 })).toThrow("capacity");
  expect(() => maxWeightMatching({ ...problem, columns: 3 })).toThrow("do not fill rows");
  expect(() => maxWeightMatching({ ...problem, weights: Float64Array.of(1, NaN) })).toThrow("weights[1]");
  expect(() => maxWeightMatching({ ...problem, weights: Float64Array.of(1, 1e308) })).toThrow("overflow");
});
