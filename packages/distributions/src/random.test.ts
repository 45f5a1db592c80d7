import { expectMean, fitsLaw } from "@exactbic/testing";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { multinomial, secureRandom, seededRandom } from "./random";

const draws = (random, count = 5) => Array.from({ length: count }, () => random.uniform());

function tally(size, trials, draw) {
  const counts = new Array(size).fill(0);
  for (let trial = 0; trial < trials; trial++) counts[draw(trial)]++;
  return counts;
}

describe("seededRandom", () => {
  it("repeats for one seed, and differs between similar ones", () => {
    expect(draws(seededRandom(1))).toEqual(draws(seededRandom("1")));
    expect(new Set(["1", "11", "111", "", "2"].map((seed) => draws(seededRandom(seed)).join())).size).toBe(5);
  });

  it("keeps a stream apart from what its parent and siblings draw", () => {
    const busy = seededRandom(1);
    draws(busy);
    draws(busy.stream("other"));
    expect(draws(busy.stream("a"))).toEqual(draws(seededRandom(1).stream("a")));
    expect(draws(seededRandom(1).stream("a").stream("b"))).not.toEqual(draws(seededRandom(1).stream("a,b")));
  });

  it("continues a stream that is asked for again", () => {
    const random = seededRandom(1);
    expect(draws(random.stream("a"))).not.toEqual(draws(random.stream("a")));
  });

  it("has independent first draws across close seeds and stream names", () => {
    const pair = (first, second) => 4 * first.integer(4) + second.integer(4);
    const even = new Array(16).fill(1 / 16);
    expect(
      fitsLaw(
        tally(16, 20_000, (trial) => pair(seededRandom(2 * trial), seededRandom(2 * trial + 1))),
        even,
      ),
    ).toBe(true);
    const streams = (trial) => pair(seededRandom(trial).stream("bidder 0"), seededRandom(trial).stream("bidder 1"));
    expect(fitsLaw(tally(16, 20_000, streams), even)).toBe(true);
  });

  it("draws weighted indices, orders, binomials and Poissons by their laws", () => {
    const random = seededRandom(3);
    expect(
      fitsLaw(
        tally(4, 20_000, () => random.weightedIndex([1, 0, 3, 0])),
        [0.25, 0, 0.75, 0],
      ),
    ).toBe(true);
    const orders = ["012", "021", "102", "120", "201", "210"];
    const order = () => {
      const items = [0, 1, 2];
      random.shuffle(items);
      return orders.indexOf(items.join(""));
    };
    expect(fitsLaw(tally(6, 20_000, order), new Array(6).fill(1 / 6))).toBe(true);
    expectMean(
      Array.from({ length: 5000 }, () => random.binomial(1000, 0.3)),
      300,
    );
    expectMean(
      Array.from({ length: 5000 }, () => random.poisson(40)),
      40,
    );
  });

  it("refuses weights with nothing to draw", () => {
    expect(() => seededRandom(1).weightedIndex([0, 0])).toThrow(/positive/);
    expect(() => seededRandom(1).weightedIndex([Number.NaN, 1])).toThrow(/positive/);
  });
});

it("gives secure draws that lie in (0, 1) and never repeat", () => {
  const values = [...draws(secureRandom(), 3000), ...draws(secureRandom().stream("a"), 3000)];
  expect(values.every((value) => value > 0 && value < 1)).toBe(true);
  expect(new Set(values).size).toBe(6000);
});

it("spends every trial of a multinomial, and none where there is no weight", () => {
  const weights = fc.array(fc.oneof(fc.constant(0), fc.double({ min: 1e-9, max: 1e9, noNaN: true })), { minLength: 1 });
  fc.assert(
    fc.property(
      weights.filter((list) => list.some(Boolean)),
      fc.nat(1e6),
      (list, trials) => {
        const counts = multinomial(trials, list, seededRandom(trials));
        expect(counts.reduce((a, b) => a + b)).toBe(trials);
        expect(counts.every((count, index) => list[index] > 0 || count === 0)).toBe(true);
      },
    ),
  );
  expect(fitsLaw(multinomial(1e6, [2, 1, 5], seededRandom(1)), [0.25, 0.125, 0.625])).toBe(true);
});
