import { everyBranch, InputError, product, rowsFrom, seededRandom, uniform } from "@exactbic/distributions";
import {
  blackBox,
  budgetAdditive,
  countQueries,
  drawProfiles,
  entriesOf,
  exactIncentives,
  firstPrice,
  openOnFreshRows,
  withFreshRows,
} from "@exactbic/mechanisms";
import { expectExact } from "@exactbic/testing";
import { describe, expect, test } from "vitest";
import { calibratedAuction } from "./calibrated-auction";
import { menuOf, oneItem, twoItems } from "./tiny-markets.fixture";

function walk({ base, terms, types, fresh, reports }, bidders) {
  return exactIncentives(withFreshRows(calibratedAuction(terms, base), fresh), types, { reports, bidders });
}

describe("on every branch, lying gains nothing and nobody is overcharged", () => {
  test.each([
    ["two bidders with correlated items and their own distributions", twoItems, [0, 1]],
    ["one bidder", oneItem(1, "lottery"), [0]],
    ["two bidders, sampled", oneItem(2, "sampled"), [0, 1]],
    ["three bidders, lottery", oneItem(3, "lottery"), [0]],
    ["three bidders, sampled", oneItem(3, "sampled"), [0]],
  ])("%s", async (_, market, bidders) => {
    expectExact(await walk(market, bidders), { exPost: true });
  });

  test.each([0, 3])("bags of %i profiles", async (size) => {
    const market = oneItem(2, "lottery");
    expectExact(await walk({ ...market, terms: { ...market.terms, bagSizes: [size, 0] } }, [0]), { exPost: true });
  });

  test("a menu that pays a rebate", async () => {
    const market = oneItem(2, "lottery");
    const menus = [menuOf(0.05, [[0], -0.05, [0]], [[0.8], 0.45, [2]]), market.terms.menus[1]];
    const found = await walk({ ...market, terms: { ...market.terms, menus } }, [0]);
    expectExact(found, { exPost: true });
    expect(Math.min(...found.tables[0].payments)).toBeLessThan(-0.01);
  });
});

/** Any option can decide ρ, so a run asks about several for each bidder. The first pays a rebate. */
const fourOptions = menuOf(
  1e-3,
  [[0.1, 0], -0.05, [1, 0]],
  [[0.5, 0.2], 0.1, [2, 1]],
  [[0.3, 0.9], 0.4, [1, 3]],
  [[0.7, 0.7], 0.5, [3, 2]],
);
const longMenus = { ...twoItems, terms: { ...twoItems.terms, menus: [fourOptions, fourOptions] } };

describe("facing", () => {
  test.each([
    [
      "lottery",
      twoItems,
      [
        [0.1, 0.1],
        [0.8, 0.62],
      ],
    ],
    ["sampled", oneItem(3, "sampled"), [[1], [0.3]]],
    [
      "long menus with a rebate",
      longMenus,
      [
        [0, 0],
        [0.6, 0.6],
      ],
    ],
  ])("is what the runs deliver on one stored bag: %s", async (_, { base, terms, fresh, reports }, rivals) => {
    const opened = await openOnFreshRows(calibratedAuction(terms, base), fresh, seededRandom(2));
    const profileOf = (report, rival) => [report, ...new Array(base.bidders - 1).fill(rival)].flat();
    const profiles = Float64Array.from(rivals.flatMap((rival) => profileOf(reports[0], rival)));
    let paid = 0;
    for (const report of reports) {
      const gaps = new Array(base.items + 1).fill(0);
      const add = (outcome, weight) => {
        for (const [index, value] of outcome.entries()) gaps[index] += weight * value;
      };
      await everyBranch(
        async (random) => (await opened.facing(0, profiles, random))(rowsFrom([report])),
        ({ chances, payments }, chance) => add([...chances, payments[0]], chance),
      );
      paid += gaps.at(-1);
      await everyBranch(
        (random) => opened.sample(Float64Array.from(profileOf(report, rivals[random.integer(2)])), random),
        ({ allocation, payments }, chance) => add([...entriesOf(base, allocation, 0, 0), payments[0]], -chance),
      );
      for (const gap of gaps) expect(gap).toBeCloseTo(0, 12);
    }
    expect(paid).toBeGreaterThan(0.01);
  });
});

