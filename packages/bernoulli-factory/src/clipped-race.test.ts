import { seededRandom } from "@exactbic/distributions";
import { fitsLaw } from "@exactbic/testing";
import { expect, test } from "vitest";
import { clippedRace, expectedClippedSamples } from "./clipped-race";
import { softmax } from "./laws.fixture";

async function tally(count, makeRace, random) {
  const wins = [0, 0, 0];
  for (let race = 0; race < count; race++) wins[await clippedRace(makeRace(), random)]++;
  return wins;
}

/** Two runners that depend on each other, and a dummy. */
function dependentBatch(random) {
  const draw = random.uniform();
  return [draw < 0.15 ? 1 : 0, draw < 0.8 ? 1 : 0, 0];
}

test.each([
  ["arrays", (batch) => batch],
  ["promises", async (batch) => batch],
])("is exact on dependent samples with a dummy, given as %s", async (_, deliver) => {
  const random = seededRandom("clipped");
  const race = { prices: [0, 0.6, -0.1], temperature: 0.25, range: 1, batchSize: 1 };
  const wins = await tally(3000, () => ({ ...race, nextBatch: () => deliver(dependentBatch(random)) }), random);
  expect(fitsLaw(wins, softmax([0.15, 0.8, 0], race.prices, 0.25))).toBe(true);
});

// The first batches only set the pilot and the clipping, so the law must not depend on what they show. The race takes
// 32 batches for the variance here. With none to see, it takes 3 more for the pilot, and clips nearly everything.
test.each([
  ["no variance and a wrong pilot", () => [0.6, 0.2, 0], 35],
  ["a small variance", (read) => [0.4 + 0.2 * (read % 2), 0.5, 0], 35],
])("is exact when the first batches show %s, so that much is clipped off", async (_, misleading, count) => {
  const random = seededRandom("misled");
  const race = { prices: [0, 0.6, -0.1], temperature: 0.25, range: 1, batchSize: 1 };
  const makeRace = () => {
    let read = 0;
    return { ...race, nextBatch: () => (read < count ? misleading(read++) : dependentBatch(random)) };
  };
  expect(fitsLaw(await tally(3000, makeRace, random), softmax([0.15, 0.8, 0], race.prices, 0.25))).toBe(true);
});

test("is exact through many levels, when the usual batch is clipped at each", async () => {
  const random = seededRandom("levels");
  // A claimed batch size this large leaves 16 batches for the variance. Those show a small one, and the rest do not.
  const race = { prices: [0, 0.6, -0.1], temperature: 0.2, range: 1, batchSize: 1000 };
  const makeRace = () => {
    let read = 0;
    return { ...race, nextBatch: () => (read < 16 ? [0.6 * (read++ % 2), 0, 0] : dependentBatch(random)) };
  };
  expect(fitsLaw(await tally(3000, makeRace, random), softmax([0.15, 0.8, 0], race.prices, 0.2))).toBe(true);
});

test.each([0.04, 0.01])("reads within a factor of 2 of the predicted samples at δ = %d", async (temperature) => {
  const random = seededRandom("cost");
  const sizes = { size: 8, range: 1, temperature, batchSize: Math.ceil(0.25 / temperature) };
  const prices = new Float64Array(sizes.size);
  let samples = 0;
  const nextBatch = () => {
    samples += sizes.batchSize / 20;
    return prices.map(() => random.binomial(sizes.batchSize, 0.3) / sizes.batchSize);
  };
  for (let race = 0; race < 20; race++) await clippedRace({ ...sizes, prices, nextBatch }, random);
  expect(Math.abs(Math.log2(samples / expectedClippedSamples({ ...sizes, variance: 0.21 })))).toBeLessThan(1);
});

// How many batches a race reads decides which random draws come next, and so a saved auction's outcomes for a seed.
test.each([
  [0.04, 7, 0.3, [4, 1464]],
  [0.02, 1, 0.3, [3, 47_656]],
  [0.05, 100, 0.3, [3, 169]],
  [0.01, 2, 0.02, [1, 9545]],
])("reads the same batches for a seed at δ = %d, in batches of %d", async (temperature, batchSize, chance, pinned) => {
  const random = seededRandom("pinned");
  const prices = new Float64Array(5);
  let batches = 0;
  const nextBatch = () => {
    batches++;
    return prices.map(() => 0.5 + (2 * random.binomial(batchSize, chance)) / batchSize);
  };
  const winner = await clippedRace({ range: 2, temperature, batchSize, prices, nextBatch }, random);
  expect([winner, batches]).toEqual(pinned);
});

test("predicts the batches for the variance, for the lowest level and for the terms of the top one", () => {
  const race = { size: 8, range: 2, temperature: 0.1, batchSize: 5, variance: 0.5 };
  expect(expectedClippedSamples(race)).toBeCloseTo(5 * (32 + 40 + 21 * 16));
  expect(expectedClippedSamples(race, Math.exp(2))).toBeCloseTo(5 * (32 + 40 + 39 * 16));
});

test("one runner needs no batch, and samples without a range decide by the pilot", async () => {
  const race = { nextBatch: () => [0, 0], temperature: 1, range: 0, batchSize: 1 };
  expect(await clippedRace({ ...race, prices: [0], nextBatch: undefined }, seededRandom(1))).toBe(0);
  expect(await clippedRace({ ...race, prices: [1e3, 0] }, seededRandom(1))).toBe(1);
});

test("refuses batches that break the range, are not numbers, or do not fit the prices", async () => {
  let count = 0;
  const race = { nextBatch: () => [0, 5 * (count++ % 2)], prices: [0, 0], temperature: 0.5, range: 1, batchSize: 1 };
  const run = (change) => clippedRace({ ...race, ...change }, seededRandom(1));
  await expect(run({})).rejects.toThrow(/range of 1 cannot hold/);
  await expect(run({ nextBatch: () => [0, Number.NaN] })).rejects.toThrow(/not a finite number/);
  await expect(run({ nextBatch: () => [0] })).rejects.toThrow(/1 means/);
  await expect(
    run({
      nextBatch: (
        (read) => () =>
          read++ < 19 ? [0, 0] : [0]
      )(0),
    }),
  ).rejects.toThrow(/1 means/);
  await expect(run({ prices: [0, Number.NaN] })).rejects.toThrow(/price 1 is NaN/);
  await expect(run({ temperature: 0 })).rejects.toThrow(/temperature/);
  await expect(run({ range: -1 })).rejects.toThrow(/range must/);
  await expect(run({ batchSize: 0.5 })).rejects.toThrow(/batch size/);
});
