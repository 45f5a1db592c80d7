import { InputError, option, type Random, rowAt, rowCount } from "@exactbic/distributions";
import { expectedValue, type InterimTable, prizeValues } from "@exactbic/mechanisms";
import type { Edges } from "../edges";
import { type RaceSizes, raceCost } from "./race-cost";
import { clippedRacer, fastRacer } from "./shared-batches";
import type { Market, Match, Payment } from "./types";

type RaceEdges = Pick<Edges, "valuation" | "discount" | "surrogates" | "paymentRange">;

/** One race that would take more queries than this is refused before it starts. */
const MOST_QUERIES = 1e9;

/** r: every sample of a weight, and a dummy's 0, lies in an interval this wide for a type with these prize values. */
function sampleRange({ valuation, discount, paymentRange: [least, most] }: RaceEdges, values: Float64Array): number {
  const greatestValue = values.reduce((best, value) => (valuation.additive ? best + value : Math.max(best, value)), 0);
  return greatestValue + (1 - discount) * (Math.max(most, 0) - Math.min(least, 0));
}

/** The widest range that any of `types` has. That of the surrogates is typical of replicas. */
export function widestRange(edges: RaceEdges, types = edges.surrogates): number {
  const values = prizeValues(edges.valuation, types);
  let widest = 0;
  for (let row = 0; row < rowCount(values); row++) widest = Math.max(widest, sampleRange(edges, rowAt(values, row)));
  return widest;
}

function requireAffordable(sizes: RaceSizes): void {
  if (sizes.range / sizes.temperature < MOST_QUERIES && raceCost(sizes, 1).queries <= MOST_QUERIES) return;
  throw new InputError(
    "A value is so far above the surrogates that its race would take over a billion queries. Repair with a higher " +
      `${option("temperature")}, or with a method that does not race, such as paper-ex-post or calibrated.`,
  );
}

/** The weight of a surrogate's `outcomes` for a type with these prize values. */
function weightOf({ discount }: Edges, outcomes: InterimTable, surrogate: number, values: Float64Array): number {
  return expectedValue(outcomes, surrogate, values) - (1 - discount) * outcomes.payments[surrogate];
}

/** The function that races for a type's match, given her prize values. `scale` multiplies her weights. */
function racesIn(market: Market, random: Random): (values: Float64Array, scale?: number) => Promise<number> {
  const { edges, prices, temperature, dummies = true, clippedRaces } = market;
  const usual = { surrogates: prices.length, range: widestRange(edges), temperature, clippedRaces };
  const runnerPrices = dummies ? [...prices, ...prices] : [...prices];
  const race = (clippedRaces ? clippedRacer : fastRacer)(market, runnerPrices, usual, random);
  const weights = new Float64Array(runnerPrices.length);
  return async (values, scale = 1) => {
    const range = scale * sampleRange(edges, values);
    requireAffordable({ ...usual, range });
    const weigh = (batch: InterimTable): Float64Array => {
      for (let surrogate = 0; surrogate < prices.length; surrogate++) {
        weights[surrogate] = scale * weightOf(edges, batch, surrogate, values);
      }
      return weights;
    };
    return race(weigh, range);
  };
}

/** Algorithm 9, MATCH: an exact draw from the softmax allocation, from sampled outcomes alone. */
export const raceMatch: Match = (market, random) => {
  const race = racesIn(market, random);
  return async (replicas) => {
    const values = prizeValues(market.edges.valuation, replicas);
    const matches = new Int32Array(rowCount(replicas));
    for (let replica = 0; replica < matches.length; replica++) matches[replica] = await race(rowAt(values, replica));
    return matches;
  };
};

/**
 * Algorithm 10, PAYMENT: her weight for a match at her report, less an unbiased estimate of the utility that she must
 * keep. That estimate is her weight for a match at uniformly shrunk weights, plus a rebate of δ log 2.
 *
 * Without the rebate only her values are shrunk, and the estimate is her value for that match. The mean payment then
 * differs by a constant, and a bid of 0 keeps a utility of exactly 0.
 */
export const implicitPayment: Payment = async (market, report, random) => {
  const { edges, prices, temperature, dummies = true, rebate = true } = market;
  const values = rowAt(prizeValues(edges.valuation, { items: report.length, values: report }), 0);
  const race = racesIn(market, random);
  const atReport = await race(values);
  const shrink = random.uniform();
  const atShrunk = await (rebate ? race(values, shrink) : race(values.map((value) => shrink * value)));

  // The outcomes that are weighed are drawn apart from the races. A dummy's weight and value are 0.
  const outcomes = await edges.sample(1, random);
  const weight = (match: number): number => (match < prices.length ? weightOf(edges, outcomes, match, values) : 0);
  if (rebate) return weight(atReport) - weight(atShrunk) - (dummies ? temperature * Math.LN2 : 0);
  return weight(atReport) - (atShrunk < prices.length ? expectedValue(outcomes, atShrunk, values) : 0);
};
