import { rowsFrom, seededRandom } from "@exactbic/distributions";
import { additive } from "@exactbic/mechanisms";
import { expect, it } from "vitest";
import { entryFeeAuction, partsOf } from "./entry-fee-auction";
import { runAuctions } from "./run";
import { requireSupply } from "./terms";

const table = (...values) => ({ items: 2, values: Float64Array.from(values) });
const pool = { weight: 1, reserves: Float64Array.of(1, 1), types: rowsFrom([[5, 5]]) };
const alike = { poolOf: [0, 0], pools: [pool] };
const terms = { units: [1, 1], costs: [0, 0], winnerCost: 1, chargesFee: true, bagSize: 1, bidders: alike };
const auctionWith = (change) => entryFeeAuction({ ...terms, ...change });
const withSecond = (change) => ({ bidders: { poolOf: [0, 1], pools: [pool, { ...pool, ...change }] } });

it("promises DSIC without a bag and BIC with one, and states units and costs only where there are any", async () => {
  const [dominant, bayesian] = [auctionWith({}), auctionWith({ bagSize: 3, units: [1, 2], costs: [0, 1] })];
  expect(dominant).toMatchObject({ name: "entry-fee", guarantees: { truthful: "dsic", rational: "ex-post" } });
  expect(bayesian).toMatchObject({
    name: "entry-fee-bic",
    guarantees: { truthful: "bic" },
    units: [1, 2],
    costs: [0, 1],
  });
  expect([dominant.units, dominant.costs]).toEqual([undefined, undefined]);
  expect(await dominant.seal([], seededRandom(1))).toEqual({ rows: [] });
});

it("takes any turnout only if it is DSIC and its bidders are alike", () => {
  expect(auctionWith({}).forTurnout(5).bidders).toBe(5);
  for (const change of [{ bagSize: 3 }, withSecond({})]) expect(auctionWith(change).forTurnout).toBeUndefined();
});

it("predicts more work for an auction with a bag, and no queries", () => {
  const [dominant, bayesian] = [auctionWith({}), auctionWith({ bagSize: 3 })];
  const [small, large] = [dominant.open({ rows: [] }), bayesian.open({ rows: [table(1, 1, 2, 2)] })];
  expect(large.auctionCost.operations).toBeGreaterThan(small.auctionCost.operations);
  expect(bayesian.sealCost.operations).toBeGreaterThan(large.auctionCost.operations);
  expect([large.auctionCost.queries, bayesian.sealCost.queries]).toEqual([0, 0]);
});

it("copies only the rows that it needs, and refuses any other secret", async () => {
  const [auction, given] = [auctionWith({ bagSize: 3, ...withSecond({}) }), table(1, 1, 2, 2, 3, 3)];
  const { rows } = await auction.seal([given, given], seededRandom(1));
  given.values.fill(0);
  expect(rows).toEqual([table(1, 1, 2, 2), table(1, 1, 2, 2)]);
  for (const rest of [[], [table(1, 1)], [rowsFrom([[1], [1]])]]) {
    expect(() => auction.open({ rows: [rows[0], ...rest] })).toThrow(/do not fill/);
  }
  expect(() => auction.open({ rows: [rows[0], table(1, 1, 1, -1)] })).toThrow(/The reference rows: row 2/);
  expect(() => auctionWith({}).open({ rows })).toThrow(/do not fill/);
  await expect(auction.seal([given, table(1, 1)], seededRandom(1))).rejects.toThrow(/needs 2 reference rows/);
});

it("works out only the seats that a simulation counts", () => {
  const parts = partsOf({ ...terms, chargesFee: false, winnerCost: 0 }, additive, []);
  const bids = Float64Array.of(9, 0, 0, 9, 9, 0, 0, 9);
  expect([...runAuctions(parts, bids, seededRandom(1), (seat) => seat !== 2).payments]).toEqual([1, 1, 0, 1]);
});

it.each([{ bagSize: 1024 }, withSecond({ weight: 0.01 }), withSecond({ weight: 100 })])(
  "accepts terms at the end of their range %#",
  (change) => {
    expect(() => auctionWith(change)).not.toThrow();
  },
);

it.each([
  [{ costs: [2, 0] }, /not below its cost/],
  [{ units: [1, 0] }, /units of item 2/],
  [{ units: [1] }, /Give 2 of each/],
  [{ costs: [0, -1] }, /cost of item 2/],
  [{ winnerCost: -1 }, /cost for each winner/],
  [{ winnerCost: Infinity }, /cost for each winner/],
  [{ bagSize: 1025 }, /too large/],
  [{ bagSize: 2, bidders: { ...alike, poolOf: [0, 0, 0, 0] } }, /does not suit/],
  [withSecond({ weight: 0.009 }), /weight must be from 0.01 to 100/],
  [withSecond({ weight: 101 }), /weight/],
  [withSecond({ reserves: Float64Array.of(1) }), /finite reserve/],
  [withSecond({ types: rowsFrom([[5]]) }), /at least one type/],
  [withSecond({ types: table() }), /at least one type/],
  [withSecond({ types: table(1, -1) }), /types that set the fee/],
])("refuses unsound terms %#", (change, message) => {
  expect(() => auctionWith(change)).toThrow(message);
});

it("refuses more costs than items", () => {
  expect(() => requireSupply({ units: [1, 1], costs: [0, 0, 0] }, 2)).toThrow(/3 costs. Give 2 of each/);
});
