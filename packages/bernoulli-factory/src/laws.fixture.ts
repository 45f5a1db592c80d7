import { type Random, seededRandom } from "@exactbic/distributions";
import { fitsLaw } from "@exactbic/testing";
import { expect } from "vitest";
import { type Coin, coinFromSamples, type Sampler } from "./coin";

export function bernoulli(chance: number): Sampler {
  return (random) => (random.coin(chance) ? 1 : 0);
}

export function hiddenCoin(chance: number): Coin {
  return coinFromSamples(bernoulli(chance));
}

/** Asserts the coin's law by goodness of fit, and returns the samples of each flip. */
export function expectCoin(coin: Coin, chance: number, flips = 20_000): number[] {
  const random = seededRandom(`coin ${chance}`);
  const results = Array.from({ length: flips }, () => coin.flip(random));
  const heads = results.filter((flip) => flip.heads).length;
  expect(fitsLaw([heads, flips - heads], [chance, 1 - chance]), `${heads / flips} against ${chance}`).toBe(true);
  return results.map(({ samples }) => samples);
}

export function softmax(means: readonly number[], prices: readonly number[], temperature: number): number[] {
  const weights = means.map((mean, index) => Math.exp((mean - prices[index]) / temperature));
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  return weights.map((weight) => weight / total);
}

export function winsFit(race: (random: Random) => { winner: number }, chances: number[], races: number): boolean {
  const random = seededRandom("races");
  const wins = chances.map(() => 0);
  for (let count = 0; count < races; count++) wins[race(random).winner]++;
  return fitsLaw(wins, chances);
}
