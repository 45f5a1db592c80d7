import { product, seededRandom, uniform } from "@exactbic/distributions";
import { additive } from "@exactbic/mechanisms";
import fc from "fast-check";
import { expect, it } from "vitest";
import { additiveBase } from "./additive-base";
import { greatestValue } from "./entry";
import { bestFee, TypeTally } from "./fee";

const evenly = (count) => new Float64Array(count).map((_, type) => (type + 0.5) / count);

it.each([
  [0, 0.5],
  [0.4, 0.3],
  [1.2, 0],
])("with uniform utilities and a profit of %s from each entrant, charges %s", (profit, fee) => {
  const found = bestFee({ utilities: evenly(2000), profits: new Float64Array(2000).fill(profit) });
  expect(Math.abs(found.fee - fee)).toBeLessThan(0.02);
  expect(found.profit).toBeCloseTo((1 - fee) * (fee + profit), 2);
});

it("takes all the utility of a common type, and ignores one outlier", () => {
  const utilities = new Float64Array(200).fill(3).fill(1, 0, 20).fill(100, -1);
  const { fee } = bestFee({ utilities, profits: new Float64Array(200) });
  expect(fee).toBeLessThan(3);
  expect(fee).toBeCloseTo(3, 7);
});

/** The rule of `bestFee`, written plainly. Every saved auction charges by it, so it cannot change. */
function plainFee(types) {
  const sumOf = (list, read) => list.reduce((sum, entry) => sum + read(entry), 0);
  const mean = sumOf(types, ({ utility }) => utility) / types.length;
  const deviation = Math.sqrt(sumOf(types, ({ utility }) => (utility - mean) ** 2) / types.length);
  const stepSize = Math.min(Math.max(...types.map(({ utility }) => utility)), mean + 3 * deviation) / 48;
  const entrantsAt = (step) => (step > 48 ? [] : types.filter(({ utility }) => utility / stepSize >= step));
  const earnedAt = (step) => sumOf(entrantsAt(step), ({ profit }) => profit + step * stepSize);
  const steps = Array.from({ length: 100 }, (_, step) => step);
  const smoothed = steps.slice(0, 49).map((step) => {
    const reach = Math.min(step + 1, (1.5 * deviation * types.length ** -0.3) / stepSize);
    const weight = (other) => Math.max(0, 1 - Math.abs(other - step) / reach);
    const near = steps.filter(weight);
    const earned = sumOf(near, (other) => weight(other) * earnedAt(other)) / sumOf(near, weight);
    return entrantsAt(step).length > 0 ? earned : -Infinity;
  });
  return Math.min(...entrantsAt(smoothed.indexOf(Math.max(...smoothed))).map(({ utility }) => utility));
}

it("charges by the rule that saved auctions rely on, for light and heavy tails", () => {
  const shapes = fc.tuple(fc.constantFrom(2, 5, 20, 60), fc.constantFrom(-0.7, 0.05, 1, 4), fc.constantFrom(-2, 0, 1));
  fc.assert(
    fc.property(shapes, fc.nat(), ([count, power, margin], seed) => {
      const random = seededRandom(seed);
      const types = Array.from({ length: count }, () => ({
        utility: 10 * random.uniform() ** power,
        profit: 5 * margin * random.uniform(),
      }));
      const [utilities, profits] = ["utility", "profit"].map((part) => Float64Array.from(types, (type) => type[part]));
      expect(bestFee({ utilities, profits }).fee / plainFee(types)).toBeCloseTo(1, 7);
    }),
    { numRuns: 300 },
  );
});

it("charges nothing where no type has any utility", () => {
  expect(bestFee({ utilities: new Float64Array(2), profits: Float64Array.of(1, 3) })).toEqual({ fee: 0, profit: 2 });
});

it("gives a bag the same fee, to the bit, in any order", () => {
  const random = seededRandom(1);
  const values = product([uniform(0, 7), uniform(0, 1e-3)]);
  const types = values.sample(50, random);
  const scorings = [{ weight: 1, reserves: new Float64Array(2) }];
  const base = additiveBase({ units: [1, 1], costs: [0, 0], scorings, winnerCost: 0 });
  const menus = Array.from({ length: 100 }, () => base.menu(0, [{ pool: 0, values: values.sample(1, random).values }]));
  const fees = Array.from({ length: 20 }, () => {
    random.shuffle(menus);
    const tally = new TypeTally(types, greatestValue(types, additive));
    for (const menu of menus) tally.add(menu);
    return tally.copy().fee().fee;
  });
  expect(new Set(fees).size).toBe(1);
  expect(fees[0]).toBeGreaterThan(0.1);
});

it("sets the fee for the mean of a bag, whatever its size", () => {
  const types = { items: 1, values: Float64Array.of(4, 4) };
  const tally = new TypeTally(types, 4);
  for (const utility of [1, 2, 3]) {
    tally.add({ respond: (_, { utilities, profits }) => [utilities.fill(utility), profits.fill(4 - utility)] });
  }
  expect(tally.fee()).toEqual({ fee: expect.closeTo(2, 6), profit: expect.closeTo(4, 6) });
});

it.each([
  [47, 47],
  [48, 48],
])("takes the lower of two fees that earn the same: %d types at 48 and one at 47 pay %d", (count, fee) => {
  const utilities = Float64Array.of(47, ...new Array(count).fill(48));
  expect(bestFee({ utilities, profits: new Float64Array(count + 1) }).fee).toBeCloseTo(fee, 6);
});
