import { InputError, type Random } from "@exactbic/distributions";
import { requireWholeNumber } from "@exactbic/distributions/internal";
import type { BatchRace } from "./race-on-batches";
import {
  errorOf,
  exponentialWeights,
  requireBatch,
  requireNonNegative,
  requirePrices,
  requireTemperature,
} from "./race-terms";

export interface ClippedRace extends BatchRace {
  /** The samples of each runner in one batch. Any number will do; r / 4δ is a good one. */
  readonly batchSize: number;
}

/** These set the cost of a race, and never its law. */
const TUNING = {
  /** The terms of one level that are averaged into a term of the next. */
  fanIn: 2,
  /** A term of the top level has a variance of δ² / (this × log N). More makes a rejection rarer, and a term costlier. */
  precision: 0.75,
  /** The pilot's length, in terms of the top level. A poor pilot slows every proposal. */
  pilotTerms: 3,
  /** The fewest batches from which the variance is estimated. */
  leastBatches: 16,
  /** The terms of the top level that one race reads, as measured, and what each factor of e in their number adds. */
  termsRead: { byOne: 21, byMore: 9 },
} as const;

/** A term of a level is the mean of `count` clipped terms of the level below, or of batches at the lowest level. */
interface Level {
  readonly count: number;
  /** No term of this level lies further than this from 0. */
  readonly bound: number;
  /** Its terms are clipped to this distance from 0 for the level above. It is 0 at the top. */
  readonly clip: number;
}

type Sizes = Pick<ClippedRace, "range" | "temperature" | "batchSize"> & { readonly size: number };

/** The batches in one term of the top level, given the `variance` of a batch. */
function batchesPerTerm(variance: number, { size, temperature }: Pick<Sizes, "size" | "temperature">): number {
  return Math.max(1, Math.ceil((TUNING.precision * Math.log(size) * variance) / temperature ** 2));
}

/** Each level is clipped where Bernstein's inequality leaves far less than δ to be clipped off. */
function levelsFor(variance: number, sizes: Sizes): Level[] {
  const { size, range, temperature, batchSize } = sizes;
  const wanted = batchesPerTerm(variance, sizes);
  const levels: Level[] = [];
  for (let [count, batches, bound] = [1, 1, range]; ; batches *= count) {
    const deviation = Math.sqrt(variance / batches);
    const deviations = Math.sqrt(2 * Math.log(1 + size * Math.max(1, deviation / temperature)));
    const clip = Math.min(bound, deviations * deviation + range / (batches * batchSize));
    levels.push({ count, bound, clip });
    const left = Math.ceil(wanted / batches);
    if (left < 2 * TUNING.fanIn) return [...levels, { count: left, bound: clip, clip: 0 }];
    [count, bound] = [TUNING.fanIn, clip];
  }
}

function clipped(value: number, limit: number): number {
  return Math.max(-limit, Math.min(limit, value));
}

/** The mean of `count` new batches, and the greatest variance of a batch among the runners. */
async function summarise(race: ClippedRace, count: number): Promise<{ means: Float64Array; variance: number }> {
  const size = race.prices.length;
  const [means, squares] = [new Float64Array(size), new Float64Array(size)];
  for (let read = 0; read < count; read++) {
    const next = race.nextBatch();
    const batch = "then" in next ? await next : next;
    requireBatch(batch, size);
    for (let runner = 0; runner < size; runner++) {
      means[runner] += batch[runner] / count;
      squares[runner] += batch[runner] ** 2 / count;
    }
  }
  if (!squares.every(Number.isFinite)) throw new InputError("A batch holds a mean that is not a finite number.");
  return { means, variance: squares.reduce((most, square, runner) => Math.max(most, square - means[runner] ** 2), 0) };
}

