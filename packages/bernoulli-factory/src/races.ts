import { InputError, type Random } from "@exactbic/distributions";
import { requireWholeNumber } from "@exactbic/distributions/internal";
import { type Bounds, boundedSample, type Coin, coinFromSamples, requireBounds, type Sampler } from "./coin";
import { exponential } from "./factories";
import { batchRaceSteps, raceBatchSize } from "./race-on-batches";
import { exponentialWeights, requirePrices, requireTemperature } from "./race-terms";

export interface RaceResult {
  readonly winner: number;
  /** How many samples of the unknown distributions the race used. */
  readonly samples: number;
}

export interface RoundLimit {
  /**
   * The race throws `InputError` after this many rounds without a winner. Default 10,000,000. Rounds are independent
   * and alike, so who wins is independent of how many there are, and the limit biases nothing.
   */
  readonly maxRounds?: number;
}

export interface ExponentialRace {
  /** Runner i's samples have the unknown mean wᵢ. */
  readonly runners: readonly Sampler[];
  /** Holds every possible sample; its width is r. Default [0, 1]. */
  readonly bounds?: Bounds;
  /** The paper's α. Default: all 0. */
  readonly prices?: ArrayLike<number>;
  /** The paper's δ. */
  readonly temperature: number;
}

/** Proposes a coin and flips it, until one shows heads. So i wins in proportion to its proposal's chance times pᵢ. */
function firstHeads(coins: readonly Coin[], propose: () => number, random: Random, limit: RoundLimit): RaceResult {
  const { maxRounds = 1e7 } = limit;
  requireWholeNumber("maxRounds", maxRounds);
  for (let round = 0, samples = 0; round < maxRounds; round++) {
    const winner = propose();
    const flip = coins[winner].flip(random);
    samples += flip.samples;
    if (flip.heads) return { winner, samples };
  }
  throw new InputError(
    `Nobody won in ${maxRounds} rounds: every runner's chance is 0 or tiny. ` +
      "Raise maxRounds or, in place of the basic exponential race, use the fast one.",
  );
}

/**
 * - Domain: p₁, …, p_N, not all 0.
 * - Law: i wins with probability pᵢ / Σ pⱼ.
 * - Cost: N / Σ pⱼ flips.
 */
export function bernoulliRace(coins: readonly Coin[], random: Random, limit: RoundLimit = {}): RaceResult {
  if (coins.length === 0) throw new InputError("A race needs at least one runner.");
  return firstHeads(coins, () => random.integer(coins.length), random, limit);
}

function checkedRace(race: ExponentialRace): Required<ExponentialRace> {
  const { runners, temperature, bounds = [0, 1], prices = new Float64Array(runners.length) } = race;
  if (prices.length !== runners.length) {
    throw new InputError(`A race has ${runners.length} runners and ${prices.length} prices. Give one for each.`);
  }
  requirePrices(prices);
  requireBounds(bounds);
  requireTemperature(temperature);
  return { runners, temperature, bounds, prices };
}

/**
 * - Domain: samples within `bounds`.
 * - Law: i wins with probability proportional to exp((wᵢ − αᵢ)/δ). It is proposed in proportion to exp(−αᵢ/δ), and
 *   accepted by an `exponential` coin of chance exp(−(high − wᵢ)/δ).
 * - Cost: Σ exp(−αᵢ/δ) / Σ exp((wᵢ − high − αᵢ)/δ) rounds, which can reach exp(r/δ), of at most r/δ samples each.
 */
export function basicExponentialRace(race: ExponentialRace, random: Random, limit: RoundLimit = {}): RaceResult {
  const { runners, temperature, bounds, prices } = checkedRace(race);
  const rate = (bounds[1] - bounds[0]) / temperature;
  const coins = runners.map((runner) => exponential(coinFromSamples(runner, bounds), rate));
  const proposal = exponentialWeights(new Float64Array(runners.length), prices, temperature);
  return firstHeads(coins, () => random.weightedIndex(proposal), random, limit);
}

/** The variance of `count` samples. */
function sampleVariance(draw: () => number, count: number): number {
  const samples = Float64Array.from({ length: count }, draw);
  const mean = samples.reduce((sum, sample) => sum + sample, 0) / count;
  return samples.reduce((sum, sample) => sum + (sample - mean) ** 2, 0) / count;
}

/**
 * The fast exponential Bernoulli race (the paper's Lemma 4.7): `raceOnBatches`, with batches made of the runners'
 * samples. A first look at the samples sets the batch size, on which the law does not depend.
 *
 * - Domain: samples within `bounds`.
 * - Law: i wins with probability proportional to exp((wᵢ − αᵢ)/δ).
 * - Cost: about 6 N log N · (r/δ) · (variance/δ² + r/δ) samples at most, whatever the means and prices.
 *
 * @example
 * const runners = [0.2, 0.3].map((mean) => (random: Random) => 2 * mean * random.uniform());
 * const { winner } = fastExponentialRace({ runners, temperature: 0.1 }, random); // 1, with chance e/(1 + e)
 */
export function fastExponentialRace(race: ExponentialRace, random: Random): RaceResult {
  const { runners, temperature, bounds, prices } = checkedRace(race);
  const terms = { size: runners.length, range: bounds[1] - bounds[0], temperature };
  const draws = runners.map((runner) => () => boundedSample(runner, bounds, random));
  // This many samples miss only a variance that adds no more to the batch size than r/δ does.
  const pilotSize = 4 * raceBatchSize({ ...terms, variance: 0 });
  const variance = draws.reduce((most, draw) => Math.max(most, sampleVariance(draw, pilotSize)), 0);
  const batchSize = raceBatchSize({ ...terms, variance });

  const meanOf = (draw: () => number): number => {
    let sum = 0;
    for (let sample = 0; sample < batchSize; sample++) sum += draw();
    return sum / batchSize;
  };
  const steps = batchRaceSteps({ ...terms, prices }, random);
  let step = steps.next();
  let batches = 0;
  for (; !step.done; batches++) step = steps.next(draws.map(meanOf));
  return { winner: step.value, samples: runners.length * (pilotSize + batches * batchSize) };
}
