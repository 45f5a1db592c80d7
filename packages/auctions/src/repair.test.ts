import { product, rowsFrom, seededRandom, uniform } from "@exactbic/distributions";
import { firstPrice } from "@exactbic/mechanisms";
import { expect, it } from "vitest";
import { parseDistribution, repair, saveAuction } from "./index";

const table = (count, seed = 1) => product([uniform(0, 1), uniform(0, 1)]).sample(count, seededRandom(seed));
const quick = { bidders: 2, method: "paper", surrogatesPerItem: 2, discount: 0.25, temperature: 0.02, seed: 1 };
const file = (auction) => JSON.parse(saveAuction(auction));
const refusal = (message) => ({ name: "InputError", message: expect.stringMatching(message) });

it("takes surrogates from the values that the auction was trained on, and reports the distance", async () => {
  const auction = await repair("first-price", {
    ...quick,
    values: "discrete:1,2",
    trainedOn: "discrete:4,5",
    items: 1,
    samples: 4000,
  });
  expect(file(auction).public.terms.bidders[0].surrogates.values).toEqual([4, 5]);
  const [, distance] = /trained on is ([\d.]+)/.exec(auction.summary.notes.join());
  expect(Number(distance)).toBeCloseTo(3, 1);
});

it("warns that product replicas need independent items, and keeps the default exact without them", async () => {
  const values = rowsFrom(Array.from(table(150).values, (value) => [value, value / 2]));
  expect((await repair("first-price", { ...quick, values })).summary.warnings.join()).toMatch(
    /items 1 and 2 depend.*calibrated/,
  );
  const { lottery, ...samplingOnly } = firstPrice({ bidders: 2, items: 2 });
  const { method, summary, mechanism } = await repair(samplingOnly, {
    values,
    valuation: "budget-additive:1",
    queryBudget: 5000,
    seed: 1,
  });
  expect([method, mechanism.guarantees.rational]).toEqual(["iid", "ex-post"]);
  expect(summary.notes.join()).toMatch(/only an additive or k-demand bidder/);
});

it("repairs and runs a sampling-only auction among six bidders, by races", async () => {
  const { lottery, ...samplingOnly } = firstPrice({ bidders: 6, items: 1 });
  const auction = await repair(samplingOnly, {
    values: "uniform:0,1",
    samples: 600,
    method: "paper",
    surrogatesPerItem: 2,
    queryBudget: 50_000,
    seed: 1,
  });
  expect(auction.summary.parameters.edgeWeights).toBe("raced");
  expect(auction.summary.queries).toBeLessThanOrEqual(50_000);
  const { allocation } = await auction.mechanism.sample(table(30).values, seededRandom(1));
  expect(allocation.reduce((a, b) => a + b)).toBeGreaterThan(0);
});

it("stops when it is aborted", async () => {
  const stop = new AbortController();
  const options = {
    bidders: 2,
    method: "paper",
    values: table(100),
    signal: stop.signal,
    onProgress: () => stop.abort(new Error("enough")),
  };
  await expect(repair("first-price", options)).rejects.toThrow("enough");
});

it.each([
  [
    {
      values: rowsFrom([
        [1, 2],
        [3, -4],
        [1, 1],
        [1, 1],
      ]),
    },
    /row 2, column 2 is -4/,
  ],
  [{ values: ["uniform:0,1", "uniform:0,1", "uniform:0,1"] }, /3 times for 2 bidders/],
  [{ values: "uniform:0,1+uniform:0,1+uniform:0,1" }, /describes 3 items/],
  [{ bidders: 3 }, /for 2 bidders, not 3/],
  [{ method: "constructor" }, /no method "constructor"/],
  [{ margin: 1 }, /no setting `margin`.*calibrated/],
  [
    { method: "vcg", surrogatesPerItem: undefined, temperature: undefined, surrogates: 100, queryBudget: 2000 },
    /Lower `surrogates`, or raise `queryBudget`/,
  ],
])("refuses %j", async (change, message) => {
  await expect(
    repair(firstPrice({ bidders: 2, items: 2 }), {
      ...quick,
      values: "uniform:0,1",
      samples: change.values ? undefined : 1000,
      ...change,
    }),
  ).rejects.toMatchObject(refusal(message));
});

it("reads distribution specs, exponents included", () => {
  expect(parseDistribution("uniform:0,1e+2 + Discrete:1@0.3,2@0.7+beta:2,5").support).toEqual([
    [0, 100],
    [1, 2],
    [0, 1],
  ]);
  for (const spec of ["uniform:0", "uniform:,1", "discrete:1@0.5,2", "normal:0,1", "uniform:0,1+", "uniform:0,0x10"]) {
    expect(() => parseDistribution(spec)).toThrow(/Cannot read the distribution/);
  }
});
