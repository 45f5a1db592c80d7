import fc from "fast-check";
import { expect, test } from "vitest";
import { smoothQuantiles } from "./synthetic-types";

test("smoothed quantiles stay within the values, and reach both ends", () => {
  const column = fc.float64Array({ minLength: 1, maxLength: 200, min: 0, max: 1e300, noNaN: true });
  fc.assert(
    fc.property(column, fc.double({ min: -1, max: 2, noNaN: true }), (values, rank) => {
      const valueAt = smoothQuantiles(values);
      const [least, most] = [Math.min(...values), Math.max(...values)];
      expect(valueAt(rank)).toBeGreaterThanOrEqual(least * (1 - 1e-12));
      expect(valueAt(rank)).toBeLessThanOrEqual(most * (1 + 1e-12));
      expect(valueAt(0) === least && valueAt(1) === most).toBe(true);
    }),
    { seed: 1 },
  );
});

test("atoms keep their values and their shares", () => {
  const valueAt = smoothQuantiles(Float64Array.of(5, 1, 1, 5, 1, 1, 1, 1, 5, 5));
  expect([0, 0.3, 0.59, 0.61, 1].map(valueAt)).toEqual([1, 1, 1, 5, 5]);
});
