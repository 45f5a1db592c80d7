import { seededRandom } from "@exactbic/distributions";
import fc from "fast-check";
import { expect, it } from "vitest";
import { binOfValue, cutAt, valueGrid } from "./value-grid";

const value = fc.oneof(fc.integer({ min: 0, max: 4 }), fc.double({ min: 0, max: 1e12, noNaN: true }));
const columns = fc
  .array(value, { minLength: 1, maxLength: 300, size: "max" })
  .map((own) => Float64Array.from(own).sort());

it("puts each value in the bin that counts it, and makes a finite cut of any position", () => {
  fc.assert(
    fc.property(
      columns,
      fc.integer({ min: 1, max: 20 }),
      fc.double({ min: 0, max: 1, noNaN: true }),
      (sorted, bins, position) => {
        const grid = valueGrid(sorted, bins, 3);
        const counts = new Float64Array(grid.masses.length);
        for (const each of sorted) counts[binOfValue(grid, each)]++;
        expect(counts.map((count) => count / sorted.length)).toEqual(grid.masses);
        expect(grid.knots.every((knot, bin) => bin === 0 || knot > grid.knots[bin - 1])).toBe(true);
        expect(cutAt(grid, position)).toBeGreaterThanOrEqual(sorted[0]);
        expect(cutAt(grid, position)).toBeLessThan(Infinity);
      },
    ),
  );
});

it("gives an atom a bin of its own, and cuts on one side of it", () => {
  const random = seededRandom("atom");
  const grid = valueGrid(
    Float64Array.from({ length: 20_000 }, () => (random.coin(0.1) ? 50 : 100 * random.uniform())).sort(),
    24,
    2,
  );
  const bin = binOfValue(grid, 50);
  expect([grid.edges[bin], grid.edges[bin + 1]]).toEqual([50, 50]);
  const within = (fraction) => cutAt(grid, grid.knots[bin] + fraction * (grid.knots[bin + 1] - grid.knots[bin]));
  expect(within(0.4)).toBe(50);
  expect(within(0.6)).toBeGreaterThan(50);
});

it("has finer bins in a heavy tail", () => {
  const { masses } = valueGrid(
    Float64Array.from({ length: 100_000 }, (_, rank) => (1 - rank / 100_000) ** -0.5),
    48,
    2,
  );
  expect(masses.length).toBeLessThan(60);
  expect(masses.filter((mass) => mass > 0 && mass < 0.01).length).toBeGreaterThan(4);
});
