import {
  discrete,
  finiteProduct,
  InputError,
  product,
  rowCount,
  seededRandom,
  splitColumns,
  splitDraws,
  uniform,
} from "@exactbic/distributions";
import {
  blackBox,
  bundleSecondPrice,
  countQueries,
  drawProfiles,
  exactIncentives,
  firstPrice,
  mapPools,
  openOnFreshRows,
  poolsFrom,
  withFreshRows,
} from "@exactbic/mechanisms";
import { expectExact, NOISE_LIMIT, summarise } from "@exactbic/testing";
import { describe, expect, test } from "vitest";
import { calibratedAuction } from "../../exact/options/calibrated-auction";
import { prepareCalibrated } from "./prepare";

const unit = (items) => product(new Array(items).fill(uniform(0, 1)));
const rowsOf = (items, draw) => ({
  items,
  sample: (count, random) => ({
    items,
    values: Float64Array.from(Array.from({ length: count }, () => draw(random)).flat()),
  }),
});

async function repaired(base, values, samples, options = {}) {
  const random = seededRandom(1);
  const distributions = poolsFrom(Array.isArray(values) ? values : new Array(base.bidders).fill(values));
  const splits = mapPools(distributions, (distribution) => splitDraws(distribution, samples, random));
  const training = mapPools(splits, (split) => split.training);
  const counts = splits.pools.map(({ reference }) => rowCount(reference));
  const repair = await prepareCalibrated(base, training, counts, random, { options: 16, ...options });
  const fresh = (pool, count, draws) => distributions.pools[pool].sample(count, draws);
  return { ...repair, auction: calibratedAuction(repair.terms, base), fresh, distributions };
}

/** The revenue of real runs on fresh values and reference rows. */
async function earned({ auction, fresh, distributions }, auctions = 10_000) {
  const random = seededRandom(2);
  const bids = drawProfiles(
    distributions.poolOf.map((pool) => distributions.pools[pool]),
    auctions,
    random,
  );
  const { payments } = await (await openOnFreshRows(auction, fresh, random)).sample(bids, random);
  const totals = new Float64Array(auctions);
  for (const [seat, paid] of payments.entries()) totals[Math.floor(seat / auction.bidders)] += paid;
  return summarise(totals);
}

/** Real revenue is above `least`, and within noise of `optimum` at most. */
async function expectRevenue(repair, least, optimum) {
  const { mean, stderr } = await earned(repair);
  expect(mean).toBeGreaterThan(least);
  expect(mean - NOISE_LIMIT * stderr).toBeLessThan(optimum);
  expect(Math.abs(repair.revenue / mean - 1), "the forecast's error").toBeLessThan(0.05);
}

const pair = firstPrice({ bidders: 2, items: 2 });

describe("revenue", () => {
  test("two bidders earn more than under Myerson's auction for each item, 5/6", async () => {
    const repair = await repaired(pair, unit(2), 10_000);
    await expectRevenue(repair, 0.855, 0.892);
    const lost = Object.values(repair.losses).reduce((sum, loss) => sum + loss);
    expect(repair.baseRevenue - lost).toBeCloseTo(repair.revenue, 12);
    expect(repair.baseRevenue).toBeCloseTo(4 / 3, 1);
  });

  test("one bidder nears the optimum of Manelli and Vincent", async () => {
    await expectRevenue(await repaired(firstPrice({ bidders: 1, items: 2 }), unit(2), 4000), 0.535, 0.5493);
  });

  test("values of 1 or 2 earn more than any DSIC auction, 3.125, and at most Yao's optimum", async () => {
    const values = product([discrete([1, 2]), discrete([1, 2])]);
    await expectRevenue(await repaired(pair, values, 30_000), 3.135, 3.1875);
  });

  test("three bidders of a box that can only sample near Myerson's 17/32", async () => {
    const { sample } = firstPrice({ bidders: 3, items: 1 });
    await expectRevenue(
      await repaired(blackBox({ bidders: 3, items: 1, sample }), unit(1), 4000, { options: 6 }),
      0.49,
      17 / 32,
    );
  });

  test("bidders with different distributions near Myerson's 31/48", async () => {
    const values = [unit(1), product([uniform(0, 2)])];
    await expectRevenue(await repaired(firstPrice({ bidders: 2, items: 1 }), values, 4000), 0.6, 31 / 48);
  });

  test("an auction that only sells the bundle nears the best such auction", async () => {
    await expectRevenue(await repaired(bundleSecondPrice({ bidders: 2, items: 2 }), unit(2), 4000), 0.79, 0.84);
  });

  test("20 samples still earn most of it", async () => {
    expect((await earned(await repaired(pair, unit(2), 20, { options: undefined }))).mean).toBeGreaterThan(0.6);
  });
});

