import { columnsOf, exactLaw, rowsFrom, seededRandom } from "@exactbic/distributions";
import { expect, it } from "vitest";
import { onFreshValues } from "./fresh-rows";
import { repair } from "./index";
import { quick, table } from "./sample-tables.fixture";

/** The reference rows that each of `auctions` auctions is sealed on, when it takes one row of each pool. */
async function rowsDealt(values, auctions, random, poolOf = [0, 0]) {
  const dealt = [];
  const design = {
    bidders: poolOf.length,
    items: 2,
    referenceRows: { poolOf, pools: [...new Set(poolOf)].map(() => 1) },
    seal: async (reference) => dealt.push(...reference.map(({ values }) => values.join())),
    open: () => ({ sample: async () => ({ allocation: [], payments: [] }) }),
  };
  await onFreshValues(design, [values].flat(), [], auctions).sample(
    new Float64Array(auctions * poolOf.length * 2),
    random,
  );
  return dealt;
}

const sorted = rowsFrom([
  [1, 10],
  [2, 20],
  [3, 30],
]);
const equalChances = (count) => new Array(count).fill(expect.closeTo(1 / count, 12));

it("deals each row of a sorted file once, in every order with equal chance", async () => {
  const { results, chances } = await exactLaw((random) => rowsDealt(sorted, 3, random));
  expect(chances).toEqual(equalChances(6));
  for (const dealt of results) expect(dealt.toSorted()).toEqual(["1,10", "2,20", "3,30"]);
});

it("shuffles each item of a long file on its own", async () => {
  const { chances } = await exactLaw((random) => rowsDealt({ columns: columnsOf(sorted) }, 3, random));
  expect(chances).toEqual(equalChances(36));
});

it("deals unlike bidders their own values, and different rows where they share a file", async () => {
  const random = seededRandom(1);
  expect(await rowsDealt(["discrete:1", "discrete:1", "discrete:2"], 1, random, [0, 0, 1])).toEqual(["1,1", "2,2"]);
  const { results } = await exactLaw((each) => rowsDealt([sorted, sorted], 1, each, [0, 1]));
  expect(results.map((dealt) => new Set(dealt).size)).toEqual(new Array(6).fill(2));
  expect(await rowsDealt([sorted, "discrete:1"], 3, random, [0, 1])).toHaveLength(6);
  await expect(rowsDealt([sorted, sorted], 2, random, [0, 1])).rejects.toThrow(/need 4, and there are 3/);
});

it("refuses values that are not grouped as the auction's bidders are", async () => {
  const random = seededRandom(1);
  for (const values of ["uniform:0,1", sorted]) {
    await expect(rowsDealt(values, 1, random, [0, 1])).rejects.toThrow(/once for each bidder/);
  }
  await expect(rowsDealt(["uniform:0,1", "beta:2,2"], 1, random)).rejects.toThrow(/must share fresh ones/);
});

it("refuses a file that prepared the auction, or that is too short", async () => {
  const [rows, trainedOn] = [table(100), table(100, 3)];
  const auction = await repair("first-price", { ...quick, values: rows, trainedOn });
  for (const used of [rows, { columns: columnsOf(rows) }, trainedOn]) {
    expect(() => auction.onFreshValues(used)).toThrow(/not fresh/);
  }
  expect(() => auction.onFreshValues(table(149, 2), 3)).toThrow(/need 150, and there are 149/);
  const mechanism = auction.onFreshValues(table(149, 2), 2);
  await mechanism.sample(new Float64Array(8), seededRandom(1));
  await expect(mechanism.sample(new Float64Array(4), seededRandom(1))).rejects.toThrow(/Too few samples/);
});
