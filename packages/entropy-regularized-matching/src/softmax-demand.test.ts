import { seededRandom } from "@exactbic/distributions";
import fc from "fast-check";
import { expect, test } from "vitest";
import { softmaxAllocation } from "./softmax-allocation";
import { softmaxChoices, softmaxDemand } from "./softmax-demand";

function problemOf(seed, rows = 5) {
  const random = seededRandom(seed);
  // Multiples of 1/1024 make every utility exact, so that the comparison sees the softmax's error alone.
  const draw = (length) => Float64Array.from({ length }, () => random.integer(1024) / 1024);
  const [columns, features] = [1 + random.integer(20), 1 + random.integer(4)];
  return {
    types: draw(rows * features),
    features,
    offers: draw(columns * features),
    costs: draw(columns),
    prices: draw(columns).map((price) => price - 0.5),
    temperature: 2 ** -random.integer(14),
    dummies: random.coin(0.5),
  };
}

function chancesOf({ types, features, offers, costs, prices, temperature, dummies }, row) {
  const type = types.subarray(row * features, (row + 1) * features);
  const weights = costs.map((cost, j) => type.reduce((sum, value, f) => sum + value * offers[j * features + f], -cost));
  const { real, dummy } = softmaxAllocation(weights, prices, temperature, { dummies });
  return real.map((chance, j) => chance + dummy[j]);
}

test("each row's choice weights are its softmax to full precision", () => {
  fc.assert(
    fc.property(fc.nat(), (seed) => {
      const problem = problemOf(seed);
      const seen = [];
      softmaxChoices(problem, (weights, row) => {
        const total = weights.reduce((a, b) => a + b);
        expect(weights).toHaveLength(problem.costs.length);
        for (const [j, chance] of chancesOf(problem, row).entries()) {
          expect(Math.abs(weights[j] / total - chance)).toBeLessThanOrEqual(2e-15 * chance + 2e-18);
        }
        seen.push(row);
      });
      expect(seen).toEqual([0, 1, 2, 3, 4]);
    }),
  );
});

test.each([1, 2, 3, 4])("demand is the mean of the rows' chances (seed %i)", (seed) => {
  const problem = problemOf(seed, 2500);
  const chances = Array.from({ length: 2500 }, (_, row) => chancesOf(problem, row));
  for (const [j, demand] of softmaxDemand(problem).entries()) {
    expect(demand).toBeCloseTo(chances.reduce((sum, row) => sum + row[j], 0) / 2500, 13);
  }
});

test("a callback may spoil its buffer, start another job or throw", () => {
  const problem = problemOf(7);
  const collect = (meddle) => {
    const rows = [];
    softmaxChoices(problem, (weights) => {
      softmaxDemand(problemOf(meddle ? 8 : 7));
      rows.push([...weights]);
      if (meddle) weights.fill(NaN);
    });
    return rows;
  };
  const calm = collect(false);
  expect(() => softmaxChoices(problem, () => expect.fail("stop"))).toThrow("stop");
  expect(collect(true)).toEqual(calm);
});

test("a type far above the rest takes its best offer", () => {
  const problem = { features: 1, offers: Float64Array.of(0, 1, 0.5), costs: [0, 1, 0], prices: [0, 0, 0] };
  expect([...softmaxDemand({ ...problem, types: Float64Array.of(1e300), temperature: 1e-20 })]).toEqual([0, 1, 0]);
});

test("bad input is refused", () => {
  const problem = { ...problemOf(1), features: 2, offers: Float64Array.of(2, 2), costs: [0], prices: [0] };
  expect(() => softmaxDemand({ ...problem, types: Float64Array.of(1) })).toThrow("do not fill rows of 2");
  expect(() => softmaxDemand({ ...problem, types: Float64Array.of() })).toThrow("number of types");
  expect(() => softmaxDemand({ ...problem, types: Float64Array.of(1, NaN) })).toThrow("types[1]");
  expect(() => softmaxDemand({ ...problem, types: Float64Array.of(1e308, 0) })).toThrow("overflow");
  expect(() => softmaxDemand({ ...problem, prices: [0, 0] })).toThrow("prices must have 1");
});
