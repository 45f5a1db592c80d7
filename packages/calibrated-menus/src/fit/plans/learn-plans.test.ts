import {
  discrete,
  findDependence,
  finiteDistribution,
  finiteProduct,
  InputError,
  product,
  rowsFrom,
  seededRandom,
  trainingFrom,
  uniform,
} from "@exactbic/distributions";
import {
  drawProfiles,
  exactIncentives,
  mapPools,
  openOnFreshRows,
  poolsFrom,
  withFreshRows,
} from "@exactbic/mechanisms";
import { expectExact, NOISE_LIMIT, summarise } from "@exactbic/testing";
import { expect, it } from "vitest";
import { planAuction } from "../../exact/plans/plan-auction";
import { learnPlans } from "./learn-plans";

const unit = (items) => product(new Array(items).fill(uniform(0, 1)));

function learnFrom(bidders, rows, options) {
  const random = seededRandom("learn");
  const training = mapPools(poolsFrom(bidders), (own) => trainingFrom(own.sample(rows, random)));
  return learnPlans(
    training,
    training.pools.map(() => rows),
    random,
    { effort: 0.2, ...options },
  );
}

/** The mean revenue of real auctions on fresh values, and how far it may be off. */
async function earned(bidders, rows, options, auctions = 100_000) {
  const { terms } = await learnFrom(bidders, rows, options);
  const [random, { pools }] = [seededRandom("runs"), poolsFrom(bidders)];
  const mechanism = await openOnFreshRows(
    planAuction(terms),
    (pool, count) => pools[pool].sample(count, random),
    random,
  );
  const { payments } = await mechanism.sample(drawProfiles(bidders, auctions, random), random);
  const totals = new Float64Array(auctions);
  for (let seat = 0; seat < payments.length; seat++) totals[Math.floor(seat / bidders.length)] += payments[seat];
  const { mean, stderr } = summarise(totals);
  return { mean, noise: NOISE_LIMIT * stderr };
}

it.each([
  ["Manelli and Vincent's", [unit(2)], 0.5492],
  ["Daskalakis, Deckelbaum and Tzamos's", [product([uniform(4, 16), uniform(4, 7)])], 9.778],
  ["Yao's", new Array(2).fill(product([discrete([1, 2]), discrete([1, 2])])), 3.1875, 1],
  ["Myerson's", new Array(3).fill(unit(1)), 17 / 32],
  ["Myerson's for unequal bidders", [unit(1), product([uniform(0, 2)])], 31 / 48],
])("comes within a hundredth of %s optimum, and does not pass it", async (_, bidders, optimum, effort = 0.2) => {
  const { mean, noise } = await earned(bidders, 100_000, { effort });
  expect(mean).toBeGreaterThan(0.99 * optimum - noise);
  expect(mean).toBeLessThan(optimum + noise);
});

it("earns more from two bidders and three items than any DSIC auction in print", async () => {
  const { mean, noise } = await earned(new Array(2).fill(unit(3)), 50_000);
  expect(mean - noise).toBeGreaterThan(1.36);
});

it.each([1e-200, 1e200])("works in units of %d, beside an item that nobody values", async (scale) => {
  const values = product([discrete([0]), uniform(0, scale), uniform(0, scale / 1000)]);
  const { mean } = await earned([values, values], 20_000, { effort: 0.05 }, 20_000);
  expect(Math.abs(mean / scale - 5 / 12)).toBeLessThan(0.02);
});

it("learns terms that are exact on every branch", async () => {
  const values = finiteProduct([discrete([1, 2]), discrete([1, 3])]);
  const { terms } = await learnFrom([values, values], 1000, { effort: 0.05 });
  const mechanism = withFreshRows(planAuction({ ...terms, bagRows: [1] }), (_, count, random) =>
    values.sample(count, random),
  );
  expectExact(await exactIncentives(mechanism, [values, values]), { exPost: true });
});

it("trains on whole rows where items are dependent though every pair is independent", async () => {
  const parity = finiteDistribution(
    rowsFrom([
      [1, 1, 1],
      [1, 2, 2],
      [2, 1, 2],
      [2, 2, 1],
    ]),
  );
  expect(findDependence(trainingFrom(parity.sample(5000, seededRandom("learn"))))).toBeUndefined();
  expect((await learnFrom([parity, parity], 5000)).wholeRows).toBe(true);
  expect((await learnFrom([unit(3)], 5000, { effort: 0.05 })).wholeRows).toBe(false);
});

it("handles 10 bidders and 50 items", async () => {
  const { mean } = await earned(new Array(10).fill(unit(50)), 5000, { effort: 0.01, plans: 4 }, 50);
  expect(mean).toBeGreaterThan(0.7 * 50 * (9 / 11));
});

it("stops when aborted", async () => {
  const controller = new AbortController();
  const options = { signal: controller.signal, onProgress: () => controller.abort(new Error("enough")) };
  await expect(learnFrom([unit(2)], 100, options)).rejects.toThrow("enough");
});

it.each([{ plans: 0 }, { plans: 1e6 }, { levels: 256 }, { levels: 1.5 }, { margin: -1 }, { effort: 0 }])(
  "refuses %j",
  async (options) => {
    await expect(learnFrom([unit(2)], 100, options)).rejects.toThrow(InputError);
  },
);

it("refuses menus too large to train", async () => {
  await expect(learnFrom([unit(100)], 10, { plans: 256, levels: 255 })).rejects.toThrow("fewer plans or levels");
});
