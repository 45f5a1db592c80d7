import { basicExponentialRace, fastExponentialRace } from "@exactbic/bernoulli-factory";
import { type Random, seededRandom } from "@exactbic/distributions";
import { estimateOf } from "../estimate";
import type { Measured } from "../result";

export interface RaceCase {
  readonly task: "race";
  readonly race: "basic" | "fast";
  /** N */
  readonly coins: number;
  /** δ */
  readonly temperature: number;
  readonly repeats: number;
  readonly seed: number;
}

/** The coins' chances are evenly spaced over this range. */
export const CHANCES = { least: 0.1, greatest: 0.5 };

/** The mean number of samples that a race uses. */
export function measureRace({ race, coins, temperature, repeats, seed }: RaceCase): Measured {
  const random = seededRandom(seed).stream(`${race} ${coins} ${temperature}`);
  const runners = Array.from({ length: coins }, (_, coin) => {
    const chance = CHANCES.least + ((CHANCES.greatest - CHANCES.least) * coin) / (coins - 1);
    return (from: Random) => Number(from.coin(chance));
  });
  const run = () =>
    race === "fast"
      ? fastExponentialRace({ runners, temperature }, random)
      : basicExponentialRace({ runners, temperature }, random, { maxRounds: Number.MAX_SAFE_INTEGER });
  return { status: "measured", values: { ...estimateOf(Array.from({ length: repeats }, () => run().samples)) } };
}
