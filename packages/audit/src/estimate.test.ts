import { seededRandom } from "@exactbic/distributions";
import fc from "fast-check";
import { expect, test } from "vitest";
import { estimateFrom, noiseLimit } from "./estimate";

test("the standard error of a known sample", () => {
  expect(estimateFrom([1, 2, 3, 6])).toEqual({ mean: 3, stderr: Math.sqrt(14 / 3 / 4) });
});

test("an estimate follows a change of units and ignores a shift", () => {
  const draws = fc.array(fc.integer({ min: -1000, max: 1000 }), { minLength: 2, maxLength: 50 });
  fc.assert(
    fc.property(draws, fc.integer({ min: 1, max: 1e6 }), (sample, scale) => {
      const [plain, moved] = [estimateFrom(sample), estimateFrom(sample.map((draw) => scale * (draw + 1e6)))];
      expect(moved.mean / scale - 1e6).toBeCloseTo(plain.mean, 6);
      expect(moved.stderr / scale).toBeCloseTo(plain.stderr, 6);
    }),
  );
});

// scipy.stats.t.isf(5e-7, rounds - 1)
test.each([
  [4, 130.15],
  [8, 15.77],
  [32, 6.07],
  [2000, 4.907],
])("with %i rounds the limit covers Student's quantile %f, and not by much", (rounds, quantile) => {
  const limit = noiseLimit(1, { rounds, draws: Infinity, stake: 0 });
  expect(limit).toBeGreaterThan(quantile);
  expect(limit).toBeLessThan(1.6 * quantile);
});

test("a rare loss that no draw met raises no alarm", () => {
  const random = seededRandom(1);
  const draw = () => (random.coin(0.001) ? -0.999 : 0.001);
  let unseen = 0;
  for (let audit = 0; audit < 200; audit++) {
    const { mean, stderr } = estimateFrom(Array.from({ length: 500 }, draw));
    if (stderr < 1e-12) unseen++;
    expect(mean).toBeLessThan(noiseLimit(stderr, { rounds: 500, draws: 500, stake: 1 }));
  }
  expect(unseen).toBeGreaterThan(50);
});
