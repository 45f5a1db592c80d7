import { exactLaw, InputError, seededRandom } from "@exactbic/distributions";
import { expect, it } from "vitest";
import { blackBox, countQueries } from "./black-box";
import { checkpoint } from "./control";

const bids = Float64Array.of(0.25, 0.5);
const answering = (allocation, payments = [0, 0]) =>
  blackBox({ bidders: 2, items: 1, lottery: () => ({ allocation, payments }) });

it.each([
  [[0.7, 0.7], [0, 0], /oversold item 1/],
  [[Number.NaN, 0], [0, 0], /bidder 1 a share of NaN/],
  [[-0.1, 0], [0, 0], /share of -0.1/],
  [[null, 0], [0, 0], /share of null/],
  [[0, 0], [0, Infinity], /charged bidder 2 Infinity/],
  [[0], [0, 0], /returned 1 allocations/],
])("refuses the answer %j, %j and names the profile", async (allocation, payments, fault) => {
  const error = await answering(allocation, payments)
    .lottery(bids)
    .catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toMatch(fault);
  expect(error.message).toContain("[[0.25], [0.5]]");
});

it("removes float32 rounding, and samples exactly the lottery that it reports", async () => {
  const box = answering([0.3, 0.7000002]);
  const { allocation } = await box.lottery(bids);
  expect(allocation[0] + allocation[1]).toBeCloseTo(1, 15);
  const law = await exactLaw(async (random) => [...(await box.sample(bids, random)).allocation]);
  expect(law.results).toEqual([
    [1, 0],
    [0, 1],
  ]);
  expect(law.chances[0]).toBeCloseTo(allocation[0], 15);
});

it("refuses fractions in a sample, bad bids, and a box with nothing to call", async () => {
  const fractional = blackBox({ bidders: 2, items: 1, sample: () => ({ allocation: [0.5, 0.5], payments: [0, 0] }) });
  await expect(fractional.sample(bids, seededRandom(1))).rejects.toThrow(/0 or 1/);
  await expect(answering([0, 0]).lottery(Float64Array.of(1, -1))).rejects.toThrow(/row 2, column 1 is -1/);
  expect(() => blackBox({ bidders: 2, items: 1 })).toThrow(/neither/);
});

it("shields the caller's bids, and counts profiles", async () => {
  const scribbler = blackBox({ bidders: 1, items: 1, lottery: (own) => ({ allocation: own.fill(0), payments: own }) });
  const { mechanism, queries } = countQueries(scribbler);
  await mechanism.sample(bids, seededRandom(1));
  expect([...bids, queries()]).toEqual([0.25, 0.5, 2]);
});

it("stops at a checkpoint once aborted", async () => {
  const seen = [];
  const control = { signal: AbortSignal.abort(new Error("enough")), onProgress: (progress) => seen.push(progress) };
  await expect(checkpoint(control, "stage", 1, 2)).rejects.toThrow("enough");
  expect(seen).toEqual([{ stage: "stage", done: 1, total: 2 }]);
});

it("takes an allocation alone as free of charge, but not one with misspelt payments", async () => {
  const run = (answer) => blackBox({ bidders: 2, items: 1, lottery: () => answer }).lottery(bids);
  expect([...(await run({ allocation: [1, 0] })).payments]).toEqual([0, 0]);
  await expect(run({ allocation: [1, 0], payment: [1, 0] })).rejects.toThrow(/no payments/);
});