test("a prepared auction is exact on every branch", async () => {
  const types = finiteProduct([discrete([1, 2, 4])]);
  const { auction, fresh } = await repaired(firstPrice({ bidders: 2, items: 1 }), types, 5, {
    options: 3,
    temperature: 0.1,
  });
  const reports = [[0], [1.5], [2.1], [3], [9]];
  expectExact(await exactIncentives(withFreshRows(auction, fresh), [types, types], { reports }), { exPost: true });
});

describe("dependent items are fitted from whole rows", () => {
  const twice = (value) => [value, value];
  const closing = (a, b) => [a, b, (a + b) % 1];

  test.each([
    ["equal values", rowsOf(2, (random) => twice(random.uniform())), true],
    ["a dependence that no pair shows", rowsOf(3, (random) => closing(random.uniform(), random.uniform())), true],
    ["but not independent ones", unit(3), false],
  ])("%s", async (_, values, wholeRows) => {
    const repair = await repaired(firstPrice({ bidders: 2, items: values.items }), values, 2000);
    expect(repair.wholeRows).toEqual([wholeRows]);
    expect(Math.abs(repair.revenue / (await earned(repair, 4000)).mean - 1)).toBeLessThan(0.08);
  });
});

describe("values", () => {
  test("in any units give the same menus", async () => {
    const scaled = (factor) => repaired(pair, product([uniform(0, factor), uniform(0, factor)]), 200, { options: 4 });
    const { revenue } = await scaled(1);
    for (const factor of [2 ** -600, 2 ** 600]) expect((await scaled(factor)).revenue / factor).toBeCloseTo(revenue, 6);
  });

  test("of very different sizes, with an item that nobody values", async () => {
    const values = product([uniform(0, 1e6), uniform(0, 1), discrete([0])]);
    const { mean } = await earned(await repaired(firstPrice({ bidders: 2, items: 3 }), values, 1000));
    expect(mean).toBeGreaterThan(0.9 * (5 / 12) * 1e6);
  });

  test.each([
    [0, 0],
    [7, 7],
  ])("that are always %d earn %d", async (value, revenue) => {
    const repair = await repaired(firstPrice({ bidders: 2, items: 1 }), product([discrete([value])]), 200);
    expect((await earned(repair, 200)).mean).toBeCloseTo(revenue, 3);
  });

  test("from columns of different lengths", async () => {
    const random = seededRandom(1);
    const { training, reference } = splitColumns([300, 900].map((count) => unit(1).sample(count, random).values));
    const { revenue } = await prepareCalibrated(pair, poolsFrom([training, training]), [rowCount(reference)], random, {
      options: 8,
    });
    expect(revenue).toBeGreaterThan(0.75);
  });
});

