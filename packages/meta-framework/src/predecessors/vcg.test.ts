import { finiteDistribution, rowsFrom } from "@exactbic/distributions";
import { enumerateInterim, exactIncentives, poolsFrom, unitDemand, withFreshRows } from "@exactbic/mechanisms";
import { expectExact, expectInexact } from "@exactbic/testing";
import { expect, it } from "vitest";
import { nearlyFirstPrice, surrogatesInTurn } from "../tiny-case.fixture";
import { expectFacingAsRun } from "./closed-form.fixture";
import { vcgAuction } from "./vcg";

// The type 0 is tied between all the dummies, and equal types are tied with each other.
const oneItem = finiteDistribution(rowsFrom([[0], [0.5], [1]]), [0.4, 0.35, 0.25]);
const correlated = finiteDistribution(
  rowsFrom([
    [0, 0],
    [0.2, 0.9],
    [1, 0.3],
  ]),
  [0.2, 0.3, 0.5],
);
const BIDS = [0.1, 0.15, 0.2, 0.25, 0.3, 0.4, 0.6, 0.7, 0.8, 0.9, 9];

async function auctionFor(types, { valuation, ...change } = {}) {
  const { items } = types[0];
  const base = nearlyFirstPrice(types.length, items, valuation);
  const surrogates = types.map(surrogatesInTurn(items));
  const tables = await enumerateInterim(base, surrogates);
  const bidders = tables.map((table, bidder) => ({
    surrogates: surrogates[bidder],
    table,
    prices: new Float64Array(2),
  }));
  return vcgAuction({ replicas: 2, discount: 0.3, bidders, poolOf: poolsFrom(types).poolOf, ...change }, base);
}

async function incentives(types, { twin = (same) => same, rows, bids = BIDS, ...options } = {}) {
  const [{ items }, { pools }] = [types[0], poolsFrom(types)];
  const mechanism = withFreshRows(
    await auctionFor(types, options),
    rows ?? ((pool, count, random) => pools[pool].sample(count, random)),
  );
  const reports = bids.map((bid) => new Array(items).fill(bid));
  return exactIncentives({ ...mechanism, sample: (bids, random) => mechanism.sample(bids, twin(random)) }, types, {
    reports,
    bidders: [0],
  });
}

it.each([
  [{ replicas: 3 }, /multiple of the 2 surrogates, such as 4/],
  [{ discount: 1.5 }, /from 0 to 1/],
])("refuses the terms %j", async (change, message) => {
  await expect(auctionFor([oneItem, oneItem], change)).rejects.toThrow(message);
});

it("states in closed form what real runs deliver, and promises ex-post rationality", async () => {
  const mechanism = (await auctionFor([oneItem, oneItem])).open([rowsFrom([[1], [0.5]])]);
  expect(mechanism.guarantees).toEqual({ truthful: "bic", rational: "ex-post" });
  await expectFacingAsRun(mechanism, [0, 0.4, 2], 0.45);
});

it("predicts more work for more replicas, and one query", async () => {
  const [few, many] = await Promise.all([2, 8].map((replicas) => auctionFor([oneItem, oneItem], { replicas })));
  expect(many.sealCost).toEqual({ operations: 4 * few.sealCost.operations, queries: 1 });
  expect(few.sealCost.operations).toBeGreaterThan(100);
});

it.each([
  ["two bidders and four replicas", [finiteDistribution(rowsFrom([[0], [1]]), [0.6, 0.4]), oneItem], { replicas: 4 }],
  ["three bidders", [oneItem, oneItem, oneItem], {}],
  ["correlated items and unit demand", [correlated, correlated], { valuation: unitDemand }],
])("is exact on every branch with %s", async (_, types, options) => {
  expectExact(await incentives(types, options), { exPost: true });
});

it("charges its full price to a bid whose value overflows", async () => {
  // Both bids are past the greatest weight, so they take the same seats.
  const { tables } = await incentives([correlated, correlated], { bids: [5e307, Number.MAX_VALUE] });
  const [large, overflowing] = tables[0].payments.slice(-2);
  expect(large).toBeGreaterThan(0.1);
  expect(overflowing).toBeCloseTo(large, 12);
});

it("catches ties that always fall the same way", async () => {
  const twin = (random) => ({
    stream: () => random,
    integer: () => 0,
    weightedIndex: (weights) => random.weightedIndex(weights),
  });
  expectInexact(await incentives([oneItem, oneItem], { twin }));
});

it("catches two bidders who share their reference rows", async () => {
  const rows = (_pool, count, random) => rowsFrom(new Array(count).fill(oneItem.sample(1, random).values));
  expectInexact(await incentives([oneItem, oneItem], { rows }));
});
