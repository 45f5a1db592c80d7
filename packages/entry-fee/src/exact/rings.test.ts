import { expect, it } from "vitest";
import { largestBag, Rings, rowsForBags } from "./rings";
import { poolSizes } from "./terms";

const bidders = (...poolOf) => ({ poolOf, pools: [...new Set(poolOf)] });
const column = (...values) => ({ items: 1, values: Float64Array.from(values) });

it.each([
  [[0], [50], 1, [0]],
  [[0, 0, 0], [0], 2, [0]],
  [[0, 0, 0], [2], 4, [2]],
  [[0, 0, 0], [500], 10, [8]],
  [[0, 0, 1], [9, 4], 5, [4, 4]],
  [[0, 0, 0, 1], [9, 2], 3, [1, 2]],
  [[0, 0, 0, 0, 1], [9, 2], 1, [0, 0]],
])("bags of the bidders %j, from %j reference rows, hold %i profiles and take %j rows", (poolOf, rows, size, taken) => {
  expect(largestBag(bidders(...poolOf), rows, 10)).toBe(size);
  expect(rowsForBags(bidders(...poolOf), size)).toEqual(taken);
});

it.each([[[0]], [[0, 0, 0, 0]], [[0, 0, 0, 1]]])("a bag of 2 does not suit the bidders %j", (poolOf) => {
  expect(() => rowsForBags(bidders(...poolOf), 2)).toThrow(/does not suit/);
});

it("a bag holds the real profile first, and no row twice in one profile", () => {
  const real = [0, 0, 1].map((pool, rival) => ({ pool, values: Float64Array.of(-1 - rival) }));
  // She has no rival from the last distribution, and so needs none of its rows.
  const rings = new Rings([...poolSizes(bidders(0, 0, 1)), 0], [column(1, 2, 3), column(4, 5, 6, 7)], 5);
  const listed = (turns) =>
    rings.profiles(turns, real).map((profile) => profile.map(({ values }) => values[0]).join(" "));
  expect(listed(rings.touched)).toEqual(["-1 -2 -3", "-2 1 4", "3 -1 7"]);
  expect(listed(rings.untouched)).toEqual(["1 2 5", "2 3 6"]);
});
