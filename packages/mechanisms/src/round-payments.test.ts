import { seededRandom } from "@exactbic/distributions";
import fc from "fast-check";
import { expect, it } from "vitest";
import { roundPayments } from "./round-payments";

const round = (payment, step, random) => roundPayments(Float64Array.of(payment), step, random)[0];
const coinThatShows = (heads, chances = []) => ({ coin: (chance) => chances.push(chance) > 0 && heads });

it("keeps a payment's expectation, and gives a multiple of the step that prints as one", () => {
  const payments = fc.double({ min: -1e7, max: 1e7, noNaN: true });
  fc.assert(
    fc.property(payments, fc.constantFrom(0.01, 0.05, 0.25, 1, 5), (payment, step) => {
      const chances = [];
      const [up, down] = [true, false].map((heads) => round(payment, step, coinThatShows(heads, chances)));
      const [chance = 0] = chances;
      expect(Math.abs(chance * up + (1 - chance) * down - payment)).toBeLessThan(1e-8 + 1e-13 * Math.abs(payment));
      expect(up - down).toBeLessThan(1.0001 * step);
      for (const result of [up, down]) {
        expect(`${result}`).toMatch(/^-?\d+(\.\d\d?)?$/);
        expect(Math.abs(Math.round(result * 100) % (step * 100))).toBe(0);
      }
    }),
    { numRuns: 500 },
  );
});

it("never goes above a sum of bids in whole cents, whatever the coin shows", () => {
  fc.assert(
    fc.property(fc.array(fc.nat(1e9), { minLength: 1, maxLength: 50 }), (cents) => {
      const payment = cents.reduce((sum, amount) => sum + amount / 100, 0);
      const exact = cents.reduce((sum, amount) => sum + amount) / 100;
      for (const heads of [true, false]) expect(round(payment, 0.01, coinThatShows(heads))).toBe(exact);
    }),
    { numRuns: 500 },
  );
  expect(round(0.1 + 0.2, 0.01, coinThatShows(true))).toBe(0.3);
});

it("takes a step of nine decimals, and never gives −0", () => {
  expect(round(2.5e-9, 1e-9, coinThatShows(true))).toBe(3e-9);
  expect(round(-1e-12, 0.01, coinThatShows(true))).toBe(0);
});

it.each([0, -0.01, Number.NaN, Infinity, 1 / 3, 1e-10, 1e15])("refuses the step %d", (step) => {
  expect(() => round(1, step, seededRandom(1))).toThrow(/`roundTo`/);
});
