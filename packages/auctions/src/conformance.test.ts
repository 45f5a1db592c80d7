import { discrete, finiteProduct, product, seededRandom, uniform } from "@exactbic/distributions";
import { optimalAuction, optimalTerms } from "@exactbic/lp-estmechanism";
import {
  blackBox,
  bundleSecondPrice,
  customValuation,
  drawProfiles,
  entriesOf,
  expectedValue,
  firstPrice,
  hasLottery,
  prizeValues,
} from "@exactbic/mechanisms";
import { expectMean, NOISE_LIMIT, summarise } from "@exactbic/testing";
import { beforeAll, describe, expect, it } from "vitest";
import {
  builtInMechanism,
  builtInNames,
  learn,
  learnMethods,
  readAuction,
  repair,
  repairMethods,
  saveAuction,
} from "./index";

// Every mechanism and method in the workspace, held to what it declares. A new method joins by being registered.
const SPEC = "uniform:0,10+uniform:2,6";
const values = product([uniform(0, 10), uniform(2, 6)]);
const shape = { bidders: 2, items: 2 };
const options = { ...shape, values: SPEC, samples: 400, seed: 1 };
const { lottery, ...coinFlips } = firstPrice(shape);
const complements = customValuation(
  (type, bundle) => type[0] * bundle[0] + type[1] * bundle[1] + Math.min(...type) * bundle[0] * bundle[1],
  2,
);
const small = { surrogatesPerItem: 2, discount: 0.25, temperature: 0.1 };

const made = (make, parts) => async () => {
  const auction = await make();
  return { auction, parts, mechanism: auction.mechanism };
};
const grid = finiteProduct([discrete([2.5, 7.5]), discrete([3, 5])]);
const plain = {
  ...Object.fromEntries(
    builtInNames.map((name) => [`built-in ${name}`, async () => ({ mechanism: builtInMechanism(name, SPEC, 2) })]),
  ),
  "bundle second-price": async () => ({ mechanism: bundleSecondPrice({ ...shape, reserve: 5 }) }),
  "a checked black box": async () => ({ mechanism: blackBox(coinFlips) }),
  "the optimal auction of a grid": async () => ({ mechanism: optimalAuction(await optimalTerms([grid, grid])) }),
};
const evenShares = (bids) => ({
  allocation: bids.map((bid) => bid.map((amount) => Math.min(0.5, amount / 12))),
  payments: bids.map((bid) => bid.reduce((sum, amount) => sum + (amount * Math.min(0.5, amount / 12)) / 2, 0)),
});
const subjects = {
  ...plain,
  ...Object.fromEntries(
    repairMethods.map((method) => [
      `repair ${method}`,
      made(() => repair("first-price", { ...options, method, queryBudget: 40_000 })),
    ]),
  ),
  ...Object.fromEntries(learnMethods.map((method) => [`learn ${method}`, made(() => learn({ ...options, method }))])),
  ...Object.fromEntries(
    ["vcg", "online"].map((method) => [
      `repair ${method}, for welfare`,
      made(() => repair("first-price", { ...options, method, objective: "welfare", queryBudget: 2000 })),
    ]),
  ),
  ...Object.fromEntries(
    ["additive", "unit-demand", "k-demand:2", "budget-additive:9", complements].flatMap((valuation) =>
      Object.entries({
        "entry-fee": { units: [2, 1], costs: [1, 2.5] },
        "entry-fee-bic": valuation === "additive" ? { units: [1, 2], costs: [2, 0] } : {},
      }).map(([method, supply]) => [
        `learn ${method}, ${valuation.name ?? valuation}, ${JSON.stringify(supply)}`,
        made(() => learn({ ...options, ...supply, method, valuation }), { valuation }),
      ]),
    ),
  ),
  "repair of a sampling-only box, for welfare": made(() =>
    repair(coinFlips, { ...options, objective: "welfare", queryBudget: 2000 }),
  ),
  "repair of a sampling-only box": made(() => repair(coinFlips, { ...options, queryBudget: 40_000 }), {
    base: coinFlips,
  }),
  "paper, full product with a filter": made(() =>
    repair("first-price", { ...options, ...small, method: "paper", fullProduct: true, bucketThreshold: 1 }),
  ),
  ...Object.fromEntries(
    ["calibrated", "vcg", "paper-ex-post"].map((method) => [
      `${method}, a lottery over matchings`,
      made(() => repair(evenShares, { ...options, method, valuation: "unit-demand", queryBudget: 40_000 }), {
        base: evenShares,
      }),
    ]),
  ),
  "calibrated, unit demand": made(() =>
    repair("first-price", { ...options, method: "calibrated", valuation: "unit-demand", queryBudget: 40_000 }),
  ),
  "paper, unit demand": made(() =>
    repair("first-price", { ...options, ...small, method: "paper", valuation: "unit-demand" }),
  ),
  "paper-lp, k-demand": made(() =>
    repair("first-price", { ...options, ...small, method: "paper-lp", valuation: "k-demand:1", queryBudget: 40_000 }),
  ),
  "paper-ex-post, a budget": made(() =>
    repair("first-price", {
      ...options,
      ...small,
      method: "paper-ex-post",
      valuation: "budget-additive:9",
      queryBudget: 40_000,
    }),
  ),
  "the default, a valuation of the user's own": made(
    () => repair("first-price", { ...options, valuation: complements, queryBudget: 20_000 }),
    { valuation: complements },
  ),
};

