import { expectMean } from "@exactbic/testing";
import fc from "fast-check";
import { expect, it } from "vitest";
import { product } from "./distribution";
import { exactLaw } from "./every-branch";
import { discrete, uniform } from "./marginal";
import { seededRandom } from "./random";
import { allSamples, splitColumns, splitDraws, splitRows } from "./split";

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

it("seeds its default shuffle by the content, so that a rank in a sorted table tells nothing of the side", () => {
  const isReference = (table) => {
    const values = ramp(10).map((rank) => rank + table / 1000);
    return Number(splitRows({ items: 1, values }).reference.values.includes(values[0]));
  };
  expectMean(Array.from(ramp(500), isReference), 0.5);
});

it("draws the two halves of a distribution independently, with the odd row in training", async () => {
  const coin = product([discrete([0, 1])]);
  const { results, chances } = await exactLaw((random) => splitDraws(coin, 3, random));
  expect(chances).toEqual(new Array(8).fill(1 / 8));
  expect(results.map(({ training }) => training.columns[0].length)).toEqual(new Array(8).fill(2));
  const { training, reference } = splitDraws(product([uniform(0, 1)]), 4, seededRandom(1));
  expect(new Set([...training.columns[0], ...reference.values]).size).toBe(4);
});

it("shuffles the items of a long file apart, and gives the surplus to training", () => {
  const { training, reference } = splitColumns([ramp(101), ramp(101), ramp(400)]);
  expect(training.columns.map(({ length }) => length)).toEqual([51, 51, 350]);
  const held = [0, 1, 2].map((item) => reference.values.filter((_, index) => index % 3 === item));
  expect(held[0]).not.toEqual(held[1]);
  expect(sorted([...held[2], ...training.columns[2]])).toEqual([...ramp(400)]);
  const joined = allSamples({ training, reference });
  expect([joined.aligned, ...joined.columns.map(sorted)]).toEqual([
    false,
    [...ramp(101)],
    [...ramp(101)],
    [...ramp(400)],
  ]);
  const capped = splitColumns([ramp(101), ramp(101), ramp(400)], 20);
  expect(capped.training.columns.map(({ length }) => length)).toEqual([10, 10, 10]);
  expect(capped.training.columns[2].some((value) => held[2].includes(value))).toBe(false);
});
