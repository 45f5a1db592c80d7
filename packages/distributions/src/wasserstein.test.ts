import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { finiteDistribution, finiteProduct } from "./distribution";
import { everyBranch } from "./every-branch";
import { discrete, empirical } from "./marginal";
import { additiveProductDistance } from "./product-distance";
import { forEachQuantilePair } from "./quantile-coupling";
import { seededRandom } from "./random";
import { rowsFrom } from "./rows";
import { typeDistance, wasserstein } from "./wasserstein";

const value = fc.integer({ min: 0, max: 9 });
const marginal = fc.array(value, { minLength: 1, maxLength: 7 }).map((values) => empirical(values));
const permutations = (items) =>
  items.length === 0
    ? [[]]
    : items.flatMap((item, index) => permutations(items.toSpliced(index, 1)).map((rest) => [item, ...rest]));

describe("wasserstein", () => {
  test("between equally many equally likely types, it is the best assignment", () => {
    const types = fc.array(fc.tuple(value, value), { minLength: 5, maxLength: 5 });
    fc.assert(
      fc.property(types, types, (first, second) => {
        const costs = permutations(second).map((order) =>
          first.reduce((sum, type, index) => sum + typeDistance(type, order[index]) / 5, 0),
        );
        const { distance } = wasserstein(finiteDistribution(rowsFrom(first)), finiteDistribution(rowsFrom(second)));
        expect(distance).toBeCloseTo(Math.min(...costs), 12);
      }),
    );
  });

  test("on a line, under a convex cost, it couples quantiles, in whatever order the types are listed", () => {
    fc.assert(
      fc.property(marginal, marginal, (first, second) => {
        let expected = 0;
        forEachQuantilePair(first, second, (from, to, mass) => {
          expected += mass * (first.values[from] - second.values[to]) ** 2;
        });
        const reversed = finiteDistribution(
          { items: 1, values: first.values.toReversed() },
          first.chances.toReversed(),
        );
        const { distance } = wasserstein(reversed, finiteProduct([second]), (a, b) => (a[0] - b[0]) ** 2);
        expect(distance).toBeCloseTo(expected, 11);
      }),
    );
  });

  test("its coupling has both marginals and attains the distance, also with a type listed twice", async () => {
    const first = finiteDistribution(rowsFrom([[0], [4], [0]]), [0.2, 0.5, 0.3]);
    const { distance, coupling } = wasserstein(first, finiteProduct([discrete([1, 3], [0.3, 0.7])]));
    let [cost, low] = [0, 0];
    await everyBranch(
      (random) => coupling.sample(random),
      ([x, y], chance) => {
        cost += chance * typeDistance(x, y);
        low += y[0] === 1 ? chance : 0;
      },
    );
    expect([distance, cost, low]).toEqual([1.4, 1.4, 0.3].map((figure) => expect.closeTo(figure, 12)));
  });

  test("refuses a bad cost and too many pairs", () => {
    const small = finiteProduct([discrete([0, 1])]);
    const large = finiteProduct([discrete(Array.from({ length: 1001 }, (_, index) => index))]);
    expect(() => wasserstein(small, small, () => Number.NaN)).toThrow(/cost/);
    expect(() => wasserstein(large, large)).toThrow(/pairs/);
  });

  test("the additive metric is the greatest difference over all bundles", () => {
    const sum = { value: (type, bundle) => type.reduce((total, entry, item) => total + entry * bundle[item], 0) };
    const type = fc.tuple(value, value, value);
    fc.assert(fc.property(type, type, (a, b) => typeDistance(a, b) === typeDistance(a, b, sum)));
  });
});

describe("additiveProductDistance", () => {
  /** The mean of dist over every combination of the items' quantile pairs. */
  function enumerated(first, second, x = [], y = []) {
    const item = x.length;
    if (item === first.length) return typeDistance(x, y);
    let mean = 0;
    forEachQuantilePair(first[item], second[item], (from, to, mass) => {
      mean += mass * enumerated(first, second, [...x, first[item].values[from]], [...y, second[item].values[to]]);
    });
    return mean;
  }
  const random = seededRandom("product distance");
  const drawn = (count, shape = (u) => u) => empirical(Array.from({ length: count }, () => shape(random.uniform())));

  test("is exact on few atoms, and at least the unrestricted distance", () => {
    const two = fc.tuple(marginal, marginal);
    fc.assert(
      fc.property(two, two, (first, second) => {
        const { lower, upper } = additiveProductDistance(first, second);
        expect(upper).toBe(lower);
        expect(lower).toBeCloseTo(enumerated(first, second), 11);
        expect(lower).toBeGreaterThanOrEqual(wasserstein(finiteProduct(first), finiteProduct(second)).distance - 1e-11);
      }),
    );
  });

  test("no other coupling of one item does better, given the other item's", () => {
    fc.assert(
      fc.property(marginal, marginal, marginal, marginal, (a, b, c, d) => {
        const best = wasserstein(finiteProduct([a]), finiteProduct([b]), (x, y) =>
          enumerated([discrete(x), c], [discrete(y), d]),
        );
        expect(additiveProductDistance([a, c], [b, d]).lower).toBeCloseTo(best.distance, 11);
      }),
      { numRuns: 30 },
    );
  });

  test("brackets the distance tightly on many atoms with a heavy tail", () => {
    const first = [drawn(400, (u) => 1 / u), drawn(300)];
    const second = [drawn(301, (u) => 1 / u), drawn(277, Math.sqrt)];
    const { lower, upper } = additiveProductDistance(first, second);
    const exact = enumerated(first, second);
    expect(lower).toBeLessThanOrEqual(exact + 1e-12);
    expect(upper).toBeGreaterThanOrEqual(exact - 1e-12);
    expect(upper / lower).toBeLessThan(1.001);
  });

  test("is exact for a shift of every item, and 0 between equal distributions", () => {
    const first = [drawn(2000), drawn(2000), drawn(2000)];
    const shifted = first.map(({ values }) => empirical(values.map((entry) => entry + 0.5)));
    const { lower, upper } = additiveProductDistance(first, shifted);
    expect(upper).toBe(lower);
    expect(lower).toBeCloseTo(1.5, 10);
    expect(additiveProductDistance(first, first)).toEqual({ lower: 0, upper: 0 });
  });
});
