import { rowsFrom } from "@exactbic/distributions";
import fc from "fast-check";
import { expect, it } from "vitest";
import { Chooser, levelPrices } from "./choice";
import { planPrices, planSteps } from "./offers";

const [items, levels] = [3, 12];
/** Coarse numbers, so that bids meet cuts and cuts meet each other. */
const coarse = (most) => fc.integer({ min: 0, max: 40 }).map((step) => (step * most) / 40);
const ladders = (most) =>
  fc
    .array(fc.array(coarse(most), { minLength: levels, maxLength: levels }), { minLength: items, maxLength: items })
    .map((each) => Float64Array.from(each.flatMap((ladder) => ladder.sort((a, b) => a - b))));
/** The larger ones have more cuts than a chooser has intervals. */
const menus = fc.record({
  promises: ladders(1),
  plans: fc.array(fc.record({ fee: coarse(3), cuts: ladders(10) }), { maxLength: 60, size: "max" }),
});
const bids = fc.array(coarse(12), { minLength: items, maxLength: items }).map((bid) => Float64Array.from(bid));

const floats = (...entries) => Float64Array.from(entries);
const termsOf = (menu, count = 1) => ({
  items: count,
  levels: menu.promises.length / count,
  menus: { pools: [menu], poolOf: [0] },
  bagRows: [0],
});

it("lets in a bid that only just meets the cuts of a free plan", () => {
  const menu = { promises: Float64Array.of(0.1, 0.3, 0.7), plans: [{ fee: 0, cuts: Float64Array.of(0.3, 0.3, 0.3) }] };
  expect([...new Chooser({ items: 1, levels: 3 }, menu).choose(Float64Array.of(0.3)).levels]).toEqual([3]);
});

it("gives an indifferent bid the earlier plan, and one that stays out nothing", () => {
  const plans = [1, 1, 0.5].map((fee, plan) => ({ fee, cuts: floats(plan < 2 ? 0 : 1) }));
  const menu = { promises: floats(0.5), plans };
  const chooser = new Chooser(termsOf(menu), menu);
  expect(chooser.choose(floats(4))).toMatchObject({ plan: 0, price: 1 });
  expect(chooser.choose(floats(1))).toEqual({
    plan: undefined,
    levels: Uint8Array.of(0),
    chances: floats(0),
    price: 0,
  });
});

it("compares the plans of bids whose sum overflows", () => {
  const plans = [1e307, 0].map((fee) => ({ fee, cuts: floats(0, 0, 0) }));
  const chooser = new Chooser({ items: 3, levels: 1 }, { promises: floats(1, 1, 1), plans });
  expect(chooser.choose(new Float64Array(3).fill(Number.MAX_VALUE)).plan).toBe(1);
});

it.each([511, 512, 1100, 2048])("finds the level of a bid among %d cuts", (count) => {
  const plans = Array.from({ length: count }, (_, plan) => ({ fee: 0, cuts: floats(count - plan) }));
  const chooser = new Chooser({ items: 1, levels: 1 }, { promises: floats(1), plans });
  expect(chooser.choose(floats(2 * count))).toMatchObject({ plan: count - 1, price: 1 });
});

it("publishes no step that no bid lands on, or that promises no more, and prices many bids at once", () => {
  const plans = [{ fee: 0.25, cuts: floats(0, 1, 1, 2, 3, 1, 1, 1, 1, 1) }];
  const terms = termsOf({ promises: floats(0, 0.25, 0.5, 0.5, 1, 1, 1, 1, 1, 1), plans }, 2);
  expect(planSteps(terms, 0, 0)).toEqual([
    [
      { cut: 1, chance: 0.5, price: 0.5 },
      { cut: 3, chance: 1, price: 2 },
    ],
    [{ cut: 1, chance: 1, price: 1 }],
  ]);
  const bids = rowsFrom([
    [2, 0],
    [0, 0],
    [4, 4],
  ]);
  expect([...planPrices(terms, 0, bids)]).toEqual([0.75, 0, 3.25]);
});

it("gives a bid the best of all plans and levels", () => {
  fc.assert(
    fc.property(menus, bids, (menu, bid) => {
      const utilities = menu.plans.map(({ fee, cuts }) => {
        const prices = levelPrices(levels, menu.promises, cuts);
        const surpluses = prices.map((price, cell) => menu.promises[cell] * bid[Math.floor(cell / levels)] - price);
        return bid.reduce(
          (sum, _, item) => sum + Math.max(0, ...surpluses.subarray(item * levels, (item + 1) * levels)),
          -fee,
        );
      });
      const { chances, price } = new Chooser({ items, levels }, menu).choose(bid);
      expect(bid.reduce((sum, value, item) => sum + value * chances[item], -price)).toBeCloseTo(
        Math.max(0, ...utilities),
        11,
      );
    }),
  );
});

it("charges what the published steps say", () => {
  fc.assert(
    fc.property(menus, bids, (menu, bid) => {
      const terms = { items, levels, menus: { pools: [menu], poolOf: [0] }, bagRows: [0] };
      const { plan, chances, price } = new Chooser(terms, menu).choose(bid);
      fc.pre(plan !== undefined);
      const steps = planSteps(terms, 0, plan).map((own, item) => own.findLast(({ cut }) => cut <= bid[item]));
      expect(steps.map((step) => step?.chance ?? 0)).toEqual([...chances]);
      expect(steps.reduce((sum, step) => sum + (step?.price ?? 0), menu.plans[plan].fee)).toBeCloseTo(price, 11);
    }),
  );
});
