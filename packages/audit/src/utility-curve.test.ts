import { firstPrice, secondPrice } from "@exactbic/mechanisms";
import { expect, test } from "vitest";
import { uniformValues } from "./auctions.fixture";
import { utilityCurve } from "./utility-curve";

const [shape, values] = [{ bidders: 2, items: 2 }, uniformValues(2, 2)];
const peakOf = ({ points }) => points.reduce((best, point) => (point.utility > best.utility ? point : best));

test("utility peaks at the truth in a truthful auction, and at half of it under first price", async () => {
  const options = { type: [0.4, 0.83], item: 1, bidder: 1 };
  const truthful = await utilityCurve(secondPrice(shape), values, options);
  expect(peakOf(truthful).utility).toBe(truthful.truthful);
  expect(truthful.truthful).toBeCloseTo((0.4 ** 2 + 0.83 ** 2) / 2, 1);
  const shaded = await utilityCurve(firstPrice(shape), values, options);
  expect(Math.abs(peakOf(shaded).bid - 0.415)).toBeLessThan(0.12);
  expect(shaded.points).toContainEqual({ bid: 0.83, utility: expect.closeTo(0, 9) });
});

test("public terms are read, and the auction is not run", async () => {
  const mechanism = { ...secondPrice(shape), sample: expect.unreachable, lottery: expect.unreachable };
  const explain = (_, [bid]) => ({ chances: [bid, 0], price: bid ** 2 / 2 });
  const curve = await utilityCurve({ mechanism, explain }, values, { type: [0.5, 1] });
  expect(peakOf(curve)).toEqual({ bid: 0.5, utility: 0.125 });
  await expect(utilityCurve(mechanism, values, { type: [1] })).rejects.toThrow(/each of the 2 items/);
});
