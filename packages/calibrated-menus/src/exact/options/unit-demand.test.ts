import { everyBranch, finiteDistribution, rowsFrom, seededRandom } from "@exactbic/distributions";
import {
  blackBox,
  exactIncentives,
  expectedValue,
  firstPrice,
  kDemand,
  openOnFreshRows,
  prizeValues,
  unitDemand,
  withFreshRows,
} from "@exactbic/mechanisms";
import { expectExact, expectInexact } from "@exactbic/testing";
import { expect, test } from "vitest";
import { calibratedAuction } from "./calibrated-auction";
import { menuOf, twoItems } from "./tiny-markets.fixture";

/** Shares of each item that rise with the bid. A bidder's shares add up to at most 1 on the menus' surrogates. */
const proportional = blackBox({
  bidders: 2,
  items: 2,
  valuation: unitDemand,
  lottery: (bids) => ({
    allocation: bids.map((bid, at) => bid / (bid + bids[at ^ 2] + 1)),
    payments: new Float64Array(bids.length / 2),
  }),
});
const menus = [
  menuOf(0.02, [[0.3, 0.3], 0.25, [1, 1]], [[0.5, 0], 0.2, [2, 0]]),
  menuOf(0.001, [[0.3, 0.3], 0.2, [1, 1]]),
];
const terms = { ...twoItems.terms, menus };
const { types, fresh, reports } = twoItems;
const walk = (base) => exactIncentives(withFreshRows(calibratedAuction(terms, base), fresh), types, { reports });
const { lottery, ...sampledFirstPrice } = firstPrice({ bidders: 2, items: 2 });

test.each([
  ["a lottery over matchings", proportional],
  ["a lottery that would give her both items", { ...sampledFirstPrice, lottery, valuation: unitDemand }],
  ["samples that would give her both items", { ...sampledFirstPrice, valuation: unitDemand }],
])("unit-demand bidders gain nothing by lying, on every branch: %s", async (_, base) => {
  expectExact(await walk(base), { exPost: true });
});

test("a twin that hands out the same chances independently is not exact", async () => {
  expectInexact(await walk({ ...proportional, mostItems: 1 }));
});

test("a bidder who wants two of three items gains nothing by lying, and her twin does", async () => {
  const base = blackBox({
    bidders: 1,
    items: 3,
    valuation: kDemand(2),
    lottery: (bids) => ({ allocation: bids.map((bid) => bid / 4), payments: new Float64Array(bids.length / 3) }),
  });
  const menu = menuOf(0.05, [[0.7, 0.7, 0.5], 1, [3, 3, 3]], [[0.9, 0, 0.2], 0.5, [4, 0, 1]]);
  const own = finiteDistribution(
    rowsFrom([
      [0.9, 0.6, 0.5],
      [0.8, 0.8, 0.8],
    ]),
  );
  const walkOn = (box) => {
    const auction = calibratedAuction({ items: 3, menus: [menu], poolOf: [0], bagSizes: [0] }, box);
    return exactIncentives(
      withFreshRows(auction, () => rowsFrom([[0, 0, 0]])),
      [own],
      { reports: [[3, 0, 0]] },
    );
  };
  expectExact(await walkOn(base), { exPost: true });
  expectInexact(await walkOn({ ...base, mostItems: 2 }));
});

test("the closed form gives a unit-demand bidder the value that the runs deliver", async () => {
  const opened = await openOnFreshRows(calibratedAuction(terms, proportional), fresh, seededRandom(2));
  const [report, profile] = [[0.6, 0.9], Float64Array.of(0.6, 0.9, 0.8, 0.62)];
  const stated = (await opened.facing(0, profile, seededRandom(1)))(rowsFrom([report]));
  let delivered = 0;
  await everyBranch(
    (random) => opened.sample(profile, random),
    ({ allocation }, chance) => {
      delivered += chance * unitDemand.value(report, allocation.subarray(0, 2));
    },
  );
  expect([opened.mostItems, delivered > 0.1]).toEqual([1, true]);
  expect(expectedValue(stated, 0, prizeValues(unitDemand, rowsFrom([report])).values)).toBeCloseTo(delivered, 12);
});
