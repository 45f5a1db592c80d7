import { discrete, product } from "@exactbic/distributions";
import { secondPrice } from "@exactbic/mechanisms";
import { expect, test } from "vitest";
import { uniformValues } from "./auctions.fixture";
import { mapOutcomes } from "./outcome-map";

test("a mechanism's map is its interim rule, with other items at their medians", async () => {
  const { axes, cells } = await mapOutcomes(secondPrice({ bidders: 2, items: 3 }), uniformValues(2, 3));
  expect(axes).toEqual(new Array(2).fill({ low: 0, high: 1, step: 1 / 24 }));
  expect(cells).toHaveLength(24 * 24);
  for (const { bid, chances, price } of cells) {
    expect(bid[2]).toBeCloseTo(0.5, 1);
    expect(Math.max(...bid.map((value, item) => Math.abs(chances[item] - value)))).toBeLessThan(0.15);
    expect(Math.abs(price - bid.reduce((sum, value) => sum + value ** 2 / 2, 0))).toBeLessThan(0.2);
  }
});

test("public terms are quoted, on an axis that a rare huge value does not stretch", async () => {
  const terms = { explain: (_bidder, bid) => ({ chances: [1], price: bid[0], details: "more" }) };
  const { axes, cells } = await mapOutcomes(terms, [product([discrete([0, 96, 1e6], [0.5, 0.499, 0.001])])]);
  expect(axes).toEqual([{ low: 0, high: 96, step: 1 }]);
  expect(cells[3]).toEqual({ bid: [3.5], chances: [1], price: 3.5 });
});

test("any two items of any bidder can be mapped", async () => {
  const terms = { explain: (bidder, bid) => ({ chances: [...bid], price: bidder }) };
  const values = [...uniformValues(1, 3), product([discrete([0, 24]), discrete([5]), discrete([0, 48])])];
  const { axes, items, cells } = await mapOutcomes(terms, values, { bidder: 1, items: [2, 0] });
  expect([items, axes.map(({ high }) => high)]).toEqual([
    [2, 0],
    [48, 24],
  ]);
  expect(cells[0]).toEqual({ bid: [0.5, 5, 1], chances: [0.5, 5, 1], price: 1 });
  await expect(mapOutcomes(terms, values, { items: [0, 3] })).rejects.toThrow(/no item at place 3/);
  await expect(mapOutcomes(terms, values, { items: [1, 1] })).rejects.toThrow(/two different/);
});
