import fc from "fast-check";
import { expect, test } from "vitest";
import { offerTo } from "./menu";
import { menuOf } from "./tiny-markets.fixture";

const between = (min, max) => fc.double({ min, max, noNaN: true });
const pair = (entry) => fc.tuple(entry, entry);
const menus = fc
  .tuple(
    between(1e-6, 1),
    fc.array(fc.tuple(pair(between(0, 1)), between(-1, 2), fc.constant([0, 0])), { minLength: 1 }),
  )
  .map(([temperature, options]) => menuOf(temperature, ...options));

test("no report is worth more than the truth, and the truth is worth at least nothing", () => {
  fc.assert(
    fc.property(menus, pair(between(0, 3)), pair(between(0, 3)), (menu, type, lie) => {
      const utilityOf = (report) => {
        const { chances, price } = offerTo(menu, Float64Array.from(report));
        return chances[0] * type[0] + chances[1] * type[1] - price;
      };
      expect(utilityOf(type)).toBeGreaterThanOrEqual(Math.max(0, utilityOf(lie)) - 1e-12);
    }),
    { seed: 1, numRuns: 1000 },
  );
});

test("any finite bid gets a law over options and a price within the menu's", () => {
  fc.assert(
    fc.property(menus, pair(between(0, Number.MAX_VALUE)), (menu, bid) => {
      const { weights, price } = offerTo(menu, Float64Array.from(bid));
      expect(weights.reduce((sum, weight) => sum + weight, 0)).toBeCloseTo(weights.length > 0 ? 1 : 0, 12);
      expect(price).toBeLessThanOrEqual(Math.max(0, ...menu.prices) + 1e-12);
    }),
    { seed: 1, numRuns: 1000 },
  );
});

test("lets in a bid whose utility is exactly 0, and gives one below it no offer", () => {
  const menu = menuOf(0.1, [[0.5], 1, [0]]);
  expect(offerTo(menu, Float64Array.of(2))).toMatchObject({ options: [0], weights: [1], price: 1 });
  expect(offerTo(menu, Float64Array.of(1.99))).toMatchObject({ options: [], weights: [], price: 0 });
});

test("gives the same offer in units so large that utilities would overflow, and in tiny ones", () => {
  const offerIn = (unit, bid) => {
    const options = [
      [[1, 1, 0], 3 * unit, [0, 0, 0]],
      [[1, 0.5, 0], 2 * unit, [0, 0, 0]],
      [[0, 0, 1], 100 * unit, [0, 0, 0]],
    ];
    const offer = offerTo(
      menuOf(unit, ...options),
      Float64Array.from(bid, (value) => value * unit),
    );
    return { ...offer, price: offer.price / unit };
  };
  expect([offerIn(1, [1, 1.5, 0]).options, offerIn(1, [0.5, 0, 0]).options]).toEqual([[0, 1], []]);
  for (const bid of [
    [1, 1.5, 0],
    [0.5, 0, 0],
    [1.5 * 2 ** 23, 1.5 * 2 ** 23, 0],
  ]) {
    expect(offerIn(2 ** 1000, bid)).toEqual(offerIn(1, bid));
    expect(offerIn(2 ** -1000, bid)).toEqual(offerIn(1, bid));
  }
});
