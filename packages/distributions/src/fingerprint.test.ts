import fc from "fast-check";
import { expect, it } from "vitest";
import { product } from "./distribution";
import { fingerprint, inCanonicalOrder } from "./fingerprint";
import { discrete, uniform } from "./marginal";
import { seededRandom } from "./random";
import { columnsOf, rowsFrom } from "./rows";
import { shuffledRows } from "./split";

const row = fc.array(fc.constantFrom(0, 1, 2.5, 1e300), { minLength: 3, maxLength: 3 });
const printOf = ({ items, values }) => fingerprint([values], items);
const lines = ({ items, values }) =>
  Array.from({ length: values.length / items }, (_, at) => values.slice(at * items, (at + 1) * items).join());

it("gives the same rows in any order one fingerprint and one canonical order", () => {
  fc.assert(
    fc.property(fc.array(row, { minLength: 1 }), fc.nat(), (table, seed) => {
      const rows = rowsFrom(table);
      const shuffled = shuffledRows(rows, seededRandom(seed));
      expect(printOf(shuffled)).toEqual(printOf(rows));
      expect(fingerprint(columnsOf(shuffled), 1).values).toBe(printOf(rows).values);
      expect(inCanonicalOrder(shuffled)).toEqual(inCanonicalOrder(rows));
      expect(lines(inCanonicalOrder(rows)).sort()).toEqual(lines(rows).sort());
    }),
  );
});

it.each([0, 1, 2])("has one canonical order where rows that differ in item %i share a hash", (item) => {
  const marginals = [discrete([1, 2]), discrete([1]), discrete([1])].with(item, uniform(0, 1));
  const rows = product(marginals).sample(20_000, seededRandom(1));
  const [first, second] = [rows, shuffledRows(rows, seededRandom(2))].map(inCanonicalOrder);
  expect(first.values.every((value, at) => value === second.values[at])).toBe(true);
});

it("tells apart the same values in other rows or under other items", () => {
  const [one, paired, swapped] = [
    [
      [1, 2],
      [3, 4],
    ],
    [
      [1, 4],
      [3, 2],
    ],
    [
      [2, 1],
      [4, 3],
    ],
  ]
    .map(rowsFrom)
    .map(printOf);
  expect(paired.rows).not.toBe(one.rows);
  expect(swapped.values).not.toBe(one.values);
});

it("keeps the fingerprint that released auction files store", () => {
  expect(
    printOf(
      rowsFrom([
        [0.1, 2],
        [-0, 4],
        [1e9, 0.3],
        [7, 7],
      ]),
    ).values,
  ).toBe("ba3cbe716a9b59b4");
});

it("keeps the fingerprint and the order of rows by which a seed splits a file", () => {
  const rows = { items: 2, values: Float64Array.of(1, 2, 3, 4, 5, 6, 7, 8) };
  expect([printOf(rows).rows, ...lines(inCanonicalOrder(rows))]).toEqual([
    "cde96bd9d650f017",
    "3,4",
    "5,6",
    "1,2",
    "7,8",
  ]);
});