const profiles = (count, seed = 1) => drawProfiles([values, values], count, seededRandom(`profiles ${seed}`));
const run = (mechanism, bids, seed = 1) => mechanism.sample(bids, seededRandom(seed));

function utility(mechanism, type, { allocation, payments }, auction, bidder) {
  return (
    mechanism.valuation.value(type, entriesOf(shape, allocation, auction, bidder)) - payments[2 * auction + bidder]
  );
}

describe.each(Object.keys(subjects))("%s", (name) => {
  let mechanism;
  let auction;
  let parts;
  beforeAll(async () => {
    ({ mechanism, auction, parts } = await subjects[name]());
  });

  it("gives each unit once at most and keeps its promise on payments, for ties, zeros and huge bids too", async () => {
    const bids = Float64Array.of(
      ...profiles(100),
      0,
      0,
      0,
      0,
      5,
      5,
      5,
      5,
      0,
      0,
      9,
      9,
      1e6,
      0,
      3,
      3,
      1e300,
      1e300,
      1e-300,
      1,
    );
    const before = bids.slice();
    const outcomes = await run(mechanism, bids);
    expect(bids).toEqual(before);
    expect(outcomes.payments.every(Number.isFinite)).toBe(true);
    expect(
      outcomes.allocation.every(
        (won, index) =>
          won === 0 || (won === 1 && outcomes.allocation[index ^ 2] < (mechanism.units?.[index % 2] ?? 1)),
      ),
    ).toBe(true);
    expect(outcomes.payments.slice(0, 200).reduce((a, b) => a + b)).toBeGreaterThan(100);
    for (let seat = 0; mechanism.costs && seat < outcomes.payments.length; seat++) {
      const cost = mechanism.costs.reduce((sum, each, item) => sum + each * outcomes.allocation[2 * seat + item], 0);
      expect(outcomes.payments[seat]).toBeGreaterThanOrEqual(cost);
    }
    for (let seat = 0; mechanism.guarantees.rational === "ex-post" && seat < outcomes.payments.length; seat++) {
      expect(
        utility(mechanism, bids.subarray(2 * seat, 2 * seat + 2), outcomes, seat >> 1, seat % 2),
      ).toBeGreaterThanOrEqual(-1e-12);
    }
  });

  it("repeats for a seed, takes an empty batch, and refuses bad bids", async () => {
    expect(await run(mechanism, profiles(20))).toEqual(await run(mechanism, profiles(20)));
    expect((await run(mechanism, new Float64Array(0))).payments).toHaveLength(0);
    for (const bids of [
      [1, 1, 1],
      [1, 1, -1, 1],
      [1, Number.NaN, 1, 1],
    ]) {
      await expect(run(mechanism, Float64Array.from(bids))).rejects.toMatchObject({ name: "InputError" });
    }
  });

  it("runs as its closed form says, and as truthfully as it claims", async () => {
    const [type, lie] = [Float64Array.of(8, 5), Float64Array.of(6, 3.5)];
    const [gaps, gains] = [[], []];
    for (let round = 0; round < 30; round++) {
      const bidding = (report) => profiles(40, round).map((bid, index) => (index % 4 < 2 ? report[index % 4] : bid));
      const meanUtility = (outcomes) =>
        summarise(Array.from({ length: 40 }, (_, index) => utility(mechanism, type, outcomes, index, 0))).mean;
      const real = meanUtility(await run(mechanism, bidding(type), round));
      gains.push(meanUtility(await run(mechanism, bidding(lie), round)) - real);
      if (hasLottery(mechanism)) gaps.push(real - meanUtility(await mechanism.lottery(bidding(type))));
      else if (mechanism.facing) {
        const reports = { items: 2, values: type };
        const table = (await mechanism.facing(0, bidding(type), seededRandom(-round - 1)))(reports);
        gaps.push(real - expectedValue(table, 0, prizeValues(mechanism.valuation, reports).values) + table.payments[0]);
      }
    }
    if (gaps.length > 0) expectMean(gaps, 0);
    const { mean, stderr } = summarise(gains);
    expect(mean > NOISE_LIMIT * stderr + 1e-12).toBe(mechanism.guarantees.truthful === "no");
  });

  if (name in plain) return;

  it("saves, shows, reopens to the same outcomes, and runs on fresh rows", async () => {
    const text = saveAuction(auction);
    const saved = readAuction(text);
    const reopened = saved.open(parts);
    expect(saveAuction(reopened).length).toBe(text.length);
    expect(await run(reopened.mechanism, profiles(20))).toEqual(await run(mechanism, profiles(20)));
    expect(saved.describe()).toEqual(auction.describe());
    const { chances, price } = reopened.explain(1, [9, 5]);
    expect(chances.every((chance) => chance >= 0 && chance <= 1 + 1e-9) && Number.isFinite(price)).toBe(true);
    expect((await run(reopened.onFreshValues(SPEC), profiles(2))).payments).toHaveLength(4);
  });
});
