import { exactLaw, finiteDistribution, rowsFrom, seededRandom } from "@exactbic/distributions";
import { enumerateInterim, exactIncentives, poolsFrom, unitDemand, withFreshRows } from "@exactbic/mechanisms";
import { expectExact, expectInexact, expectMean, fitsLaw } from "@exactbic/testing";
import { describe, expect, it } from "vitest";
import { nearlyFirstPrice, surrogatesInTurn } from "../tiny-case.fixture";
import { expectFacingAsRun } from "./closed-form.fixture";
import { onlineAuction } from "./online";

const low = finiteDistribution(rowsFrom([[0.2], [0.9]]), [0.6, 0.4]);
const high = finiteDistribution(rowsFrom([[0.4], [1]]), [0.3, 0.7]);
const correlated = finiteDistribution(
  rowsFrom([
    [0.2, 0.9],
    [1, 0.3],
  ]),
  [0.35, 0.65],
);
const WELFARE = { dummies: false, discount: 1 };
const USUAL = { replicas: 2, temperature: 0.15, discount: 0.3, dummies: true, priceScale: 0.8, learningRate: 0.7 };

async function auctionFor(types, { valuation, ...parameters } = {}) {
  const base = nearlyFirstPrice(types.length, types[0].items, valuation);
  const surrogates = types.map(surrogatesInTurn(base.items));
  const bidders = (await enumerateInterim(base, surrogates)).map((table, bidder) => {
    // Races must not read the table, so theirs is useless.
    const given = parameters.edgeSamples ? { ...table, chances: table.chances.map(() => 0) } : table;
    return { surrogates: surrogates[bidder], table: given, prices: new Float64Array(2) };
  });
  return onlineAuction({ parameters: { ...USUAL, ...parameters }, bidders, poolOf: poolsFrom(types).poolOf }, base);
}

async function tinyCase(types, parameters = {}) {
  const [auction, { pools }] = [await auctionFor(types, parameters), poolsFrom(types)];
  // Her replicas set her own prices, so even two bidders share no row.
  expect(auction.referenceRows.pools.reduce((a, b) => a + b)).toBe(types.length * ((parameters.replicas ?? 2) - 1));
  return withFreshRows(auction, (pool, count, random) => pools[pool].sample(count, random));
}

// Smoothing makes far lies costly, so a small flaw shows only between close reports.
async function incentives(types, { twin = (same) => same, ...options } = {}) {
  const mechanism = await tinyCase(types, options);
  const reports = [0.35, 0.353, 7].map((bid) => new Array(mechanism.items).fill(bid));
  const sample = (bids, random) => mechanism.sample(bids, twin(random));
  return exactIncentives({ ...mechanism, sample }, types, { reports, bidders: [0] });
}

it.each([
  [{ replicas: 3 }, /multiple of the 2 surrogates/],
  [{ dummies: false }, /`discount` must be 1/],
  [{ learningRate: -1 }, /zero or more/],
  [{ priceScale: Infinity }, /must be finite/],
])("refuses the parameters %j", async (change, message) => {
  await expect(auctionFor([low, high], change)).rejects.toThrow(message);
});

const column = (...values) => ({ items: 1, values: Float64Array.from(values) });
const openedOn = async (parameters, ...rows) => (await auctionFor([low, high], parameters)).open(rows);

it("is ex-post rational and shares draws with enumerated weights, and neither with races", async () => {
  const [closed, raced] = await Promise.all(
    [{ priceScale: 0 }, { edgeSamples: 1 }].map((parameters) => openedOn(parameters, column(0.2), column(1))),
  );
  expect(closed).toMatchObject({ guarantees: { rational: "ex-post" }, sharesDraws: true });
  expect([raced.guarantees.rational, raced.sharesDraws, raced.facing]).toEqual(["interim", undefined, undefined]);
  expect(raced.auctionCost.queries).toBeGreaterThan(100);
});

it.each([WELFARE, {}])("leaves a bid of 0 nothing to gain by taking part, under %j", async (parameters) => {
  const { sample } = await openedOn(parameters, column(0.2), column(1));
  const { results } = await exactLaw((random) => sample(Float64Array.of(0, 0.4), random));
  for (const { payments } of results) expect(payments[0]).toBeCloseTo(0, 12);
});

it.each([
  [WELFARE, true],
  [{}, false],
])("withholds no item unless there are dummies, under %j", async (parameters, alwaysSold) => {
  const { sample } = await openedOn(parameters, column(0.2), column(1));
  const { results } = await exactLaw((random) => sample(Float64Array.of(0.3, 0.4), random));
  expect(results.every(({ allocation }) => allocation.includes(1))).toBe(alwaysSold);
});

it("states in closed form what real runs deliver", async () => {
  await expectFacingAsRun(await openedOn({}, column(0.9), column(1)), [0.3, 1.5], 0.4);
});

describe("on every branch", () => {
  it.each([
    ["two unlike bidders", [low, high], {}],
    ["correlated items", [correlated, correlated], {}],
    ["correlated items and unit demand", [correlated, correlated], { valuation: unitDemand }],
    ["welfare, with three bidders", [low, high, high], WELFARE],
    [
      "welfare, with two seats for each surrogate",
      [finiteDistribution(rowsFrom([[0.6]])), high],
      { ...WELFARE, replicas: 4 },
    ],
  ])("is exact with %s", async (_, types, options) => {
    expectExact(await incentives(types, options), { exPost: true });
  });

  // With one item and one seat left, a wrong chance of winning only scales her utility. So the twin has two items.
  it("catches a bidder who always comes last", async () => {
    const twin = (random) => {
      const last = {
        stream: () => last,
        integer: (count) => count - 1,
        weightedIndex: (weights) => random.weightedIndex(weights),
      };
      return last;
    };
    expectInexact(await incentives([correlated, correlated], { twin }));
  });
});

it.each([
  ["revenue", {}],
  ["welfare", WELFARE],
])("races to the closed forms' allocations and mean payments, for %s", async (_, parameters) => {
  const options = { ...parameters, temperature: 0.4 };
  const bids = Float64Array.of(1.5, 0.4);
  const closed = await tinyCase([low, high], options);
  const { results, chances } = await exactLaw((random) => closed.sample(bids, random));
  const meanOf = (read) => results.reduce((sum, outcomes, index) => sum + chances[index] * read(outcomes), 0);
  const winnerOf = ({ allocation }) => allocation.indexOf(1) + 1;

  const raced = await tinyCase([low, high], { ...options, edgeSamples: 1 });
  const [random, winners, payments] = [seededRandom(1), [0, 0, 0], []];
  for (let auction = 0; auction < 400; auction++) {
    const outcomes = await raced.sample(bids, random);
    winners[winnerOf(outcomes)]++;
    payments.push(outcomes.payments[0]);
  }
  const law = winners.map((_, winner) => meanOf((outcomes) => Number(winnerOf(outcomes) === winner)));
  expect(fitsLaw(winners, law)).toBe(true);
  expectMean(
    payments,
    meanOf(({ payments }) => payments[0]),
  );
});
