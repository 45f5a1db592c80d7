import { InputError, type Random } from "@exactbic/distributions";
import { requireWholeNumber } from "@exactbic/distributions/internal";
import {
  errorOf,
  exponentialWeights,
  requireBatch,
  requireNonNegative,
  requirePrices,
  requireTemperature,
} from "./race-terms";

interface BatchTerms {
  /** The paper's α, one for each runner. */
  readonly prices: ArrayLike<number>;
  /** The paper's δ. */
  readonly temperature: number;
  /** r: the width of an interval that holds every possible sample. */
  readonly range: number;
}

export interface BatchRace extends BatchTerms {
  /**
   * The next batch: for every runner, the mean of `raceBatchSize` of its samples. Batches are independent and
   * identically distributed; the runners within one may depend on each other. The array may be reused for the next.
   */
  nextBatch(): ArrayLike<number> | Promise<ArrayLike<number>>;
}

/** maxⱼ eⱼ − eᵢ for the errors e = batch − pilot, each of which lies within ±r. */
function shortfall(batch: ArrayLike<number>, pilot: Float64Array, runner: number, range: number): number {
  requireBatch(batch, pilot.length);
  let greatest = -Infinity;
  for (let index = 0; index < pilot.length; index++) greatest = Math.max(greatest, errorOf(batch, pilot, index, range));
  return greatest - (batch[runner] - pilot[runner]);
}

/** The race of `raceOnBatches`. It yields whenever it needs a batch, so that a caller may wait for one or not. */
export function* batchRaceSteps(
  { prices, temperature, range }: BatchTerms,
  random: Random,
): Generator<void, number, ArrayLike<number>> {
  requirePrices(prices);
  requireTemperature(temperature);
  requireNonNegative("A race's range", range);
  if (prices.length === 1) return 0;

  const pilot = Float64Array.from(yield);
  requireBatch(pilot, prices.length);
  if (!pilot.every(Number.isFinite)) throw new InputError("A batch holds a mean that is not a finite number.");
  const proposal = exponentialWeights(pilot, prices, temperature);
  for (;;) {
    const runner = random.weightedIndex(proposal);
    // Each trial rejects with mean chance q = (z − wᵢ + ŵᵢ)/2r, where z = E[maxⱼ eⱼ] is the same for all runners.
    // A Poisson(2r/δ) number of trials all pass with chance exp(−2rq/δ) ∝ exp((wᵢ − ŵᵢ)/δ), which turns the
    // proposal exp((ŵᵢ − αᵢ)/δ) into the wanted law whatever the pilot ŵ is.
    let trials = random.poisson((2 * range) / temperature);
    while (trials > 0 && !random.coin(shortfall(yield, pilot, runner, range) / (2 * range))) trials--;
    if (trials === 0) return runner;
  }
}

/**
 * The core of the fast exponential race (the paper's Lemma 4.7), for callers who make their own batches.
 *
 * - Domain: runner i has unknown mean wᵢ, and each runner's samples lie in an interval of width `range`.
 * - Law: i wins with probability proportional to exp((wᵢ − αᵢ)/δ), exactly, at any batch size.
 * - Cost: about `expectedRaceBatches` batches of `raceBatchSize`. Smaller batches cost exponentially more.
 *
 * It is never cut short, since the winner depends on how long the race took. An error from `nextBatch` ends it.
 */
export async function raceOnBatches(race: BatchRace, random: Random): Promise<{ winner: number; batches: number }> {
  const steps = batchRaceSteps(race, random);
  let step = steps.next();
  let batches = 0;
  for (; !step.done; batches++) {
    const batch = race.nextBatch();
    step = steps.next("then" in batch ? await batch : batch);
  }
  return { winner: step.value, batches };
}

/**
 * T = ⌈(variance/δ² + r/δ) log N⌉, the samples of each runner in one batch. By Bernstein's inequality the greatest of
 * the N errors of a batch is then O(δ), so a proposal is accepted with constant probability. `variance` is that of one
 * sample, for the runner where it is greatest; a poor guess costs time and never exactness.
 */
export function raceBatchSize(race: { size: number; variance: number; range: number; temperature: number }): number {
  const { size, variance, range, temperature } = race;
  requireWholeNumber("The number of runners", size);
  requireNonNegative("A race's variance", variance);
  requireNonNegative("A race's range", range);
  requireTemperature(temperature);
  return Math.max(1, Math.ceil((variance / temperature ** 2 + range / temperature) * Math.log(size)));
}

/** What rejected proposals add, for many independent runners of equal variance: the most expensive case. */
const RETRY_FACTOR = 3;

/**
 * The mean number of batches in a race at `raceBatchSize`: the pilot, 2r/δ for the accepted proposal, and those of
 * rejected ones. It errs high, by a factor of at most 3, which it reaches when the samples have no noise.
 */
export function expectedRaceBatches({ range, temperature }: { range: number; temperature: number }): number {
  requireNonNegative("A race's range", range);
  requireTemperature(temperature);
  return 1 + (RETRY_FACTOR * 2 * range) / temperature;
}
