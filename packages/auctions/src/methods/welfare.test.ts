import { product, rowsFrom, seededRandom, uniform } from "@exactbic/distributions";
import {
  drawProfiles,
  entriesOf,
  expectedValue,
  profileMechanism,
  secondPrice,
  tabulateAgainst,
} from "@exactbic/mechanisms";
import { expect, it } from "vitest";
import * as greedy from "../../../../examples/greedy.mjs";
import { readAuction, repair, saveAuction } from "../index";

const values = product([uniform(0, 1), uniform(0, 1)]);
const shape = { bidders: 2, items: 2 };
const options = { ...shape, values: "uniform:0,1", samples: 2000, objective: "welfare", seed: 1, queryBudget: 4000 };
const { lottery, ...samplingOnly } = secondPrice(shape);
const bids = drawProfiles([values, values], 4000, seededRandom("bids"));

async function welfareOf(mechanism, valuation = mechanism.valuation) {
  const { allocation } = await mechanism.sample(bids, seededRandom(2));
  let total = 0;
  for (let seat = 0; seat < 8000; seat++) {
    total += valuation.value(...[bids, allocation].map((batch) => entriesOf(shape, batch, seat >> 1, seat % 2)));
  }
  return total / 4000;
}

it.each([
  ["the default", secondPrice(shape), {}, "vcg", 0.98],
  ["the default, on a rule that only samples", samplingOnly, {}, "vcg", 0.98],
  ["online", secondPrice(shape), { method: "online", surrogates: 32 }, "online", 0.95],
  ["the default, on a greedy rule without payments", greedy, { valuation: "unit-demand" }, "vcg", 0.98],
])("%s keeps the welfare that it forecasts", async (_, rule, more, method, share) => {
  const auction = await repair(rule, { ...options, ...more });
  const { mechanism, summary } = auction;
  const base = await welfareOf(rule === greedy ? profileMechanism(greedy, shape) : rule, mechanism.valuation);
  const kept = await welfareOf(mechanism);
  expect([auction.method, mechanism.guarantees.rational, summary.warnings]).toEqual([method, "ex-post", []]);
  expect(kept / base).toBeGreaterThan(share);
  expect(summary.welfare / kept).toBeCloseTo(1, 1);
  expect(summary.baseWelfare / base).toBeCloseTo(1, 1);
});

it("runs a rule that only samples from its stored allocations, without the rule", async () => {
  const saved = readAuction(saveAuction(await repair(samplingOnly, options)));
  expect(await welfareOf(saved.open().mechanism)).toBeGreaterThan(1.25);
});

it("takes online by default where many bidders leave vcg two surrogates", async () => {
  const auction = await repair("second-price", { ...options, bidders: 14, samples: 4000, queryBudget: 600_000 });
  expect([auction.method, auction.summary.parameters.edgeWeights]).toEqual(["online", "raced"]);
});

it("ships a greedy rule that no payments could make truthful", async () => {
  // With truthful payments, two types together never prefer each other's outcomes to their own.
  const types = [
    [0.5, 0],
    [0.6, 0.59],
  ];
  const table = await tabulateAgainst(profileMechanism(greedy, shape), 0, rowsFrom(types), bids, seededRandom(1));
  const total = (rows) => expectedValue(table, rows[0], types[0]) + expectedValue(table, rows[1], types[1]);
  expect(total([1, 0]) - total([0, 1])).toBeGreaterThan(0.01);
});

it("points a rule without payments to the objective, when it is repaired for revenue", async () => {
  const { summary } = await repair(greedy, { ...options, objective: undefined, method: "vcg" });
  expect(summary.warnings).toEqual([expect.stringMatching(/charges nothing.*`objective: welfare`/)]);
});

it.each([
  [{ objective: "profit" }, /revenue or welfare/],
  [{ method: "calibrated" }, /keeps only revenue/],
  [{ discount: 0.5 }, /no setting `discount`/],
])("refuses %j", async (change, message) => {
  await expect(repair(greedy, { ...options, ...change })).rejects.toThrow(message);
});
