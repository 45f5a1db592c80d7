import { seededRandom } from "@exactbic/distributions";
import { expect, it } from "vitest";
import { hasLottery } from "./mechanism";
import { profileMechanism } from "./profile-mechanism";

const shape = { bidders: 2, items: 1 };
const bids = Float64Array.of(3, 2, 4, 5);
const firstPrice = ([[a], [b]]) => ({ allocation: [[+(a >= b)], [+(a < b)]], payments: a >= b ? [a, 0] : [0, b] });

it.each([
  ["a bare function", firstPrice, true],
  ["a lottery", { lottery: firstPrice }, true],
  ["an asynchronous sample", { sample: async (profile, random) => random && firstPrice(profile) }, false],
])("runs %s over a batch", async (_, auction, statesLottery) => {
  const mechanism = profileMechanism(auction, shape);
  const { allocation, payments } = await mechanism.sample(bids, seededRandom(1));
  expect([[...allocation], [...payments], hasLottery(mechanism)]).toEqual([[1, 0, 0, 1], [3, 0, 0, 5], statesLottery]);
});

it("names the profile of an answer of the wrong shape", async () => {
  const flat = profileMechanism(() => ({ allocation: [1, 0], payments: [0, 0] }), shape);
  await expect(flat.sample(bids, seededRandom(1))).rejects.toThrow(/bids \[\[3\], \[2\]\].*wrong shape/);
});

it("lets the function's own error through", async () => {
  const error = new Error("No sale");
  await expect(profileMechanism(() => Promise.reject(error), shape).sample(bids, seededRandom(1))).rejects.toBe(error);
});

it("takes an allocation alone as free of charge, but not one with misspelt payments", async () => {
  const run = (answer) => profileMechanism(() => answer, shape).sample(bids, seededRandom(1));
  expect([...(await run({ allocation: [[1], [0]] })).payments]).toEqual([0, 0, 0, 0]);
  await expect(run({ allocation: [[1], [0]], payment: [1, 0] })).rejects.toThrow(/wrong shape/);
});
