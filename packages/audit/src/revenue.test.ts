import { columnsOf, empirical, finiteDistribution, product, rowCount, seededRandom } from "@exactbic/distributions";
import { budgetAdditive, emptyOutcomes, secondPrice, unitDemand } from "@exactbic/mechanisms";
import { NOISE_LIMIT } from "@exactbic/testing";
import { describe, expect, test } from "vitest";
import { estimatedPrice, samplesOnly, uniformValues } from "./auctions.fixture";
import { estimateFrom } from "./estimate";
import { measureRevenue } from "./revenue";

const expectNear = ({ mean, stderr }, expected, slack = 0) =>
  expect(Math.abs(mean - expected)).toBeLessThanOrEqual(1.3 * NOISE_LIMIT * stderr + slack);

test("second-price and the simple auctions earn their known revenues", async () => {
  const found = await measureRevenue(secondPrice({ bidders: 2, items: 2 }), uniformValues(2, 2), { effort: 0.3 });
  const [myerson, bundle] = found.simple;
  expectNear(found, 2 / 3);
  expect(found.stderr).toBeLessThan(0.002);
  expect([myerson.name, bundle.name, found.referenceRows]).toEqual(["myerson", "bundle", "none"]);
  expectNear(found.surplus, 2 / 3);
  expectNear(found.unrealised, 0, 1e-12);
  expectNear(myerson, 5 / 6, 0.001);
  expectNear(bundle, 0.839, 0.001);
  expectNear(myerson.lead, 2 / 3 - 5 / 6, 0.001);
});

test("VCG with reserves stands beside bidders who are not additive, where it can be solved", async () => {
  const among = (valuation, items) =>
    measureRevenue({ ...secondPrice({ bidders: 1, items }), valuation }, uniformValues(1, items), { effort: 0.1 });
  const found = await among(unitDemand, 2);
  expect(found).toMatchObject({ simple: [{ name: "vcg", profit: null }], unrealised: null, profit: null });
  // The best price for one of two items is 1/√3, at which two thirds buy.
  expectNear(found.simple[0], 2 / 3 / Math.sqrt(3), 0.003);
  expect((await among(budgetAdditive(2), 30)).simple).toEqual([]);
});

test("profit and welfare are net of the costs of the units that were sold", async () => {
  // Two bidders and two units, at a posted price of 0.6 and a cost of 0.2.
  const lottery = async (bids) => ({
    allocation: bids.map((bid) => Number(bid > 0.6)),
    payments: bids.map((bid) => (bid > 0.6 ? 0.6 : 0)),
  });
  const posted = { ...samplesOnly(secondPrice({ bidders: 2, items: 1 })), units: [2], costs: [0.2], sample: lottery };
  const found = await measureRevenue(posted, uniformValues(2, 1), { effort: 0.1 });
  expectNear(found, 0.48);
  expectNear(found.profit, 0.32);
  expectNear(found.welfare, 0.48);
  expectNear(found.surplus, 0.16);
  expectNear(found.unrealised, 0.16);
  // That price is the best one, so the simple auction does the same.
  expect(found.simple.map(({ name }) => name)).toEqual(["vcg"]);
  expectNear(found.simple[0].profit, 0.32, 0.003);
  expectNear(found.simple[0].profit.lead, 0, 0.003);
});

describe("the error bar on observed values is the spread between files of that size", () => {
  const [population] = uniformValues(1, 2);
  const wide = (rows) => ({ ...finiteDistribution(rows), sampleSizes: [rowCount(rows)] });
  const long = (rows) => ({
    ...product(columnsOf(rows).map(empirical)),
    sampleSizes: [rowCount(rows), rowCount(rows)],
  });
  const inThirds = ({ items, values }) => ({ items, values: values.map((value) => Math.floor(3 * value)) });

  test.each([
    ["whole rows", wide],
    ["items observed apart", long],
    ["rows that repeat", (rows) => wide(inThirds(rows))],
  ])("%s", async (_, distributionOf) => {
    const random = seededRandom(1);
    const files = [];
    while (files.length < 60) {
      const values = new Array(3).fill(distributionOf(population.sample(30, random)));
      files.push(
        await measureRevenue(secondPrice({ bidders: 3, items: 2 }), values, { auctions: 3000, effort: 0.002, random }),
      );
    }
    const spread = estimateFrom(files.map(({ mean }) => mean)).stderr * Math.sqrt(files.length);
    const stated = estimateFrom(files.map(({ stderr }) => stderr)).mean;
    expect(stated / spread).toBeGreaterThan(0.75);
    expect(stated / spread).toBeLessThan(1.33);
    expect(files[0].sampleSize).toBe(30);
    expect(files[0].simulationStderr).toBeLessThan(stated / 4);
  });
});

test("draws that one call shares widen the error bar", async () => {
  const sample = async (bids, random) => {
    const outcomes = emptyOutcomes({ bidders: 1, items: 1 }, bids.length);
    outcomes.payments.fill(random.uniform());
    return outcomes;
  };
  const shared = { ...samplesOnly(secondPrice({ bidders: 1, items: 1 })), sharesDraws: true, sample };
  const found = await measureRevenue(shared, uniformValues(1, 1), { auctions: 50_000, effort: 0.5 });
  expect(found.stderr).toBeGreaterThan(0.5 * Math.sqrt(1 / 12 / found.rounds));
  expectNear(found, 0.5);
});

test("a sealed auction is measured over fresh rows, and its mechanism on the stored ones", async () => {
  const design = estimatedPrice(5);
  const [mechanism, options] = [design.open(0.9), { effort: 0.1, random: seededRandom(3) }];
  const fresh = await measureRevenue({ design, mechanism }, uniformValues(1, 1), options);
  expect(fresh.referenceRows).toBe("fresh");
  expectNear(fresh, 0.5 / 3);
  expectNear(await measureRevenue(mechanism, uniformValues(1, 1), options), 0.9 / 3);
});

test("bad requests are refused with their cause", async () => {
  const mechanism = secondPrice({ bidders: 2, items: 2 });
  await expect(measureRevenue(mechanism, uniformValues(3, 2))).rejects.toThrow(/2 bidders.*values for 3/);
  await expect(measureRevenue(mechanism, uniformValues(2, 1))).rejects.toThrow(/2 items.*values for 1/);
  await expect(measureRevenue(mechanism, uniformValues(2, 2), { effort: Number.NaN })).rejects.toThrow(/effort/);
  await expect(measureRevenue(mechanism, uniformValues(2, 2), { auctions: 0.5 })).rejects.toThrow(/auctions/);
  const broken = { ...mechanism, sample: async () => emptyOutcomes(mechanism, 1) };
  await expect(measureRevenue(broken, uniformValues(2, 2), { effort: 0.01 })).rejects.toThrow(/did not return/);
});
