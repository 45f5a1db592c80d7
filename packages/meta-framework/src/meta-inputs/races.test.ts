import { rowsFrom, seededRandom } from "@exactbic/distributions";
import { additive, blackBox, unitDemand } from "@exactbic/mechanisms";
import { expectMean, fitsLaw } from "@exactbic/testing";
import { describe, expect, it } from "vitest";
import { edgeSampler } from "../edges";
import { offers } from "../offer";
import { surrogateAuction } from "../surrogate-auction";
import { closedFormMatch, closedFormPayment } from "./closed-forms";
import { implicitPayment, raceMatch } from "./races";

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
