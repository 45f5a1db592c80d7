import { expectMean, fitsLaw } from "@exactbic/testing";
import fc from "fast-check";
import { expect, it } from "vitest";
import { finiteProduct, product } from "./distribution";
import { beta, discrete, empirical, uniform } from "./marginal";
import { seededRandom } from "./random";
import { bucketOf, roundDown, roundedDown } from "./rounding";
import { columnsOf, rowsFrom } from "./rows";
import { distributionSource, rowSource, SamplesExhaustedError } from "./sample-source";

it.each([
  [0.001, 0.001],
  [0.001, 0.003],
  [1e-320, 3e-320],
  [0.09, 0.5],
  [4, 0.05],
])("draws beta(%d, %d), whose gamma variables underflow, with its first two moments", (a, b) => {
  const { values } = product([beta(a, b)]).sample(40_000, seededRandom(1));
  expectMean(values, a / (a + b));
  expectMean(
    values.map((value) => value ** 2),
    (a / (a + b)) * ((a + 1) / (a + b + 1)),
  );
});

it("draws each item of a product from its own marginal", () => {
  const distribution = product([uniform(4, 16), beta(2, 5), discrete([2, 1], [0.7, 0.3]), empirical([0, 3, 3])]);
  const columns = columnsOf(distribution.sample(20_000, seededRandom(1)));
  for (const [item, mean] of [10, 2 / 7, 1.7, 2].entries()) expectMean(columns[item], mean);
  expect(distribution.support).toEqual([
    [4, 16],
    [0, 1],
    [1, 2],
    [0, 3],
  ]);
});

it("merges repeated atoms, and lists a finite product with its chances", () => {
  const joint = finiteProduct([empirical([5, 1, 5, 5]), discrete([0, 2, 0, 7], [0.25, 0.5, 0.25, 0])]);
  expect([...joint.types.values]).toEqual([1, 0, 1, 2, 5, 0, 5, 2]);
  expect([...joint.chances]).toEqual([0.125, 0.125, 0.375, 0.375]);
  const counts = [0, 0, 0, 0];
  const { values } = joint.sample(10_000, seededRandom(2));
  for (let row = 0; row < 10_000; row++)
    counts[2 * Number(values[2 * row] === 5) + Number(values[2 * row + 1] === 2)]++;
  expect(fitsLaw(counts, joint.chances)).toBe(true);
});

it.each([
  [() => uniform(1, 1), /low < high/],
  [() => uniform(-1, 1), /0 ≤ low/],
  [() => beta(0, 1), /positive shapes/],
  [() => discrete([1, 2], [0.5, 0.6]), /add up to 1/],
  [() => discrete([-1]), /zero or more/],
  [() => empirical([1, Number.NaN]), /finite/],
  [() => rowsFrom([[1, 2], [3]]), /Row 2 has 1/],
])("refuses a bad distribution: %s", (make, message) => {
  expect(make).toThrow(message);
});

it("rounds down by less than a step, and leaves multiples where they are", () => {
  expect([0.3, 0.7, 0.29].map((value) => bucketOf(value, 0.1))).toEqual([3, 7, 2]);
  fc.assert(
    fc.property(
      fc.double({ min: 0, max: 1e4, noNaN: true }),
      fc.double({ min: 1e-3, max: 10, noNaN: true }),
      (value, step) => {
        const rounded = roundDown(value, step);
        expect(rounded).toBeLessThanOrEqual(value);
        expect(value - rounded).toBeLessThan(step * (1 + 1e-9));
        expect(bucketOf(rounded, step)).toBe(bucketOf(value, step));
      },
    ),
  );
  const random = seededRandom(3);
  expectMean(
    Array.from({ length: 5000 }, () => roundedDown(uniform(0, 1), 0.25).sample(random)),
    0.375,
  );
});

it("counts a source's draws, and reports when a finite one runs out", () => {
  const finite = rowSource(rowsFrom([[1], [2], [3]]));
  expect([...finite.take(2).values]).toEqual([1, 2]);
  expect(() => finite.take(2)).toThrow(SamplesExhaustedError);
  expect(() => finite.take(2)).toThrow(/4 rows are needed and there are 3/);
  expect([finite.drawn, finite.remaining, ...finite.take(1).values]).toEqual([2, 1, 3]);
  const endless = distributionSource(product([uniform(0, 1)]), seededRandom(1));
  endless.take(7);
  expect([endless.drawn, endless.remaining]).toEqual([7, Infinity]);
});
