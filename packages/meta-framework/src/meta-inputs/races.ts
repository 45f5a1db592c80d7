import { expectedRaceBatches, raceBatchSize, raceOnBatches } from "@exactbic/bernoulli-factory";
import { InputError, option, type Random, rowAt, rowCount } from "@exactbic/distributions";
import { expectedValue, type InterimTable, prizeValues } from "@exactbic/mechanisms";
import { addRow } from "@exactbic/mechanisms/internal";
import type { Edges } from "../edges";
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

/** Values and payments each span about half the range and move together, so the variance is seldom above r² / 16. */
function batchSizeFor(surrogates: number, range: number, temperature: number): number {
  return raceBatchSize({ size: 2 * surrogates, variance: range ** 2 / 16, range, temperature });
}

/** The predicted cost of one bidder's MATCH and PAYMENT in one auction. */
export function raceCost(
  surrogates: number,
  replicas: number,
  range: number,
  temperature: number,
): { queries: number; steps: number } {
  const batches = expectedRaceBatches({ range, temperature });
  // The replicas share their batches, so the longest of their races sets the number. PAYMENT has its own.
  const longest = batches * (1 + Math.log(replicas) / 4);
  return {
    queries: (longest + batches) * batchSizeFor(surrogates, range, temperature) * surrogates,
    steps: replicas * batches * surrogates,
  };
}

/**
 * Races that all read one lazily extended sequence of batches from its start. Each sees independent batches, and
 * what it reads depends on its own type alone, so the replicas stay exchangeable. `scale` multiplies the weights.
 */
function racesOnSharedBatches({ edges, prices, temperature }: Market, random: Random) {
  const size = prices.length;
  const unit = batchSizeFor(size, widestRange(edges), temperature);
  const doubledPrices = [...prices, ...prices];
  const means = new Float64Array(2 * size);
  const units: InterimTable[] = [];
  const merged = new Map<number, InterimTable[]>([[1, units]]);

  /** Batch number `index`, of `span` units. A type with a wide range needs larger batches. */
  async function extend(batches: InterimTable[], index: number, span: number): Promise<InterimTable> {
    while (units.length < (index + 1) * span) units.push(await edges.sample(unit, random));
    if (span > 1) {
      const mean = {
        prizes: units[0].prizes,
        chances: new Float64Array(units[0].chances.length),
        payments: new Float64Array(size),
      };
      for (const part of units.slice(index * span, (index + 1) * span)) {
        for (let surrogate = 0; surrogate < size; surrogate++) addRow(mean, surrogate, part, surrogate, 1 / span);
      }
      batches.push(mean);
    }
    return batches[index];
  }

  return async (values: Float64Array, scale = 1): Promise<number> => {
    const range = scale * sampleRange(edges, values);
    if (!(range / temperature < MOST_QUERIES && raceCost(size, 1, range, temperature).queries <= MOST_QUERIES)) {
      throw new InputError(
        "A value is so far above the surrogates that its race would take over a billion queries. Repair with a higher " +
          `${option("temperature")}, or with a method that does not race, such as paper-ex-post or calibrated.`,
      );
    }
    const span = Math.max(1, Math.round(batchSizeFor(size, range, temperature) / unit));
    const batches = merged.get(span) ?? [];
    merged.set(span, batches);
    const weigh = (batch: InterimTable): Float64Array => {
      for (let surrogate = 0; surrogate < size; surrogate++) {
        means[surrogate] =
          scale * (expectedValue(batch, surrogate, values) - (1 - edges.discount) * batch.payments[surrogate]);
      }
      return means;
    };
    let read = 0;
    const nextBatch = () =>
      read < batches.length ? weigh(batches[read++]) : extend(batches, read++, span).then(weigh);
    return (await raceOnBatches({ nextBatch, prices: doubledPrices, temperature, range }, random)).winner;
  };
}

/** Algorithm 9, MATCH: an exact draw from the softmax allocation, from sampled outcomes alone. */
export const raceMatch: Match = (market, random) => {
  const race = racesOnSharedBatches(market, random);
  return async (replicas) => {
    const values = prizeValues(market.edges.valuation, replicas);
    const matches = new Int32Array(rowCount(replicas));
    for (let replica = 0; replica < matches.length; replica++) matches[replica] = await race(rowAt(values, replica));
    return matches;
  };
};

/**
 * Algorithm 10, PAYMENT: her weight for a match at her report, less that for a match at a uniformly shrunk report,
 * less δ log 2. A dummy's weight is 0. The outcomes that are weighed are drawn apart from the races.
 */
export const implicitPayment: Payment = async (market, report, random) => {
  const { edges, prices, temperature } = market;
  const values = rowAt(prizeValues(edges.valuation, { items: report.length, values: report }), 0);
  const race = racesOnSharedBatches(market, random);
  const [atReport, atShrunk] = [await race(values), await race(values, random.uniform())];
  const outcomes = await edges.sample(1, random);
  const weight = (match: number): number =>
    match < prices.length
      ? expectedValue(outcomes, match, values) - (1 - edges.discount) * outcomes.payments[match]
      : 0;
  return weight(atReport) - weight(atShrunk) - temperature * Math.LN2;
};
