import { finiteDistribution, rowsFrom } from "@exactbic/distributions";
import { additive, exactIncentives, kDemand, unitDemand, withFreshRows } from "@exactbic/mechanisms";
import { expectExact, expectInexact } from "@exactbic/testing";
import { describe, expect, it } from "vitest";
import { entryOnRealRivals, greatestValue, paymentOnEntry } from "./entry";
import { entryFeeAuction, partsOf } from "./entry-fee-auction";
import { TypeTally } from "./fee";
import { Rings } from "./rings";
import { baseBundles, entryAt, profileAt, runAuctions } from "./run";
import { valuations } from "./tiny-auctions.fixture";

const table = (text) => rowsFrom(text.split(";").map((row) => row.trim().split(" ").map(Number)));
const distributions = [
  finiteDistribution(table("7 1; 3 6"), [0.6, 0.4]),
  finiteDistribution(table("2 2; 5 4"), [0.3, 0.7]),
];
const pools = [
  { weight: 1, reserves: Float64Array.of(0.5, 1), types: table("7 2; 4 6; 8 1; 5 7; 9 6") },
  { weight: 1.5, reserves: Float64Array.of(1, 0.25), types: table("5 5; 6 3; 4 6") },
];
const reports = [
  [0, 0],
  [4, 6.5],
  [8, 4],
  [9, 6],
  [6, 3],
  [12, 0],
  [1, 13],
  [40, 40],
];

function termsFor(poolOf, bagSize, changes) {
  const bidders = { poolOf, pools: pools.slice(0, Math.max(...poolOf) + 1) };
  const winnerCost = 0.5;
  return { units: [1, 1], costs: [0, 0], winnerCost, chargesFee: true, bagSize, bidders, ...changes };
}

/** Walks every draw of the rivals, the reference rows and the ties. `run` replaces the auction's own way of running. */
function walk(terms, valuation = additive, run = undefined) {
  const auction = entryFeeAuction(terms, valuation);
  const open = (secret) => ({
    ...auction.open(secret),
    ...(run && {
      sample: async (bids, random) => run(partsOf(terms, valuation, secret.rows), secret.rows, bids, random),
    }),
  });
  const mechanism = withFreshRows({ ...auction, open }, (pool, count, random) =>
    distributions[pool].sample(count, random),
  );
  const { poolOf } = terms.bidders;
  const bidders = [...new Set([0, poolOf.length - 1])];
  return exactIncentives(
    mechanism,
    poolOf.map((pool) => distributions[pool]),
    { reports, bidders },
  );
}

describe("entry-fee-bic is exact on every branch", () => {
  it.each([
    ["two alike bidders", [0, 0], 4],
    ["three alike bidders", [0, 0, 0], 4],
    ["two unlike bidders", [0, 1], 3],
    ["three bidders of two kinds", [0, 0, 1], 3],
  ])("for %s", async (_, poolOf, bagSize) => {
    expectExact(await walk(termsFor(poolOf, bagSize)), { exPost: true });
  });

  it.each([unitDemand, ...valuations.slice(3)])("for $name bidders", async (valuation) => {
    expectExact(await walk(termsFor([0, 0, 0], 3), valuation), { exPost: true });
  });

  it("for two units and costs", async () => {
    const found = await walk(termsFor([0, 0, 0], 3, { units: [2, 1], costs: [0.5, 1] }), kDemand(1));
    expect(found.mostCopies).toBe(2);
    expectExact({ ...found, mostCopies: 1 }, { exPost: true });
  });
});

describe("the test catches a twin with", () => {
  const terms = termsFor([0, 0, 0], 4);
  const { types } = pools[0];

  /** Runs the auction with the bag cut down to these turns of the ring. */
  const onTurns = (turns) => (parts, rows, bids, random) => {
    const entryOf = (pool, rivals) => {
      const bag = new Rings([2], rows, 4).profiles(turns, rivals).map((profile) => parts.base.menu(pool, profile));
      const tally = new TypeTally(types, greatestValue(types, additive));
      for (const menu of bag) tally.add(menu);
      return { fee: tally.fee().fee, menu: parts.base.menu(pool, rivals), bag };
    };
    return runAuctions({ ...parts, entryOf }, bids, random);
  };

  it("no fault, as exact", async () => {
    expect(await walk(terms, additive, onTurns([0, 1, 2, 3]))).toEqual(await walk(terms));
  });

  it("the real rivals left out of the bag", async () => {
    expectInexact(await walk(terms, additive, onTurns([2])));
  });

  it("a line for the ring", async () => {
    expectInexact(await walk(terms, additive, onTurns([0, 1, 2])));
  });

  it("a fee chosen from the real rivals alone", async () => {
    const run = (parts, _, bids, random) => {
      const entryOf = (pool, rivals) => ({
        ...parts.entryOf(pool, rivals),
        fee: entryOnRealRivals(terms, parts.base)(pool, rivals).fee,
      });
      return runAuctions({ ...parts, entryOf }, bids, random);
    };
    expectInexact(await walk(terms, additive, run));
  });

  it.each([1, 4])("the bid of a bidder who does not enter withdrawn, with a bag of %i", async (bagSize) => {
    const run = (parts, _, bids, random) => {
      const profile = profileAt(parts, bids, 0);
      const bundles = baseBundles(parts, profile, Uint32Array.of(0, 1, 2));
      const staysOut = (bidder) =>
        paymentOnEntry(entryAt(parts, profile, bidder), profile[bidder].values, bundles[bidder], additive) ===
        undefined;
      const remaining = bids.map((bid, at) => (staysOut(at >> 1) ? 0 : bid));
      return runAuctions(parts, remaining, random);
    };
    const eager = { poolOf: [0, 0, 0], pools: [{ ...pools[0], types: table("7 1.5; 3.5 6; 7 6; 8 5") }] };
    expectInexact(await walk({ ...terms, bagSize, bidders: eager }, additive, run));
  });
});
