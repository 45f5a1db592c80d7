import fc from "fast-check";
import { expect, it } from "vitest";
import { splitColumns, splitRows } from "./split";

const ramp = (length) => Float64Array.from({ length }, (_, index) => index);
const sorted = (values) => [...values].sort((a, b) => a - b);

it("puts every row in one half, and keeps it there when fewer samples are used", () => {
  fc.assert(
    fc.property(fc.integer({ min: 2, max: 300 }), fc.integer({ min: 2, max: 300 }), (count, samples) => {
      const rows = { items: 1, values: ramp(count) };
      const [all, some] = [splitRows(rows), splitRows(rows, samples)];
      expect(all.reference.values).toHaveLength(Math.floor(count / 2));
      expect(sorted([...all.training.columns[0], ...all.reference.values])).toEqual([...rows.values]);
      expect(some.training.columns[0].length + some.reference.values.length).toBe(Math.min(count, samples));
      expect(some.reference.values.every((row) => all.reference.values.includes(row))).toBe(true);
      expect(some.training.columns[0].every((row) => all.training.columns[0].includes(row))).toBe(true);
    }),
  );
});

it("splits a file the same way in every release", () => {
  expect([...splitRows({ items: 1, values: ramp(10) }).reference.values]).toMatchInlineSnapshot(`
    [
      1,
      8,
      2,
      3,
      9,
    ]
  `);
});

it("shuffles the items of a long file apart, and gives the surplus to training", () => {
  const { training, reference } = splitColumns([ramp(101), ramp(101), ramp(400)]);
  expect(training.columns.map(({ length }) => length)).toEqual([51, 51, 350]);
  const held = [0, 1, 2].map((item) => reference.values.filter((_, index) => index % 3 === item));
  expect(held[0]).not.toEqual(held[1]);
  expect(sorted([...held[2], ...training.columns[2]])).toEqual([...ramp(400)]);
  const capped = splitColumns([ramp(101), ramp(101), ramp(400)], 20);
  expect(capped.training.columns.map(({ length }) => length)).toEqual([10, 10, 10]);
  expect(capped.training.columns[2].some((value) => held[2].includes(value))).toBe(false);
});