describe("a large bag", () => {
  const ladder = Array.from({ length: 40 }, (_, step) => (step + 20.5) / 60);
  const menu = menuOf(1e-3, ...ladder.map((value) => [[value], 0.05 + value ** 2 / 2, [value]]));
  const values = product([uniform(0, 1)]);
  const terms = { items: 1, menus: [menu, menu], poolOf: [0, 0], bagSizes: [5000, 5000] };
  const fresh = (_, count, random) => values.sample(count, random);

  test("is sealed within its stated cost, and then needs few queries for a run", async () => {
    const { mechanism, queries } = countQueries(firstPrice({ bidders: 2, items: 1 }));
    const auction = calibratedAuction(terms, mechanism);
    const opened = await openOnFreshRows(auction, fresh, seededRandom(1));
    const sealing = queries();
    expect(sealing).toBeLessThanOrEqual(auction.sealCost.queries);
    expect(sealing).toBeGreaterThan(auction.sealCost.queries / 2);
    await opened.sample(drawProfiles([values, values], 100, seededRandom(2)), seededRandom(3));
    expect(queries() - sealing).toBeLessThan(100 * 12);
  });

  test.each([1e300, Number.MAX_VALUE])("takes a bid of %d", async (bid) => {
    const opened = await openOnFreshRows(
      calibratedAuction(terms, firstPrice({ bidders: 2, items: 1 })),
      fresh,
      seededRandom(1),
    );
    const { chances, payments } = (await opened.facing(0, Float64Array.of(0, 0.5), seededRandom(2)))(
      rowsFrom([[bid], [3]]),
    );
    expect(chances[0]).toBeCloseTo(chances[1], 9);
    expect(payments[0]).toBeCloseTo(payments[1], 9);
    const run = await opened.sample(Float64Array.of(bid, 0, bid, bid), seededRandom(3));
    expect(Math.max(...run.payments)).toBeCloseTo(menu.prices[39] / menu.promises[39], 9);
  });
});

test("two rivals of a bidder read different reference rows", async () => {
  const { base, terms } = oneItem(3, "lottery");
  const auction = calibratedAuction({ ...terms, bagSizes: [2, 0, 0] }, base);
  expect(auction.referenceRows.pools).toEqual([4]);
  // Her low surrogate ties with each rival who enters.
  const winsOn = async (rows) => (await auction.seal([rowsFrom(rows)], seededRandom(1))).wins[0][0];
  expect(await winsOn([[1], [0], [0], [1]])).toBe(1 / 2 + 1 / 2);
  expect(await winsOn([[1], [0], [1], [0]])).toBe(1 / 3 + 1);
});

test("a base auction whose batches share draws is asked one profile at a time", async () => {
  const { base, terms, fresh } = oneItem(2, "sampled");
  const sizes = new Set();
  const sample = (bids, random) => sizes.add(bids.length) && base.sample(bids, random);
  await openOnFreshRows(calibratedAuction(terms, { ...base, sample, sharesDraws: true }), fresh, seededRandom(1));
  expect([...sizes]).toEqual([2]);
});

describe("refuses", () => {
  const { base, terms, fresh } = twoItems;

  test("terms for another base auction", () => {
    expect(() => calibratedAuction({ ...terms, items: 3 }, base)).toThrow(/base auction has 2 and 2/);
  });

  test("to face nobody, or to face rivals as a bidder who is not there", async () => {
    const opened = await openOnFreshRows(calibratedAuction(terms, base), fresh, seededRandom(1));
    await expect(opened.facing(0, new Float64Array(), seededRandom(1))).rejects.toThrow(
      /from 0 to 1, and at least one/,
    );
    await expect(opened.facing(2, new Float64Array(4), seededRandom(1))).rejects.toThrow(/from 0 to 1/);
  });

  test("bidders with a budget", () => {
    expect(() => calibratedAuction(terms, blackBox({ ...base, valuation: budgetAdditive(1) }))).toThrow(
      /method: paper/,
    );
  });

  test("too few reference rows, a secret that does not fit, and a negative bid", async () => {
    const auction = calibratedAuction(terms, base);
    await expect(auction.seal([rowsFrom([[1, 1]])], seededRandom(1))).rejects.toThrow(/needs 1 reference rows/);
    expect(() => auction.open({ wins: [] })).toThrow(InputError);
    const opened = await openOnFreshRows(auction, fresh, seededRandom(1));
    await expect(opened.sample(Float64Array.of(1, 1, 1, -1), seededRandom(1))).rejects.toThrow(InputError);
  });
});
