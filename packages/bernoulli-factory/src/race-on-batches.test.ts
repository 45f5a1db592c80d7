import { seededRandom } from "@exactbic/distributions";
import { fitsLaw } from "@exactbic/testing";
import { expect, test } from "vitest";
import { softmax } from "./laws.fixture";
import { expectedRaceBatches, raceBatchSize, raceOnBatches } from "./race-on-batches";

test.each([
  ["one reused array", (batch) => batch],
  ["promises", async (batch) => batch],
])("is exact on batches of one dependent sample each, with a dummy, given as %s", async (_, deliver) => {
  const random = seededRandom("batches");
  const batch = new Float64Array(3);
  const nextBatch = () => {
    const draw = random.uniform();
    batch.set([draw < 0.3 ? 1 : 0, draw < 0.8 ? 1 : 0]);
    return deliver(batch);
  };
  const race = { nextBatch, prices: [0, 0.7, -0.1], temperature: 0.4, range: 1 };
  const wins = [0, 0, 0];
  for (let count = 0; count < 20_000; count++) wins[(await raceOnBatches(race, random)).winner]++;
  expect(fitsLaw(wins, softmax([0.3, 0.8, 0], race.prices, 0.4))).toBe(true);
});

test.each([
  [2, 0.5],
  [32, 0.5],
  [32, 0.01],
])("the predicted batches for %d coins of chance %d err high, by at most 3 times", async (size, chance) => {
  const random = seededRandom("prediction");
  const terms = { range: 1, temperature: 0.1 };
  const batchSize = raceBatchSize({ ...terms, size, variance: chance * (1 - chance) });
  const prices = new Float64Array(size);
  const nextBatch = () => prices.map(() => random.binomial(batchSize, chance) / batchSize);
  let mean = 0;
  for (let count = 0; count < 100; count++) {
    mean += (await raceOnBatches({ ...terms, prices, nextBatch }, random)).batches / 100;
  }
  expect(mean).toBeLessThan(expectedRaceBatches(terms));
  expect(mean).toBeGreaterThan(expectedRaceBatches(terms) / 3);
});

test("one runner needs no batch, and a range of 0 only the pilot", async () => {
  const race = { nextBatch: () => [0, 0], temperature: 1, range: 0 };
  expect(await raceOnBatches({ ...race, prices: [0] }, seededRandom(1))).toEqual({ winner: 0, batches: 0 });
  expect(await raceOnBatches({ ...race, prices: [1e3, 0] }, seededRandom(1))).toEqual({ winner: 1, batches: 1 });
});

test("refuses batches that break the range, or do not fit the prices", async () => {
  let count = 0;
  const race = { nextBatch: () => [0, 5 * count++], prices: [0, 0], temperature: 0.01, range: 1 };
  await expect(raceOnBatches(race, seededRandom(1))).rejects.toThrow(/range of 1 cannot hold/);
  await expect(raceOnBatches({ ...race, nextBatch: () => [0] }, seededRandom(1))).rejects.toThrow(/1 means/);
});

test("refuses a pilot that is not finite, and terms that no race can have", async () => {
  const race = { nextBatch: () => [0, 0], prices: [0, 0], temperature: 0.01, range: 1 };
  const run = (change) => raceOnBatches({ ...race, ...change }, seededRandom(1));
  await expect(run({ nextBatch: () => [0, Infinity] })).rejects.toThrow(/not a finite number/);
  await expect(run({ nextBatch: () => [0], range: 0 })).rejects.toThrow(/1 means/);
  await expect(
    run({
      nextBatch: (
        (read) => () =>
          read++ === 0 ? [0, 0] : [0]
      )(0),
    }),
  ).rejects.toThrow(/1 means/);
  await expect(run({ prices: [0, Number.NaN] })).rejects.toThrow(/price 1 is NaN/);
  await expect(run({ temperature: 0 })).rejects.toThrow(/temperature/);
  await expect(run({ range: -1 })).rejects.toThrow(/range must/);
});

test("the batch size and the predicted batches follow their formulas", () => {
  const terms = { size: 8, variance: 0.5, range: 2, temperature: 0.1 };
  expect(raceBatchSize(terms)).toBe(Math.ceil((50 + 20) * Math.log(8)));
  expect(raceBatchSize({ ...terms, size: 1 })).toBe(1);
  expect(expectedRaceBatches(terms)).toBeCloseTo(1 + 6 * 20);
});
