import fc from "fast-check";
import { expect, it } from "vitest";
import { makeAscending } from "./isotonic";

it("matches the max-min formula for isotonic regression, and leaves other entries alone", () => {
  const entry = fc.tuple(fc.integer({ min: -9, max: 9 }), fc.integer({ min: 1, max: 9 }));
  fc.assert(
    fc.property(fc.array(entry, { minLength: 1 }), (entries) => {
      const values = Float64Array.of(99, ...entries.map(([value]) => value), -99);
      makeAscending(values, Float64Array.of(1, ...entries.map(([, weight]) => weight), 1), 1, entries.length);
      const mean = (run) => run.reduce((sum, [v, w]) => sum + v * w, 0) / run.reduce((sum, [, w]) => sum + w, 0);
      entries.forEach((_, index) => {
        const least = (start) =>
          Math.min(...entries.slice(index).map((_, more) => mean(entries.slice(start, index + more + 1))));
        expect(values[index + 1]).toBeCloseTo(
          Math.max(...entries.slice(0, index + 1).map((_, start) => least(start))),
          10,
        );
      });
      expect([values[0], values.at(-1)]).toEqual([99, -99]);
    }),
  );
});
