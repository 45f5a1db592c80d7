import { rowsFrom, seededRandom } from "@exactbic/distributions";
import { expect, it } from "vitest";
import { planAuction } from "./plan-auction";

const floats = (...entries) => Float64Array.from(entries);
const menu = { promises: floats(0.2, 0.6, 0.2, 0.6), plans: [{ fee: 0, cuts: floats(1, 2, 1, 2) }] };
const auctionFor = (bagRows, poolOf = [0, 0, 0]) =>
  planAuction({ items: 2, levels: 2, menus: { pools: bagRows.map(() => menu), poolOf }, bagRows });
const seal = (auction, values, control) => auction.seal([{ items: 2, values }], seededRandom(1), control);

it("deals each rival her own rows, counts those that reach each level, and reads no row beyond them", async () => {
  const { bags } = await seal(auctionFor([2]), floats(0, 2, 1, 5, 3, 0, 2, 1, 9, 9, Number.NaN, 9));
  expect(bags).toEqual([[floats(1, 0, 2, 2), floats(2, 2, 1, 0)]]);
});

it("reports its progress now and then", async () => {
  const reports = [];
  await seal(auctionFor([10_000]), new Float64Array(40_000), {
    onProgress: ({ done, total }) => reports.push([done, total]),
  });
  expect(reports).toEqual([
    [0, 20_000],
    [16_384, 20_000],
  ]);
});

it("refuses reference rows that are too few, or are no values", async () => {
  await expect(auctionFor([2]).seal([rowsFrom([[1, 2]])], seededRandom(1))).rejects.toThrow("needs 4 reference rows");
  await expect(seal(auctionFor([1]), floats(1, 1, 1, -1))).rejects.toThrow("The reference rows: row 2, column 2");
});

const sound = floats(1, 0, 3, 3);
const beside = (bag) => [[sound], [sound, bag]];

it.each([
  ["no bags for a pool", [[sound]]],
  ["too few bags", [[sound], [sound]]],
  ["more rows than a bag has", beside(floats(1, 0, 4, 1))],
  ["more rows at a higher level", beside(floats(1, 2, 3, 3))],
  ["part of a row", beside(floats(1.5, 0, 3, 3))],
  ["a negative count", beside(floats(1, -1, 3, 3))],
  ["too few counts", beside(floats(1, 0))],
])("refuses a secret with %s", (_, bags) => {
  const auction = auctionFor([3, 3], [0, 1, 1]);
  expect(auction.open({ bags: beside(sound) }).name).toBe("plans");
  expect(() => auction.open({ bags })).toThrow(/do not fit the plan menu/);
});