describe("surrogates", () => {
  /** Shares the item by a softmax of the bids, so it ranks them more sharply the further apart they are. */
  const soft = (check = () => {}) =>
    blackBox({
      bidders: 2,
      items: 1,
      lottery(bids) {
        check(bids);
        const allocation = bids.map((bid, seat) => 1 / (1 + Math.exp(3 * (bids[seat ^ 1] - bid))));
        return { allocation, payments: bids.map(() => 0) };
      },
    });
  const highest = ({ terms }) => Math.max(...terms.menus.flatMap(({ surrogates }) => [...surrogates]));

  test("go above the values where that earns more, and not where it does not", async () => {
    expect(highest(await repaired(soft(), unit(1), 400))).toBeGreaterThan(1.2);
    expect(highest(await repaired(firstPrice({ bidders: 2, items: 1 }), unit(1), 400))).toBeLessThanOrEqual(1);
  });

  test("tie where the values are few", async () => {
    const item = discrete([1, 1, 1, 1, 1, 2, 2, 2, 4, 4]);
    const { terms } = await repaired(pair, product([item, item]), 10_000);
    const { surrogates, promises } = terms.menus[0];
    for (const own of [0, 1]) {
      const competing = surrogates.filter((_, entry) => entry % 2 === own && promises[entry] > 0);
      expect(new Set(competing).size).toBeLessThanOrEqual(3);
    }
  });

  test("stay within the range that the base auction accepts", async () => {
    const picky = soft((bids) => expect(Math.max(...bids)).toBeLessThanOrEqual(1));
    expect(highest(await repaired(picky, unit(1), 400))).toBeLessThanOrEqual(1);
  });

  test("and every query of them stay among the values that it was trained on", async () => {
    const { training } = splitDraws(product([uniform(10, 20)]), 400, seededRandom(3));
    const seen = new Set();
    // Only the base auction's own revenue is measured on the bidders' values.
    const watched = soft((bids) =>
      seen.add(bids.every((bid) => bid <= 1) || bids.every((bid) => bid >= 10 && bid <= 20)),
    );
    const repair = await repaired(watched, unit(1), 400, { trainedOn: poolsFrom([training, training]) });
    expect([...seen]).toEqual([true]);
    expect(repair.revenue).toBeGreaterThan(0.33);
  });
});

describe("the query budget", () => {
  test.each([3000, 60_000])("of %i covers preparing and sealing", async (queryBudget) => {
    const { mechanism, queries } = countQueries(firstPrice({ bidders: 4, items: 2 }));
    const { auction, fresh } = await repaired(mechanism, unit(2), 4000, { queryBudget, options: undefined });
    await openOnFreshRows(auction, fresh, seededRandom(1));
    expect(queries()).toBeLessThanOrEqual(queryBudget);
    expect(queries()).toBeGreaterThan(queryBudget / 10);
  });

  test("refuses a job before any query, and names a budget that is enough", async () => {
    const { mechanism, queries } = countQueries(pair);
    const refusal = await repaired(mechanism, unit(2), 100, { queryBudget: 100 }).catch((error) => error);
    expect(refusal).toBeInstanceOf(InputError);
    expect(queries()).toBe(0);
    const [, enough] = /`queryBudget` to (\d+), or lower `options`/.exec(refusal.message);
    expect((await repaired(mechanism, unit(2), 100, { queryBudget: Number(enough) })).revenue).toBeGreaterThan(0);
  });
});

test("settings override what would be chosen", async () => {
  const { terms, bidders } = await repaired(pair, unit(2), 200, { options: 3, temperature: 0.02, margin: 1.25 });
  expect(terms.menus[0].prices.length).toBeLessThanOrEqual(3);
  expect(terms.menus[0].temperature).toBe(0.02);
  expect(bidders[0].margins).toEqual([1.25, 1.25]);
});

test.each([{ options: 0 }, { options: 1e6 }, { temperature: 0 }, { margin: -1 }, { queryBudget: 0.5 }])(
  "refuses %o",
  async (settings) => {
    await expect(repaired(pair, unit(2), 100, settings)).rejects.toThrow(InputError);
  },
);

test("refuses training values of another width, and stops when aborted", async () => {
  await expect(repaired(pair, unit(3), 100)).rejects.toThrow(/all 2 items/);
  const controller = new AbortController();
  const onProgress = ({ stage }) => stage === "Placing the surrogates" && controller.abort(new Error("stop"));
  await expect(repaired(pair, unit(2), 100, { signal: controller.signal, onProgress })).rejects.toThrow("stop");
});
