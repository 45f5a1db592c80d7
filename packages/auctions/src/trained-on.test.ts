import { columnsOf } from "@exactbic/distributions";
import { additive, unitDemand } from "@exactbic/mechanisms";
import { expect, it } from "vitest";
import { startJob } from "./job";
import { reversed, table } from "./sample-tables.fixture";
import { baseDistribution, withDistances } from "./trained-on";

const [first, second] = [table(40), table(40, 2)];

it.each([
  ["the first bidder's rows in another order", reversed(first), 0],
  ["the second bidder's rows in another order", reversed(second), 1],
  ["the first bidder's rows as a long file", { columns: columnsOf(first) }, 0],
])("takes only the training half of %s", (_, trainedOn, pool) => {
  const started = startJob("repair", 2, { values: [first, second], seed: 1 });
  expect(baseDistribution(started, trainedOn).training.pools).toEqual([started.job.training.pools[pool]]);
});

it("takes only the training draws of the bidders' own distribution", () => {
  const started = startJob("repair", 2, { values: "uniform:0,1", samples: 40, seed: 1 });
  expect(baseDistribution(started, "Uniform: 0,1", 40).training).toEqual(started.job.training);
  expect(baseDistribution(started, { items: 1, values: first.values }).training).not.toEqual(started.job.training);
});

it("takes other values from their own samples, up to the number asked for", () => {
  const started = startJob("repair", 2, { values: first, seed: 1 });
  const column = (trainedOn, samples) => baseDistribution(started, trainedOn, samples).training.pools[0].columns[0];
  expect([undefined, 10, 1000].map((samples) => column(second, samples).length)).toEqual([20, 5, 20]);
  expect(column(second).every((value) => second.values.includes(value))).toBe(true);
  expect(Math.min(...column("uniform:5,6", 10))).toBeGreaterThan(5);
});

it("adds a note on the distance for each distinct pair of distributions", () => {
  const notesFor = (values, trainedOn, valuation) => {
    const started = startJob("repair", 3, { values, samples: 4, seed: 1 });
    return withDistances({ notes: ["First."] }, started, baseDistribution(started, trainedOn, 4).training, valuation)
      .notes;
  };
  const note = (whose, distance) =>
    expect.stringContaining(`the values${whose} and those the base auction was trained on is ${distance} (`);
  expect(notesFor("discrete:1", "discrete:4.12345", additive)).toEqual(["First.", note("", "3.12")]);
  expect(notesFor("discrete:1", ["discrete:4", "discrete:2", "discrete:4"], { ...unitDemand, lipschitz: 2 })).toEqual([
    "First.",
    note(" of bidder 1, 3", "between 0 and 12"),
    note(" of bidder 2", "between 0 and 4"),
  ]);
});
