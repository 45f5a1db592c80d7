import { product, seededRandom, uniform } from "@exactbic/distributions";
import { expect, it } from "vitest";
import { blackBox, countQueries } from "./black-box";
import { checkedBase } from "./checked-base";
import { unbiasedAllocation } from "./lottery";
import { budgetAdditive, kDemand, unitDemand } from "./valuation";

const values = new Array(2).fill(product([uniform(0, 1), uniform(0, 1)]));
const random = seededRandom(1);

function boxOf(shareOf, more = {}, paymentOf = () => 0) {
  const lottery = (bids) => ({
    allocation: bids.map((_, at) => shareOf(bids, at)),
    payments: Array.from({ length: bids.length / 2 }, paymentOf),
  });
  return blackBox({ bidders: 2, items: 2, lottery, ...more });
}

const coinWhen = (isTied) => boxOf((bids, at) => (isTied(bids, at) ? random.uniform() / 2 : 0.5));
const mean = (bids) => bids.reduce((sum, bid) => sum + bid) / bids.length;

it.each([
  ["random chances", boxOf(() => 0.5 * random.uniform()), /is random.*model\.eval\(\)/],
  ["rare noise", boxOf(() => (random.coin(0.02) ? 0.49 : 0.5)), /is random/],
  [
    "random payments",
    boxOf(
      () => 0.5,
      {},
      () => random.uniform(),
    ),
    /is random/,
  ],
  ["a coin for ties", coinWhen((bids, at) => bids[at] === bids[at ^ 2]), /is random/],
  [
    "a coin for tied bidders alone",
    coinWhen((bids, at) => bids[at] === bids[at ^ 2] && bids[at] !== bids[at ^ 1]),
    /is random/,
  ],
  ["a coin for tied items alone", coinWhen((bids, at) => bids[at] === bids[at ^ 1]), /is random/],
  ["the batch's mean", boxOf((bids) => mean(bids) / 2), /other profiles in the batch.*model\.eval\(\)/],
])("refuses a lottery with %s", async (_, box, message) => {
  await expect(checkedBase(box, values)).rejects.toThrow(message);
});

it.each([
  ["float32 rounding", boxOf(() => 0.4 + 1e-7 * random.uniform())],
  ["the rounding that it states", boxOf(() => 0.4 + 1e-3 * random.uniform(), { rounding: 1e-3 })],
  ["float32 rounding of a chance near 0", boxOf(() => 1e-7 * random.uniform())],
  ["a failure on ties", boxOf((bids, at) => (bids[at] === bids[at ^ 2] ? Number.NaN : 0.5))],
])("accepts %s", async (_, box) => {
  expect(await checkedBase(box, values)).toBe(box);
});

it.each([1e-6, 1e6])("measures the rounding of payments in the bids' own units, here %d", async (unit) => {
  const scaled = new Array(2).fill(product([uniform(0, unit), uniform(0, unit)]));
  const noisy = (noise) =>
    boxOf(
      () => 0.5,
      {},
      () => unit * noise * random.uniform(),
    );
  await expect(checkedBase(noisy(1e-6), scaled)).resolves.toBeDefined();
  await expect(checkedBase(noisy(1e-3), scaled)).rejects.toThrow(/is random/);
});

it.each([0, 47])("names the bids on which the answers differ, in place %i of the batch", async (place) => {
  const asked = [];
  const box = boxOf((bids, at) => (at === 4 * place && asked.push(bids[at]) > 1 ? 0.4 : 0.5));
  const { message } = await checkedBase(box, values).catch((error) => error);
  expect(message).toContain(`two answers to the bids [[${Number(asked[0].toPrecision(6))},`);
});

it("asks nothing of an auction that only samples", async () => {
  const { lottery, ...sampled } = boxOf(() => 0.5);
  expect(await checkedBase(sampled, values)).toBe(sampled);
});

it.each([
  ["unit demand and rows that add up to 1", 0.5, { valuation: unitDemand }, 1],
  ["2-demand", 0.5, { valuation: kDemand(2) }, 2],
  ["additive bidders", 0.5, {}, undefined],
  ["a budget", 0.5, { valuation: budgetAdditive(1) }, undefined],
  ["a stated independence", 0.5, { valuation: unitDemand, independentItems: true }, undefined],
  ["a valuation that only looks like unit demand", 0.5, { valuation: { ...unitDemand, value: () => 0 } }, undefined],
])("chooses how to draw for %s", async (_, share, more, mostItems) => {
  const box = boxOf(() => share, more);
  expect((await checkedBase(box, values)).mostItems).toBe(mostItems);
  expect((await checkedBase(blackBox({ ...box }), values)).mostItems).toBe(mostItems);
});

it("keeps independent draws where a bidder's chances add up to more than she wants", async () => {
  const box = boxOf((_, at) => (at % 4 < 2 ? 0.9 : 0.1), { valuation: unitDemand });
  expect(await checkedBase(box, values)).toBe(box);
});

it("checks and counts a lottery's twin without payments, and drops it with the lottery", async () => {
  const answer = (share) => () => ({ allocation: [share, share], payments: [0] });
  const lottery = Object.assign(answer(0.25), { withoutPayments: answer(0.5) });
  const box = blackBox({ bidders: 1, items: 2, valuation: unitDemand, lottery });
  const { mechanism, queries } = countQueries(box);
  const chanceIn = async (from) => (await unbiasedAllocation(from, Float64Array.of(1, 1), random))[0];
  expect([await chanceIn(mechanism), queries()]).toEqual([0.5, 1]);
  expect(await chanceIn({ ...box, lottery: answer(0.125) })).toBe(0.125);
  const overselling = Object.assign(answer(0.25), { withoutPayments: answer(2) });
  await expect(chanceIn(blackBox({ bidders: 1, items: 2, lottery: overselling }))).rejects.toThrow(/oversold/);
});
