import { everyBranch, finiteDistribution, rowsFrom, seededRandom } from "@exactbic/distributions";
import fc from "fast-check";
import { expect, it } from "vitest";
import { blackBox } from "./black-box";
import { exactIncentives } from "./exact-incentives";
import { expectedValue, prizeValues } from "./interim-table";
import { trimAllocation, withMostItems } from "./matchings";
import { enumerateInterim } from "./tabulate";
import { kDemand } from "./valuation";

const constant = (bidders, items, allocation, valuation) =>
  blackBox({ bidders, items, valuation, lottery: () => ({ allocation, payments: new Array(bidders).fill(0) }) });

/** Chances whose columns add up to at most 1, often exactly, and whose rows may add up to anything. */
const matrices = (most) =>
  fc.tuple(fc.integer({ min: 1, max: most }), fc.integer({ min: 1, max: most })).chain(([bidders, items]) =>
    fc
      .array(fc.oneof(fc.constantFrom(0, 1, 0.5, 1 / 3, 1e-13), fc.double({ min: 0, max: 1, noNaN: true })), {
        minLength: bidders * items,
        maxLength: bidders * items,
      })
      .map((raw) => {
        const column = (item) => raw.reduce((sum, share, at) => (at % items === item ? sum + share : sum), 0);
        return { bidders, items, shares: raw.map((share, at) => share / Math.max(1, column(at % items))) };
      }),
  );

function expectMatching({ bidders, items }, allocation, mostItems) {
  const [held, sold] = [new Array(bidders).fill(0), new Array(items).fill(0)];
  allocation.forEach((won, at) => {
    held[Math.floor(at / items)] += won;
    sold[at % items] += won;
  });
  const whole = allocation.every((won) => won === 0 || won === 1);
  expect([whole, Math.max(...held) <= mostItems, Math.max(...sold) <= 1]).toEqual([true, true, true]);
}

it("draws a matching on every branch, with exactly the stated chances", () =>
  fc.assert(
    fc.asyncProperty(matrices(3), fc.integer({ min: 1, max: 2 }), async ({ bidders, items, shares }, mostItems) => {
      const matched = withMostItems(constant(bidders, items, shares), mostItems);
      const bids = Float64Array.from(shares.keys());
      const gaps = (await matched.lottery(bids)).allocation;
      await everyBranch(
        (random) => matched.sample(bids, random),
        ({ allocation }, chance) => {
          expectMatching(matched, allocation, mostItems);
          for (const [at, won] of allocation.entries()) gaps[at] -= chance * won;
        },
      );
      expect(Math.max(...gaps.map(Math.abs))).toBeLessThan(1e-14);
    }),
  ));

it("draws a matching from a large matrix", () =>
  fc.assert(
    fc.asyncProperty(matrices(12), fc.integer({ min: 1, max: 3 }), async ({ bidders, items, shares }, mostItems) => {
      const matched = withMostItems(constant(bidders, items, shares), mostItems);
      const { allocation } = await matched.sample(Float64Array.from(shares), seededRandom(1));
      expectMatching(matched, allocation, mostItems);
    }),
  ));

it("takes from the items that she bid least for, and only what is beyond her demand", () => {
  const trim = (most) => [
    ...trimAllocation({ bidders: 1, items: 3 }, Float64Array.of(2, 1, 3), Float64Array.of(0.5, 0.5, 0.75), most),
  ];
  expect([trim(1), trim(2)]).toEqual([
    [0.25, 0, 0.75],
    [0.5, 0.5, 0.75],
  ]);
});

it("trims each sample of an auction that has no lottery", async () => {
  const everything = blackBox({ bidders: 1, items: 3, sample: () => ({ allocation: [1, 1, 1], payments: [4] }) });
  const { allocation, payments } = await withMostItems(everything, 2).sample(Float64Array.of(2, 1, 3), seededRandom(1));
  expect([...allocation, ...payments]).toEqual([1, 0, 1, 4]);
});

it.each([1, 2])("has a lottery that is worth to a %i-demand bidder what its draws are", async (k) => {
  const matched = withMostItems(constant(1, 3, [0.2 * k, 0.3 * k, 0.45 * k], kDemand(k)), k);
  const types = rowsFrom([[1, 2, 4]]);
  const [stated] = await enumerateInterim(matched, [types]);
  const [drawn] = (await exactIncentives(matched, [finiteDistribution(types)])).tables;
  const { values } = prizeValues(matched.valuation, types);
  expect(expectedValue(stated, 0, values)).toBeCloseTo(2.6 * k, 11);
  expect(expectedValue(drawn, 0, values)).toBeCloseTo(2.6 * k, 11);
});
