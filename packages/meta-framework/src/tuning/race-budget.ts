import { type Random, resampled, rowsFrom } from "@exactbic/distributions";
import { type InterimTable, mapPools, perBidder } from "@exactbic/mechanisms";
import type { ReductionProblem, SurrogateStage } from "../algorithms/algorithm-2";
import { edgeWeights } from "../edges";
import type { RaceSizes } from "../meta-inputs/race-cost";
import { widestRange } from "../meta-inputs/races";
import { twoDigits } from "./search";
import type { SizePlan } from "./sizes";

/** All that sets the cost of a race, but for δ. */
export type RaceLoad = Omit<RaceSizes, "temperature">;

/** How the queries for preparing are spent when the auction races. */
const SPENDING = {
  /** The share for estimating edge weights during the search, over all the sizes. */
  search: 0.15,
  /** The share for the final estimate. Its error moves the demand for the surrogates, which λ has to cover. */
  final: 0.8,
  /** The most profiles in a search's estimate, and the most bids in the final one. */
  mostSearchSamples: 20_000,
  mostFinalBids: 1.2e7,
  /** The variance of a weight is estimated from up to this many batches of this size. */
  probe: { batches: 128, size: 4 },
} as const;

/** N_EDGE for the search at one size, and for the final terms if that size is chosen. Nothing without races. */
export function edgeSamplesFor(
  { base: { bidders, items } }: ReductionProblem,
  plan: SizePlan,
  surrogates: number,
): { search: number; final: number } | undefined {
  if (!plan.races) return undefined;
  const within = (share: number, most: number): number =>
    Math.max(1, Math.floor(Math.min(most, (share * plan.budgets.preparing) / (bidders * surrogates))));
  return {
    search: within(SPENDING.search / plan.sizes.length, SPENDING.mostSearchSamples),
    final: within(SPENDING.final, SPENDING.mostFinalBids / (bidders * items)),
  };
}

/** The stage with its interim tables estimated anew from `samples` profiles. Without races it stays as it is. */
export async function withFinalTables(
  stage: SurrogateStage,
  samples: number | undefined,
  random: Random,
): Promise<SurrogateStage> {
  if (samples === undefined) return stage;
  const edges = [];
  for (const own of stage.edges) edges.push({ ...own, table: await own.sample(samples, random) });
  return { ...stage, edges };
}

function sampleVariance(draws: readonly number[]): number {
  const mean = draws.reduce((sum, draw) => sum + draw, 0) / draws.length;
  return draws.reduce((sum, draw) => sum + (draw - mean) ** 2, 0) / (draws.length - 1);
}

/**
 * Samples the base auction a quarter of `searchSamples` times at most, and returns the load of the most expensive race
 * at any discount. That is the race of a type with the greatest training value of every item.
 */
export async function measureRaces(
  { training }: ReductionProblem,
  { edges }: SurrogateStage,
  searchSamples: number,
  random: Random,
): Promise<(discount: number) => RaceLoad> {
  const { size, batches: most } = SPENDING.probe;
  const batches = Math.min(most, Math.floor(searchSamples / 4 / size));
  const probes: InterimTable[][] = edges.map(() => []);
  for (const [bidder, { sample }] of edges.entries()) {
    while (probes[bidder].length < batches) probes[bidder].push(await sample(size, random));
  }
  const greatest = perBidder(mapPools(training, (pool) => rowsFrom([resampled(pool).support.map(([, top]) => top)])));
  const surrogates = edges[0].table.payments.length;
  return (discount) => {
    const range = Math.max(...edges.map((own, bidder) => widestRange({ ...own, discount }, greatest[bidder])));
    if (batches < 2) return { surrogates, range, clippedRaces: true };
    const variances = edges.map(({ valuation }, bidder) => {
      const weights = probes[bidder].map((batch) => edgeWeights({ valuation, discount }, batch, greatest[bidder]));
      return size * Math.max(...weights[0].map((_, surrogate) => sampleVariance(weights.map((row) => row[surrogate]))));
    });
    const variance = variances.reduce((sum, own) => sum + own) / variances.length;
    return { surrogates, range, variance, clippedRaces: true };
  };
}

/** About the lowest δ, up to the races' range, at which an auction's `queries` fit the budget. */
export function lowestTemperature(
  { range }: RaceLoad,
  queries: (temperature: number) => number,
  budget: number,
): number {
  let temperature = range || 1;
  while (range > 0 && queries(temperature / 1.05) <= budget) temperature /= 1.05;
  return twoDigits(temperature);
}