/** Returns the function that makes one term of a level from new batches. Its result is overwritten by the next. */
function termReader(race: ClippedRace, pilot: Float64Array, levels: readonly Level[]) {
  const size = pilot.length;
  const sums = levels.map(() => new Float64Array(size));
  const filled = new Int32Array(levels.length);
  return async (top: number): Promise<Float64Array> => {
    for (;;) {
      const next = race.nextBatch();
      const batch = "then" in next ? await next : next;
      requireBatch(batch, size);
      for (let runner = 0; runner < size; runner++) sums[0][runner] = errorOf(batch, pilot, runner, race.range);
      // Each term that is now complete is clipped, and added to the level above.
      for (let level = 0; ; level++) {
        if (level === top) return sums[top];
        const [term, above, { clip }, { count }] = [sums[level], sums[level + 1], levels[level], levels[level + 1]];
        if (filled[level + 1] === 0) above.fill(0);
        for (let runner = 0; runner < size; runner++) above[runner] += clipped(term[runner], clip) / count;
        filled[level + 1] = (filled[level + 1] + 1) % count;
        if (filled[level + 1] > 0) break;
      }
    }
  };
}

/** maxⱼ dⱼ − dᵢ for the runner i, where d is the part of `term` that is clipped off. */
function shortfall(term: Float64Array, clip: number, runner: number): number {
  const excess = (value: number): number => value - clipped(value, clip);
  return excess(term.reduce((most, value) => Math.max(most, value))) - excess(term[runner]);
}

/**
 * A race with the law of `raceOnBatches`, whose cost grows with 1/δ² where that one's grows with 1/δ³.
 *
 * - Domain: runner i has unknown mean wᵢ, and each runner's samples lie in an interval of width `range`.
 * - Law: i wins with probability proportional to exp((wᵢ − αᵢ)/δ), exactly.
 * - Cost: about `expectedClippedSamples` samples of each runner.
 *
 * A runner is proposed by the softmax of a pilot estimate ŵ, and must be accepted in proportion to exp(eᵢ/δ), where
 * e = w − ŵ. The errors of the batches are averaged level by level, and clipped at each. The parts d that are clipped
 * off have means that sum to e, since the top level is clipped to 0. For each level the proposal must pass a
 * Poisson(b/δ) number of trials, where b bounds maxⱼ dⱼ − dᵢ, and each trial rejects with chance (maxⱼ dⱼ − dᵢ)/b. All
 * of them pass with chance exp(−E[maxⱼ dⱼ − dᵢ]/δ), which is proportional to exp(E[dᵢ]/δ).
 *
 * So the many trials that a wide range needs read short terms, and the long terms have a narrow range.
 */
export async function clippedRace(race: ClippedRace, random: Random): Promise<number> {
  const { prices, temperature, range, batchSize } = race;
  requirePrices(prices);
  requireTemperature(temperature);
  requireNonNegative("A race's range", range);
  requireWholeNumber("A race's batch size", batchSize);
  if (prices.length === 1) return 0;

  const sizes = { size: prices.length, range, temperature, batchSize };
  const { variance } = await summarise(race, varianceBatches(sizes));
  const { means: pilot } = await summarise(race, TUNING.pilotTerms * batchesPerTerm(variance, sizes));
  const levels = levelsFor(variance, sizes);
  const readTerm = termReader(race, pilot, levels);

  // The top level rejects most often, so it goes first.
  const passes = async (runner: number): Promise<boolean> => {
    for (let level = levels.length - 1; level >= 0; level--) {
      const { bound, clip } = levels[level];
      const width = 2 * (bound - clip);
      for (let trials = random.poisson(width / temperature); trials > 0; trials--) {
        const loss = shortfall(await readTerm(level), clip, runner);
        if (loss > 0 && random.coin(loss / width)) return false;
      }
    }
    return true;
  };
  const proposal = exponentialWeights(pilot, prices, temperature);
  for (;;) {
    const runner = random.weightedIndex(proposal);
    if (await passes(runner)) return runner;
  }
}

/** An outcome too rare to show in 8r/δ samples moves a mean by much less than δ. */
function varianceBatches({ range, temperature, batchSize }: Sizes): number {
  return Math.max(TUNING.leastBatches, Math.ceil((8 * range) / temperature / batchSize));
}

/**
 * The samples of each runner that `clippedRace` reads, where `variance` is that of one sample. With `races` races that
 * all read one sequence of batches from its start, it is what the longest of them reads.
 */
export function expectedClippedSamples(race: Sizes & { readonly variance: number }, races = 1): number {
  const { range, temperature, batchSize, variance } = race;
  const terms = TUNING.termsRead.byOne + TUNING.termsRead.byMore * Math.log(races);
  const batches =
    varianceBatches(race) + (2 * range) / temperature + terms * batchesPerTerm(variance / batchSize, race);
  return batches * batchSize;
}
