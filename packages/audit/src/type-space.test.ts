import { discrete, finiteDistribution, product, rowsFrom, seededRandom, uniform } from "@exactbic/distributions";
import fc from "fast-check";
import { expect, test } from "vitest";
import { typeSpace } from "./type-space";

test("a product's types never leave its support, however they are shifted", () => {
  const space = typeSpace(product([discrete([1, 2, 7]), uniform(3, 4)]), seededRandom(1));
  const types = space.draw(40, seededRandom(2));
  fc.assert(
    fc.property(fc.constantFrom(...types), fc.double({ min: -3, max: 3, noNaN: true }), (type, step) => {
      expect([1, 2, 7]).toContain(space.shift(0, type[0], step));
      expect(Math.abs(space.shift(1, type[1], step) - 3.5)).toBeLessThanOrEqual(0.5);
    }),
  );
  expect(types.map(String)).toEqual(expect.arrayContaining(["1,3", "7,4"]));
});

test("listed types are all tried, rare ones too, and never recombined", () => {
  const rows = rowsFrom([
    [1, 9],
    [9, 1],
    [9, 9],
  ]);
  const space = typeSpace(finiteDistribution(rows, [1 - 1e-9, 1e-9, 0]), seededRandom(1));
  expect(space.draw(16, seededRandom(2)).map(String)).toEqual(["1,9", "9,1"]);
  expect(space.shift(0, 1, 1)).toBe(1);
});
