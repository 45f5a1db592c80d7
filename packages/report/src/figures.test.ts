import fc from "fast-check";
import { expect, test } from "vitest";
import { chanceInPercent, formatNumber, moneyFormat, withError } from "./figures";

test("prints numbers of any size briefly", () => {
  const numbers = [0, 0.1 + 0.2, -2 / 3, 1234.5678, 1e6, 12345.678, 1.234e-9, 1.7e22];
  expect(numbers.map(formatNumber).join(" ")).toBe("0 0.3 -0.666667 1234.57 1,000,000 12,345.68 1.23e-9 1.7e22");
});

test.each([
  [0.895312, 0.000661, "0.89531 ± 0.00066"],
  [123456.7, 1234, "123,457 ± 1,234"],
  [-1e-9, 0.002, "0.0000 ± 0.0020"],
  [0.116049, 1e-17, "0.116"],
  [0, 0, "0"],
  [8.944831e-4, 4.4e-8, "0.000894483 ± 4.4e-8"],
  [3.14159e-9, 2.71e-10, "31.4e-10 ± 2.7e-10"],
])("%d with error %d reads %s", (mean, stderr, text) => {
  expect(withError({ mean, stderr })).toBe(text);
});

test("in any units, the printed mean is far closer to the true one than its error", () => {
  const parts = [fc.double({ min: -1000, max: 1000, noNaN: true }), fc.integer({ min: -12, max: 12 })];
  fc.assert(
    fc.property(...parts, (errors, power) => {
      const stderr = 10 ** power;
      const printed = Number(
        withError({ mean: errors * stderr, stderr })
          .split(" ")[0]
          .replaceAll(",", ""),
      );
      expect(Math.abs(printed / stderr - errors)).toBeLessThan(0.1);
    }),
  );
});

test.each([
  [[63.94834319681759, 0, 1234.5], "63.95 0.00 1,234.50"],
  [[0.00123456, -1e-9], "0.00123 0.00000"],
  [[1.23456e-9, 2e20], "1.23e-9 2e20"],
])("%j as money", (amounts, text) => {
  expect(amounts.map(moneyFormat(amounts)).join(" ")).toBe(text);
});

test("a chance reads as certain only if it is", () => {
  expect([0, 1e-4, 0.4567, 0.9999, 1].map(chanceInPercent).join(" ")).toBe("0% <0.1% 45.7% >99.9% 100%");
});
