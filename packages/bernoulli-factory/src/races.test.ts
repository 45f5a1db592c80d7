import { seededRandom } from "@exactbic/distributions";
import { expectMean, summarise } from "@exactbic/testing";
import { describe, expect, test } from "vitest";
import { bernoulli, hiddenCoin, softmax, winsFit } from "./laws.fixture";
import { basicExponentialRace, bernoulliRace, fastExponentialRace } from "./races";

describe("the Bernoulli race", () => {
  const coins = [0, 0.2, 0.8, 1].map(hiddenCoin);

  test("is won in proportion to the chances, in N / Σp flips", () => {
    expect(winsFit((random) => bernoulliRace(coins, random), [0, 0.1, 0.4, 0.5], 20_000)).toBe(true);
    const random = seededRandom(1);
    expectMean(
      Array.from({ length: 5000 }, () => bernoulliRace(coins, random).samples),
      2,
    );
  });

  test("ends with a message when no coin can win", () => {
    expect(() => bernoulliRace([hiddenCoin(0)], seededRandom(1), { maxRounds: 100 })).toThrow(/Nobody won/);
  });

  test("flips as often as it may, and refuses a race without coins", () => {
    let flips = 0;
    const tails = { flip: () => ({ heads: false, samples: flips++ }) };
    expect(() => bernoulliRace([tails], seededRandom(1), { maxRounds: 7 })).toThrow(/in 7 rounds/);
    expect(flips).toBe(7);
    expect(() => bernoulliRace([], seededRandom(1))).toThrow(/at least one runner/);
  });
});

describe("the exponential races", () => {
  const means = [0, 0.5, 1];
  const prices = [-0.1, 1, 0.8];
  const race = { runners: means.map(bernoulli), prices, temperature: 0.3 };
  const law = softmax(means, prices, race.temperature);

  test("estimating, and then taking a softmax, fails the test", () => {
    const estimated = (random) => {
      const estimates = means.map((mean) => random.binomial(3, mean) / 3);
      return { winner: random.weightedIndex(softmax(estimates, prices, race.temperature)) };
    };
    expect(winsFit(estimated, law, 20_000)).toBe(false);
  });

  describe.each([basicExponentialRace, fastExponentialRace])("$name", (run) => {
    test("passes it, with means of 0 and 1", () => {
      expect(winsFit((random) => run(race, random), law, 20_000)).toBe(true);
    });

    test("takes other bounds, and prices far from 0", () => {
      const runners = [(random) => 30 * random.uniform() - 10, () => -3];
      const shifted = { runners, bounds: [-10, 20], prices: [1e6, 1e6], temperature: 12 };
      expect(winsFit((random) => run(shifted, random), softmax([5, -3], [0, 0], 12), 10_000)).toBe(true);
    });

    test("reports the samples that it drew", () => {
      let drawn = 0;
      const runners = race.runners.map((runner) => (random) => {
        drawn++;
        return runner(random);
      });
      expect(run({ ...race, runners }, seededRandom(1)).samples).toBe(drawn);
    });

    test("refuses bad terms", () => {
      const random = seededRandom(1);
      expect(() => run({ ...race, temperature: 0 }, random)).toThrow(/temperature/);
      expect(() => run({ ...race, prices: [0] }, random)).toThrow(/3 runners and 1 prices/);
      expect(() => run({ ...race, bounds: [1, 0] }, random)).toThrow(/Bounds/);
      expect(() => run({ runners: [], temperature: 1 }, random)).toThrow(/at least one/);
      expect(() => run({ runners: [() => 2, () => 2], temperature: 0.01 }, random)).toThrow(/outside/);
    });
  });
});

test("the fast race sizes its batches by the greatest variance that its first look shows", () => {
  let drawn = 0;
  const runners = [() => 1 + 2 * (drawn++ % 2), () => 2];
  const oneTrial = { weightedIndex: () => 0, poisson: () => 1, coin: () => false };
  const { samples } = fastExponentialRace({ runners, bounds: [1, 3], temperature: 0.1 }, oneTrial);
  const [look, batch] = [4 * Math.ceil(20 * Math.LN2), Math.ceil((100 + 20) * Math.LN2)];
  expect(samples).toBe(2 * (look + 2 * batch));
});

describe("the fast race on 32 coins at δ = 0.05", () => {
  const meanSamples = (runnerAt) => {
    const race = { runners: Array.from({ length: 32 }, (_, index) => runnerAt(index / 31)), temperature: 0.05 };
    const random = seededRandom("cost");
    return summarise(Array.from({ length: 10 }, () => fastExponentialRace(race, random).samples)).mean;
  };

  test("uses under 2e7 samples", () => {
    expect(meanSamples(bernoulli)).toBeLessThan(2e7);
  });

  test("stays cheap when the variance is tiny, through rare heads or through none", () => {
    expect(meanSamples((share) => bernoulli(share / 1000))).toBeLessThan(3e5);
    expect(meanSamples((share) => () => share)).toBeLessThan(3e5);
  });
});
