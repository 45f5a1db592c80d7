import { seededRandom } from "@exactbic/distributions";
import { expect, it } from "vitest";
import { clippedRacer, fastRacer } from "./shared-batches";

const MOST_DRAWS = 2048;

/** A market whose k-th draw has a chance of prize k alone, so that a batch shows which draws it is the mean of. */
function labelledMarket() {
  const market = { draws: 0, sizes: new Set(), temperature: 0.25 };
  const sample = async (size) => {
    market.sizes.add(size);
    const chances = new Float64Array(MOST_DRAWS).fill(1, market.draws, ++market.draws);
    return { prizes: MOST_DRAWS, chances, payments: new Float64Array(1) };
  };
  return Object.assign(market, { edges: { sample } });
}

/** For each batch that one race reads, the draws in it. */
async function drawsRead(race, range) {
  const read = [];
  await race(({ chances }) => {
    read.push([...chances.keys()].filter((draw) => chances[draw] > 0));
    expect(chances.reduce((sum, chance) => sum + chance)).toBeCloseTo(1, 12);
    return new Float64Array(2);
  }, range);
  return read;
}

it.each([
  ["Lemma 4.7's races", fastRacer, false],
  ["clipped races", clippedRacer, true],
])("%s never read a draw twice, at any range, and share the draws among them", async (_, racer, clippedRaces) => {
  const market = labelledMarket();
  const usual = { surrogates: 1, range: 1, temperature: market.temperature, clippedRaces };
  const race = racer(market, [0, 0], usual, seededRandom(1));
  let inAll = 0;
  for (const range of [1, 4, 1, 2.5, 4, 1]) {
    const batches = await drawsRead(race, range);
    const draws = batches.flat();
    expect(batches.length).toBeGreaterThan(2);
    expect(new Set(draws).size).toBe(draws.length);
    inAll += draws.length;
  }
  expect(market.draws).toBeLessThan(0.8 * inAll);
});

it("a wider range reads the mean of more draws, and no draw is made that no race reads", async () => {
  const market = labelledMarket();
  const race = fastRacer(market, [0, 0], { surrogates: 1, range: 1, temperature: 0.25 }, seededRandom(1));
  // The batch sizes of these ranges are 4, 1 and 23.
  for (const [range, span] of [
    [1, 1],
    [0.2, 1],
    [4, 6],
  ]) {
    const [before, batches] = [market.draws, await drawsRead(race, range)];
    expect(batches.map((draws) => draws.length)).toEqual(batches.map(() => span));
    expect(market.draws).toBe(Math.max(before, batches.length * span));
  }
  expect([...market.sizes]).toEqual([4]);
});

it.each([
  [3, 1],
  [4, 4],
  [15, 4],
  [16, 16],
])("a clipped race of %d times the usual range reads batches of %d", async (range, size) => {
  const market = labelledMarket();
  const usual = { surrogates: 1, range: 1, temperature: 0.25, clippedRaces: true };
  await drawsRead(clippedRacer(market, [0, 0], usual, seededRandom(1)), range);
  expect([...market.sizes]).toEqual([size]);
});
