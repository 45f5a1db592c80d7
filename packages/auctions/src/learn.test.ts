import { product, seededRandom, uniform } from "@exactbic/distributions";
import { drawProfiles } from "@exactbic/mechanisms";
import { describe, expect, it } from "vitest";
import { learn, readAuction, saveAuction } from "./index";

const survey = Array.from({ length: 24 }, (_, row) => ({ Mug: 4 + ((row * 7) % 24) / 2, Cap: 10 + ((row * 5) % 24) }));
const options = { values: survey, bidders: 4, seed: 1 };

it.each([
  [{ method: "plans", units: { Mug: 2 } }, "The method plans cannot serve `units`."],
  [{ method: "myerson", costs: 1, valuation: "unit-demand" }, "cannot serve `valuation: unit-demand` or `costs`."],
  [{ method: "bundle", costs: { Cap: 1 } }, "The method bundle cannot serve `costs`."],
  [{ method: "bundle", margin: 1 }, "has no setting `margin`"],
  [{ method: "entry-fee-bic", truthful: "dsic" }, "is BIC, so it cannot serve `truthful: dsic`."],
  [{ method: "lp", truthful: "dsic", bidders: 1 }, "is BIC"],
  [{ truthful: "DSIC!" }, "must be dsic or bic"],
  [{ units: { Mugs: 2 } }, '"Mugs", which is not an item. The items are Mug, Cap.'],
  [{ units: { Mug: 2, mug: 3 } }, 'names "Mug" twice'],
  [{ units: [2] }, "1 numbers for 2 items"],
  [{ units: "3" }, "as a number, a list, or a record"],
  [{ units: 1.5 }, "whole number"],
  [{ costs: { Cap: -1 } }, "cost of item 2"],
  [{ costs: { Cap: "4" } }, "cost of item 2"],
  [{ values: "uniform:0,1", items: 9, valuation: "budget-additive:2" }, "works for 8 items"],
])("refuses %j", async (change, message) => {
  await expect(learn({ ...options, ...change })).rejects.toMatchObject({
    name: "InputError",
    message: expect.stringContaining(message),
  });
});

it.each([
  ["plans", 1],
  ["bundle", 2],
])("%s serves `truthful: dsic` for %i bidders", async (method, bidders) => {
  const { mechanism } = await learn({ ...options, method, bidders, truthful: "dsic" });
  expect(mechanism.guarantees.truthful).toBe("dsic");
});

it.each(["myerson", "bundle", "entry-fee"])(
  "%s is fitted to all the samples, and lets a far higher bid win",
  async (method) => {
    const auction = await learn({ ...options, method });
    expect(auction.summary.samples).toEqual([{ training: 24, reference: 0 }]);
    for (const scale of [1, 1.2, 1.5, 3, 1000]) {
      const bids = [1, 1.25].map((factor) => [12 * scale * factor, 27 * scale * factor]);
      for (const seed of [1, 2, 3, 4]) expect((await auction.run(bids, { seed }))[1].won).toEqual(["Mug", "Cap"]);
    }
  },
);

describe("units and costs", () => {
  it("sell one unit to each of several bidders, and none below its cost, at any turnout", async () => {
    const learned = await learn({ ...options, truthful: "dsic", units: { mug: 3 }, costs: { Mug: 4.5, Cap: 50 } });
    const auction = readAuction(saveAuction(learned)).open();
    expect(auction.mechanism).toMatchObject({ units: [3, 1], costs: [4.5, 50] });
    const results = await auction.run([40, 41, 42, 5, 4].map((mug) => [mug, 49]));
    expect(results.map(({ won }) => won)).toEqual([["Mug"], ["Mug"], ["Mug"], [], []]);
    expect(results.slice(0, 3).every(({ payment }) => payment >= 5)).toBe(true);
    const { revenue, profit, baseline } = auction.summary;
    expect(profit).toBeGreaterThan(0);
    expect(revenue - profit).toBeGreaterThan(4.5);
    expect(baseline.profit).toBeLessThan(baseline.revenue);
  });

  it("come within 1% of Myerson's optimum for one item", async () => {
    const { mechanism } = await learn({
      values: "uniform:0,1",
      bidders: 5,
      units: 3,
      costs: 0.2,
      samples: 5000,
      seed: 1,
    });
    const bids = drawProfiles(new Array(5).fill(product([uniform(0, 1)])), 10_000, seededRandom(2));
    const { allocation } = await mechanism.sample(bids, seededRandom(3));
    // By Myerson's lemma, a truthful auction's profit is the virtual surplus of its winners.
    const surpluses = Array.from(bids, (value) => 2 * value - 1.2);
    const sum = (amounts) => amounts.reduce((total, amount) => total + amount, 0);
    const bestAt = (auction) =>
      surpluses
        .slice(5 * auction, 5 * auction + 5)
        .filter((each) => each > 0)
        .sort((a, b) => b - a)
        .slice(0, 3);
    const optimum = sum(Array.from({ length: 10_000 }, (_, auction) => sum(bestAt(auction))));
    expect(sum(surpluses.filter((_, seat) => allocation[seat]))).toBeGreaterThan(0.99 * optimum);
  });

  it("warn when nobody would pay the cost", async () => {
    const { summary } = await learn({ ...options, costs: 100 });
    expect(summary).toMatchObject({ profit: 0, warnings: [expect.stringContaining("should earn nothing")] });
  });
});
