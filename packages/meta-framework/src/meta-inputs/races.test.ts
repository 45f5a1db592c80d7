import { rowsFrom, seededRandom } from "@exactbic/distributions";
import { additive, blackBox, unitDemand } from "@exactbic/mechanisms";
import { expectMean, fitsLaw } from "@exactbic/testing";
import { describe, expect, it } from "vitest";
import { edgeSampler } from "../edges";
import { offers } from "../offer";
import { surrogateAuction } from "../surrogate-auction";
import { closedFormMatch, closedFormPayment } from "./closed-forms";
import { implicitPayment, raceMatch, widestRange } from "./races";

/** Each item goes to a bidder with chance in proportion to her bid, and she pays half her bid in expectation. */
function raffle(valuation, overcharge = 1) {
  return blackBox({
    bidders: 2,
    items: 2,
    valuation,
    lottery(bids) {
      const allocation = bids.map((bid, index) => bid / (bid + bids[index ^ 2]));
      const paid = (seat) =>
        (overcharge * (allocation[2 * seat] * bids[2 * seat] + allocation[2 * seat + 1] * bids[2 * seat + 1])) / 2;
      return { allocation, payments: Array.from({ length: bids.length / 2 }, (_, seat) => paid(seat)) };
    },
  });
}

async function markets(base, rules = {}) {
  const surrogates = [
    rowsFrom([
      [0.1, 0.3],
      [0.6, 0.2],
    ]),
    rowsFrom([
      [0.5, 0.1],
      [0.1, 0.4],
    ]),
  ];
  const among = (auction) => surrogateAuction(auction, surrogates, { flag: true });
  const [table] = await among(base).enumerate({});
  const { lottery, ...samplingOnly } = base;
  const edges = { ...edgeSampler(among(samplingOnly), 0), discount: 0.2 };
  const terms = { prices: Float64Array.of(0, 0.15), temperature: 0.4, ...rules };
  const useless = { ...table, chances: table.chances.map(() => 0) };
  return {
    known: { ...terms, edges: { ...edges, table, exact: true } },
    sampled: { ...terms, edges: { ...edges, table: useless, exact: false } },
  };
}

const AS_PRINTED = {};
const AS_TUNED = { clippedRaces: true, rebate: false };

describe("on noiseless outcomes and given draws", () => {
  const table = { prizes: 2, chances: Float64Array.of(1, 0, 0.25, 0.5), payments: Float64Array.of(0.5, 1) };
  const surrogates = rowsFrom([
    [1, 2],
    [0.5, 0],
  ]);
  const edges = { valuation: additive, discount: 0.25, surrogates, paymentRange: [0, 2], sample: async () => table };
  const market = { edges, prices: Float64Array.of(0, 0.25), temperature: 0.5 };
  const report = Float64Array.of(2, 1);
  const [values, weights] = [
    [2, 1, 0, 0],
    [2 - 0.375, 1 - 0.75, 0, 0],
  ];

  /** Each race is won by the next of `winners`. It keeps their log-odds against runner 0, and their ranges. */
  function givenDraws(...winners) {
    const [odds, ranges] = [[], []];
    const weightedIndex = (proposal) => {
      odds.push([...proposal].map((weight) => market.temperature * Math.log(weight / proposal[0])));
      return winners.shift();
    };
    const poisson = (mean) => 0 * ranges.push((mean * market.temperature) / 2);
    return { odds, ranges, weightedIndex, poisson, uniform: () => 0.25 };
  }

  const oddsAt = (ofReal, runners) =>
    [0, 1, 2, 3].slice(0, runners).map((at) => expect.closeTo((ofReal[at] ?? 0) - (at % 2) * 0.25 - ofReal[0], 12));

  it.each([
    [additive, [0, 2], 3 + 1.5],
    [unitDemand, [0, 2], 2 + 1.5],
    [additive, [-1, 2], 3 + 2.25],
    [additive, [1, 2], 3 + 1.5],
    [additive, [-2, -1], 3 + 1.5],
  ])("the range holds every value less every payment, and a dummy's 0: case %#", (valuation, paymentRange, range) => {
    expect(widestRange({ ...edges, valuation, paymentRange })).toBe(range);
  });

  it.each([
    [{}, 4, [1.625 / 4, 0.25 / 4], 4.5 / 4, (won, shrunk) => weights[won] - weights[shrunk] - 0.5 * Math.LN2],
    [{ dummies: false }, 2, [1.625 / 4, 0.25 / 4], 4.5 / 4, (won, shrunk) => weights[won] - weights[shrunk]],
    [{ rebate: false }, 4, [0.5 - 0.375, 0.25 - 0.75], 0.75 + 1.5, (won, shrunk) => weights[won] - values[shrunk]],
  ])("PAYMENT under %j races at her weights and at shrunk ones", async (rules, runners, shrunk, range, charge) => {
    for (let pair = 0; pair < runners ** 2; pair++) {
      const winners = [pair % runners, Math.floor(pair / runners)];
      const draws = givenDraws(...winners);
      expect(await implicitPayment({ ...market, ...rules }, report, draws)).toBeCloseTo(charge(...winners), 12);
      expect(draws.odds).toEqual([oddsAt(weights, runners), oddsAt(shrunk, runners)]);
      expect(draws.ranges).toEqual([4.5, range]);
    }
  });

  it("MATCH runs one race for each replica, at her own range", async () => {
    const draws = givenDraws(3, 1);
    expect([...(await raceMatch(market, draws)(surrogates))]).toEqual([3, 1]);
    expect(draws.ranges).toEqual([4.5, 2]);
  });

  it.each([1e4, 1e200])("the race of a bid of %d is refused for its queries", async (bid) => {
    await expect(raceMatch(market, givenDraws(0))(rowsFrom([[bid, 0]]))).rejects.toThrow(/billion queries/);
  });
});

