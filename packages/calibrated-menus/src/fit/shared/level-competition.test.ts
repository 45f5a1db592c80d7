import { multinomial, seededRandom } from "@exactbic/distributions";
import { summarise } from "@exactbic/testing";
import { expect, it } from "vitest";
import { accumulateDownwards } from "../../exact/plans/bags";
import { LevelCompetition } from "./level-competition";

const [bidders, noise] = [
  [3, 1],
  [1 / 4000, 1 / 1000],
];
const competition = new LevelCompetition([0, 0, 1, 0], 3);
const reach = [Float64Array.of(0.8, 0.5, 0.1), Float64Array.of(0.6, 0.55, 0.3)];
const blank = () => reach.map(() => new Float64Array(3));

function winChances(shares) {
  const chances = blank();
  competition.winChances(shares, chances);
  return chances;
}

it("hands out the item exactly when someone bids", () => {
  const won = winChances(reach).map((chances, pool) =>
    chances.reduce((sum, chance, level) => sum + chance * (reach[pool][level] - (reach[pool][level + 1] ?? 0)), 0),
  );
  expect(3 * won[0] + won[1]).toBeCloseTo(1 - 0.2 ** 3 * 0.4, 12);
});

it("sets the shadow prices that finite differences give", () => {
  const [marginal, prices] = [[Float64Array.of(0.2, -0.1, 0.9), Float64Array.of(0.4, 0.5, 0.3)], blank()];
  competition.shadowPrices(reach, marginal, prices);
  const earned = (shares) =>
    winChances(shares).reduce(
      (sum, chances, pool) =>
        sum + bidders[pool] * chances.reduce((own, chance, level) => own + chance * marginal[pool][level], 0),
      0,
    );
  for (const pool of [0, 1]) {
    for (const level of [0, 1, 2]) {
      const nudged = (by) => reach.with(pool, reach[pool].with(level, reach[pool][level] + by));
      const slope = (earned(nudged(1e-6)) - earned(nudged(-1e-6))) / 2e-6;
      expect(prices[pool][level]).toBeCloseTo(-slope / bidders[pool], 7);
    }
  }
});

it("predicts how far chances estimated from rows scatter", () => {
  const [random, errors, draws] = [seededRandom("scatter"), blank(), 2000];
  competition.standardErrors(reach, noise, errors);
  const estimate = (own, pool) => {
    const masses = [1, ...own].map((share, level) => share - (own[level] ?? 0));
    const counts = multinomial(1 / noise[pool], masses, random).slice(1);
    return accumulateDownwards(counts, 3).map((count) => count * noise[pool]);
  };
  const estimates = Array.from({ length: draws }, () => winChances(reach.map(estimate)));
  for (const pool of [0, 1]) {
    for (const level of [0, 1, 2]) {
      const scatter = summarise(estimates.map((chances) => chances[pool][level])).stderr * Math.sqrt(draws);
      expect(Math.abs(errors[pool][level] / scatter - 1)).toBeLessThan(0.25);
    }
  }
});
