import { finiteDistribution, product, rowsFrom, seededRandom, uniform } from "@exactbic/distributions";
import { firstPrice } from "@exactbic/mechanisms";
import { describe, expect, it } from "vitest";
import { builtInMechanism, readAuction, repair, saveAuction } from "./index";

const job = { values: "uniform:0,1", bidders: 2, items: 2, samples: 200, seed: 1 };
const halves = () => ({
  allocation: [
    [0.5, 0.5],
    [0.5, 0.5],
  ],
  payments: [0.1, 0.1],
});

it("refuses a lottery that draws at random, before any work", async () => {
  const [random, stages] = [seededRandom(1), []];
  const noisy = () => ({ ...halves(), payments: [random.uniform(), 0] });
  await expect(repair(noisy, { ...job, onProgress: (step) => stages.push(step) })).rejects.toThrow(/model\.eval\(\)/);
  expect(stages).toEqual([]);
});

it.each([
  ["first-price", { units: [2, 1] }, /one unit of each item.*`units`.*learn/],
  ["first-price", { costs: [1, 0] }, /`costs`.*learn/],
  [{ ...firstPrice(job), units: [2, 1] }, {}, /a base auction with units/],
])("refuses units and costs by name %#", async (base, more, message) => {
  await expect(repair(base, { ...job, ...more })).rejects.toThrow(message);
});

it("reads a reserve for each item from a built-in name", async () => {
  const open = (name) => builtInMechanism(name, "uniform:0,1", 1, 2);
  expect([...(await open("second-price:0.25,2").lottery(Float64Array.of(1, 1))).payments]).toEqual([0.25]);
  expect(() => open("second-price:1,2,3")).toThrow(/3 reserves for 2 items/);
  expect(() => open("second-price:1,")).toThrow(/Cannot read the reserves/);
});

describe("a saved auction keeps its way of drawing", () => {
  const options = { ...job, valuation: "unit-demand", method: "vcg", surrogates: 2 };
  const bids = new Float64Array(400).fill(0.9);
  const mostHeld = async (auction) => {
    const { allocation } = await auction.mechanism.sample(bids, seededRandom(1));
    return Math.max(...allocation.map((won, at) => won + allocation[at ^ 1]));
  };

  it("matchings", async () => {
    const auction = await repair(halves, options);
    expect(auction.summary.notes[0]).toMatch(/drawn as matchings/);
    expect(await mostHeld(readAuction(saveAuction(auction)).open({ base: halves }))).toBe(1);
  });

  it("independent items, as in every file of release 0.1.0", async () => {
    const auction = await repair({ lottery: halves, independentItems: true }, options);
    expect(await mostHeld(readAuction(saveAuction(auction)).open({ base: halves }))).toBe(2);
  });
});

describe("product replicas", () => {
  // Every pair of items is independent, and the three together are not.
  const parity = finiteDistribution(
    rowsFrom([
      [10, 10, 10],
      [10, 1, 1],
      [1, 10, 1],
      [1, 1, 10],
    ]),
  );
  const rows = parity.sample(400, seededRandom(1));
  const columns = [0, 1, 2].map((item) => rows.values.filter((_, at) => at % 3 === item));
  const equalItems = rowsFrom(Array.from({ length: 400 }, (_, row) => [row, row, row]));
  const { lottery, ...samplingOnly } = firstPrice({ bidders: 2, items: 3 });
  const options = { valuation: "budget-additive:15", queryBudget: 5000, samples: 400, seed: 1 };

  it.each([
    ["rows that pass every test of a pair", { values: rows }, "iid"],
    ["a distribution that is no product", { values: parity }, "iid"],
    ["the user's word against clear dependence", { values: equalItems, independentItems: true }, "iid"],
    ["the user's word", { values: rows, independentItems: true }, "paper-ex-post"],
    ["a long file", { values: { columns } }, "paper-ex-post"],
    ["a product distribution", { values: product(new Array(3).fill(uniform(0, 10))) }, "paper-ex-post"],
  ])("by default, for %s", async (_, given, method) => {
    expect((await repair(samplingOnly, { ...options, ...given })).method).toBe(method);
  });

  it("by a named method state their assumption, unless it is known to hold", async () => {
    const notesFor = async (given) =>
      (await repair(samplingOnly, { ...options, method: "paper-ex-post", ...given })).summary.notes.join();
    expect(await notesFor({ values: rows })).toMatch(/exact only if .* independent/);
    expect(await notesFor({ values: { columns } })).not.toMatch(/exact only if .* independent/);
  });
});