describe.each([
  ["as printed, additive", additive, AS_PRINTED],
  ["as printed, unit demand", unitDemand, AS_PRINTED],
  ["clipped and without the rebate", unitDemand, AS_TUNED],
])("a race on a sampling-only auction, %s", (_, valuation, rules) => {
  it("matches with the closed form's chances, also far above the surrogates and after another replica", async () => {
    const { known, sampled } = await markets(raffle(valuation), rules);
    const [reports, random] = [
      [
        [0.5, 0.1],
        [1.6, 0],
      ],
      seededRandom(1),
    ];
    const tallies = [raceMatch, closedFormMatch].map(() => reports.map(() => [0, 0, 0, 0]));
    for (let trial = 0; trial < 1200; trial++) {
      for (const [kind, matcher] of [raceMatch(sampled, random), closedFormMatch(known, random)].entries()) {
        for (const [report, match] of (await matcher(rowsFrom(reports))).entries()) tallies[kind][report][match]++;
      }
    }
    for (const [index, report] of reports.entries()) {
      const { real, dummy } = offers(known)(Float64Array.from(report));
      for (const tally of tallies) expect(fitsLaw(tally[index], [...real, ...dummy])).toBe(true);
      expect(fitsLaw(tallies[0][index], [0.25, 0.25, 0.25, 0.25])).toBe(false);
    }
  });

  it("charges the closed form's payment on average", async () => {
    const { known, sampled } = await markets(raffle(valuation), rules);
    const [report, random, payments] = [Float64Array.of(1.2, 0.1), seededRandom(2), []];
    for (let trial = 0; trial < 600; trial++) payments.push(await implicitPayment(sampled, report, random));
    expectMean(payments, await closedFormPayment(known, report, random));
  });
});

// At a low temperature her match jumps at one shrink factor, so the mean payment shows where that factor falls.
describe.each([
  ["as printed", AS_PRINTED],
  ["without the rebate", AS_TUNED],
  ["without dummies", { dummies: false }],
])("PAYMENT at a low temperature, %s", (_, rules) => {
  const table = { prizes: 1, chances: Float64Array.of(0, 1), payments: Float64Array.of(0.1, 0.2) };
  const edges = { valuation: additive, discount: 0.5, table, surrogates: rowsFrom([[0], [1]]), paymentRange: [0, 0.2] };
  const noiseless = { ...edges, exact: true, sample: async () => table };
  const market = { edges: noiseless, prices: Float64Array.of(0, 0.2), temperature: 0.04, ...rules };

  it.each([0, 0.3, 1])("has the closed form's mean for a bid of %d", async (bid) => {
    const [report, random, payments] = [Float64Array.of(bid), seededRandom(bid), []];
    for (let trial = 0; trial < 1000; trial++) payments.push(await implicitPayment(market, report, random));
    expectMean(payments, await closedFormPayment(market, report, random));
  });
});

it("leaves a bid of 0 no utility without the rebate, and some with it", async () => {
  const utilityUnder = async (rules) => {
    const { phaseOnePayment, phaseTwoPayment } = offers((await markets(raffle(additive), rules)).known)(
      new Float64Array(2),
    );
    return -phaseOnePayment - phaseTwoPayment;
  };
  expect(await utilityUnder(AS_TUNED)).toBeCloseTo(0, 14);
  expect(await utilityUnder(AS_PRINTED)).toBeGreaterThan(0.1);
});

it("refuses a closed form on estimates, a payment out of range, and a race that would never end", async () => {
  const { sampled } = await markets(raffle(additive));
  const random = seededRandom(3);
  expect(() => closedFormMatch(sampled, random)).toThrow(/use the race/);
  await expect(raceMatch(sampled, random)(rowsFrom([[1e12, 0]]))).rejects.toThrow(/billion queries/);
  const clipped = raceMatch({ ...sampled, ...AS_TUNED }, random);
  await expect(clipped(rowsFrom([[1e12, 0]]))).rejects.toThrow(/billion queries/);
  const greedy = await markets(raffle(additive, 100));
  await expect(raceMatch(greedy.sampled, random)(rowsFrom([[1, 0]]))).rejects.toThrow(/paymentRange/);
});

it("matches and charges the largest finite bid", async () => {
  const { known } = await markets(raffle(additive));
  const report = Float64Array.of(Number.MAX_VALUE, 0);
  expect([...(await closedFormMatch(known, seededRandom(1))(rowsFrom([report])))]).toHaveLength(1);
  expect(Math.abs(await closedFormPayment(known, report, seededRandom(1)))).toBeLessThan(1);
});
