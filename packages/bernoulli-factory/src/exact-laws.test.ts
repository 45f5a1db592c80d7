// A race accepts a runner with chance exp(−Σ rate × E[the chance that a trial rejects]). These tests take that mean over
// every sequence of batches, so they hold a race to its law up to rounding, where a tally of wins sees about 1%.
import { describe, expect, test } from "vitest";
import { clippedRace } from "./clipped-race";
import { softmax } from "./laws.fixture";
import { raceOnBatches } from "./race-on-batches";

const [RARE, USUAL, RARE_CHANCE] = [[1, 0, 0], [0.1, 0.9, 0], 0.3];
const MEANS = RARE.map((rare, runner) => RARE_CHANCE * rare + (1 - RARE_CHANCE) * USUAL[runner]);

/** One proposal of `runner` with one trial of each kind. Bit k of `sequence` says whether trial batch k is the rare one. */
async function proposeOnce(run, early, runner, sequence) {
  const seen = { batches: 0, kinds: 0, chance: 1, loss: 0 };
  let [rate, read] = [0, 0];
  const random = {
    weightedIndex(weights) {
      seen.weight = weights[runner];
      return runner;
    },
    poisson(mean) {
      rate = mean;
      seen.kinds++;
      return 1;
    },
    coin(chance) {
      if (!(chance >= 0 && chance <= 1)) throw new Error(`A coin has the chance ${chance}.`);
      seen.loss += rate * chance;
      return false;
    },
  };
  await run(() => {
    if (seen.weight === undefined) return early(read++);
    const rare = (sequence >> seen.batches++) & 1;
    seen.chance *= rare ? RARE_CHANCE : 1 - RARE_CHANCE;
    return rare ? RARE : USUAL;
  }, random);
  return seen;
}

async function expectLaw(race, terms, early, kinds) {
  const run = (nextBatch, random) => race({ ...terms, nextBatch }, random);
  const weights = [];
  for (const runner of MEANS.keys()) {
    const first = await proposeOnce(run, early, runner, 0);
    expect(first.kinds).toBe(kinds);
    let meanLoss = 0;
    for (let sequence = 0; sequence < 2 ** first.batches; sequence++) {
      const { chance, loss } = await proposeOnce(run, early, runner, sequence);
      meanLoss += chance * loss;
    }
    weights.push(first.weight * Math.exp(-meanLoss));
  }
  const total = weights.reduce((sum, weight) => sum + weight);
  const law = softmax(MEANS, terms.prices, terms.temperature);
  expect(weights.map((weight) => weight / total)).toEqual(law.map((chance) => expect.closeTo(chance, 12)));
}

describe("whatever the batches before the first proposal show", () => {
  const terms = { prices: [0, 0.6, -0.1], temperature: 0.2, range: 1.25, batchSize: 1000 };

  test.each([[RARE], [USUAL], [[0.5, 0.2, -0.25]]])("the race on batches has its law, from a pilot of %j", (pilot) =>
    expectLaw(raceOnBatches, terms, () => pilot, 1),
  );

  test.each([
    [2, 0],
    [2, 0.6],
    [3, 0.9],
    [3, 1],
  ])("the clipped race has its law on %d levels, when they are %d apart", (levels, apart) =>
    expectLaw(clippedRace, terms, (read) => [apart * (read % 2), 0.3, 0], levels),
  );
});
