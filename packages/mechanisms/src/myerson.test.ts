import { discrete, finiteProduct, seededRandom } from "@exactbic/distributions";
import { expectExact } from "@exactbic/testing";
import { expect, it } from "vitest";
import { exactIncentives } from "./exact-incentives";
import { myersonAuction } from "./myerson";

const steps = (cuts, scores) => ({ cuts: Float64Array.from(cuts), scores: Float64Array.from(scores) });
const auctionOf = (pools, poolOf, more) =>
  myersonAuction({ items: 1, bundled: false, virtualValues: { pools, poolOf }, ...more });

it.each([false, true])("is exact on every branch with bids on and between the cuts (open top: %s)", async (openTop) => {
  const auction = auctionOf([[steps([1, 3, 5], [0, 2, 4])], [steps([2, 4], [2, 3])]], [0, 0, 1], { openTop });
  const types = [
    [1, 3, 4.5, 6],
    [0.5, 3, 5, 7],
    [2, 4, 5.5],
  ].map((values) => finiteProduct([discrete(values)]));
  const reports = [0, 2, 2.9, 3.1, 4.9, 5.1, 6.5, 20].map((bid) => [bid]);
  expectExact(await exactIncentives(auction, types, { reports }), { exPost: true });
});

it("lets the higher of two bids above the last cut win only under an open top", async () => {
  const outcomeOf = async (openTop) => {
    const { allocation, payments } = await auctionOf([[steps([1, 3], [0, 2])]], [0, 0], { openTop }).lottery(
      Float64Array.of(5, 9),
    );
    return [...allocation, ...payments];
  };
  expect(await outcomeOf(true)).toEqual([0, 1, 0, 5]);
  expect(await outcomeOf(false)).toEqual([0.5, 0.5, 1.5, 1.5]);
});

it("sells the items apart or as a bundle, and says which", async () => {
  const lot = steps([1, 3], [0, 2]);
  const apart = auctionOf([[lot, lot]], [0, 0], { items: 2 });
  const bundled = auctionOf([[lot]], [0, 0], { items: 2, bundled: true });
  const guarantees = { truthful: "dsic", rational: "ex-post" };
  expect(apart).toMatchObject({ name: "myerson", independentItems: true, guarantees });
  expect(bundled).toMatchObject({ name: "bundle", independentItems: false, guarantees });
  const won = async (auction) => [...(await auction.sample(Float64Array.of(4, 0, 0, 2), seededRandom(1))).allocation];
  expect([await won(apart), await won(bundled)]).toEqual([
    [1, 0, 0, 1],
    [1, 1, 0, 0],
  ]);
});

it("runs each auction of a batch on its own bids, and draws only to break a tie", async () => {
  const ties = [];
  const random = { integer: (count) => ties.push(count) };
  const auction = auctionOf([[steps([1, 3], [0, 2])]], [0, 0]);
  const { allocation, payments } = await auction.sample(Float64Array.of(4, 0, 2, 2, 0, 0, 0, 2), random);
  expect([[...allocation], [...payments], ties]).toEqual([[1, 0, 0, 1, 0, 0, 0, 1], [1, 0, 0, 1, 0, 0, 0, 1], [2]]);
});

it("refuses a bidder whose second lot alone is unsound", () => {
  expect(() => auctionOf([[steps([1], [0]), steps([1], [-1])]], [0], { items: 2 })).toThrow(/ascending cuts/);
});

it.each([
  ["a cut twice", [steps([1, 1], [0, 2])]],
  ["a score twice", [steps([1, 3], [2, 2])]],
  ["a negative score", [steps([1, 3], [-1, 2])]],
  ["an infinite cut", [steps([1, Infinity], [0, 2])]],
  ["more scores than cuts", [steps([1], [0, 2])]],
  ["two lots for one item", [steps([1], [0]), steps([1], [0])]],
  ["no steps", undefined],
])("refuses a bidder with %s", (_, lots) => {
  expect(() => auctionOf([[steps([0], [0])], lots], [0, 1])).toThrow(/ascending cuts and scores/);
});
