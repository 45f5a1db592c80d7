import { basicExponentialRace, clippedRace, fastExponentialRace } from "@exactbic/bernoulli-factory";
import { type Random, seededRandom } from "@exactbic/distributions";
import { estimateOf } from "../estimate";
import type { Measured } from "../result";

export interface RaceCase {
  readonly task: "race";
  readonly race: "basic" | "fast" | "clipped";
  /** N */
  readonly coins: number;
  /** δ */
  readonly temperature: number;
  readonly repeats: number;
  readonly seed: number;
}

/** The coins' chances are evenly spaced over this range. */
export const CHANCES = { least: 0.1, greatest: 0.5 };

/** The samples that one race uses. */
async function samplesUsed({ race, temperature }: RaceCase, chances: number[], random: Random): Promise<number> {
  const runners = chances.map((chance) => (from: Random) => Number(from.coin(chance)));
  if (race === "fast") return fastExponentialRace({ runners, temperature }, random).samples;
  if (race === "basic") {
    return basicExponentialRace({ runners, temperature }, random, { maxRounds: Number.MAX_SAFE_INTEGER }).samples;
  }
  const batchSize = Math.ceil(1 / (4 * temperature));
  let samples = 0;
  const nextBatch = (): number[] => {
    samples += batchSize * chances.length;
    return chances.map((chance) => random.binomial(batchSize, chance) / batchSize);
  };
  await clippedRace({ nextBatch, prices: chances.map(() => 0), temperature, range: 1, batchSize }, random);
  return samples;
}

/** The mean number of samples that a race uses. */
export async function measureRace(job: RaceCase): Promise<Measured> {
  const { race, coins, temperature, repeats, seed } = job;
  const random = seededRandom(seed).stream(`${race} ${coins} ${temperature}`);
  const chances = Array.from(
    { length: coins },
    (_, coin) => CHANCES.least + ((CHANCES.greatest - CHANCES.least) * coin) / (coins - 1),
  );
  const used: number[] = [];
  while (used.length < repeats) used.push(await samplesUsed(job, chances, random));
  return { status: "measured", values: { ...estimateOf(used) } };
}
