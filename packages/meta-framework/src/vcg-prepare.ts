import {
  findDependence,
  InputError,
  productPoints,
  type Random,
  type Rows,
  requireWholeNumber,
  resampled,
  seededRandom,
  type Training,
} from "@exactbic/distributions";
import { checkpoint, type InterimTable, perBidder } from "@exactbic/mechanisms";
import { bestSize, climb, DISCOUNTS, remembered } from "./climb";
import { largestHand } from "./deal";
import { edgeWeights, type Weighing } from "./edges";
import { keepMechanism } from "./estimate";
import { drawRows, wholeRowReplicas } from "./iid";
import type { DrawSurrogates } from "./meta-inputs";
import { requireMultiple, requireRates } from "./parameters";
import { MOST_SURROGATES, type Overrides, overBudget, type PracticalProblem, withinBudget } from "./practical-sizes";
import { prepareSurrogates } from "./prepare";
import { replicaMarket, type VcgTerms } from "./vcg-auction";

export type VcgProblem = Omit<PracticalProblem, "estMechanism" | "exPost" | "queriesPerProfile">;
export type VcgOverrides = Pick<Overrides, "size" | "replicas" | "discount" | "queryBudget">;

const SIZES = [1, 2, 4, 8, 16, 32, 64, 128, 256];
/** By default; more replicas add little, and make each draw of reference rows dearer. */
const MOST_REPLICAS = 4096;
const MOST_WEIGHTS = 2e7;
const BUYERS = 1024;
/** Replicas to simulate in all for one estimate, in at least two markets. */
const SIMULATED = { rough: 2048, final: 16_384 };

/** One simulated market, on resampled training rows: its prices, and a buyer's mean payment. */
function simulateMarket(
  weighing: Weighing,
  table: InterimTable,
  training: Training,
  replicas: number,
  random: Random,
): { prices: Float64Array; revenue: number } {
  const types = resampled(training);
  const buyers = edgeWeights(weighing, table, types.sample(BUYERS, random.stream("buyers")));
  const { prices } = replicaMarket(weighing, table, types.sample(replicas - 1, random.stream("replicas")));
  let revenue = 0;
  for (let start = 0; start < buyers.length; start += prices.length) {
    let best = 0;
    for (let seat = 1; seat < prices.length; seat++)
      if (buyers[start + seat] - prices[seat] > buyers[start + best] - prices[best]) best = seat;
    if (buyers[start + best] >= prices[best])
      revenue += (prices[best] + (1 - weighing.discount) * table.payments[best]) / BUYERS;
  }
  return { prices, revenue };
}

function affordableSizes(
  { base, training, referenceCounts }: VcgProblem,
  overrides: VcgOverrides,
): { sizes: number[]; hand: number } {
  const { size, replicas, queryBudget = 4e6 } = overrides;
  requireRates(overrides);
  requireWholeNumber("--query-budget", queryBudget);
  if (size !== undefined) requireWholeNumber("--surrogates", size);
  if (replicas !== undefined) requireMultiple(replicas, size ?? 1);
  if ((size ?? 1) > MOST_SURROGATES || (replicas ?? 1) * (size ?? 1) > MOST_WEIGHTS) {
    throw new InputError(
      `The matching would not fit in memory. Keep --surrogates at most ${MOST_SURROGATES}, and its product with --replicas at most ${MOST_WEIGHTS}.`,
    );
  }
  const hand = largestHand({ poolOf: training.poolOf, shared: false }, referenceCounts);
  const wanted =
    size === undefined
      ? SIZES.filter((tried) => (replicas ?? 0) % tried === 0 && (replicas ?? 0) * tried <= MOST_WEIGHTS)
      : [size];
  const filled = wanted.filter((tried) => wholeRowReplicas(tried, hand, MOST_REPLICAS, replicas));
  if (filled.length === 0) {
    const needed = 2 * base.bidders * ((replicas ?? wanted[0]) - 1);
    throw new InputError(
      `Too few samples: these sizes need up to ${needed}. Give more, or lower --replicas or --surrogates.`,
    );
  }
  const sizes = withinBudget(filled, (tried) => tried ** base.bidders, queryBudget);
  if (sizes.length === 0)
    throw overBudget(
      "Enumerating the surrogates' profiles",
      filled[0] ** base.bidders,
      queryBudget,
      "Lower --surrogates",
    );
  return { sizes, hand };
}

/** Even points of the product of the marginals, or whole rows where items depend on each other. */
function evenSurrogates(size: number): DrawSurrogates {
  return (trainedOn, random): Rows => (findDependence(trainedOn) ? drawRows : productPoints)(trainedOn, size, random);
}

/** Terms for `vcgAuction`, with S and β picked by simulation on training rows, and the revenue that they should earn. */
export async function prepareVcg(
  problem: VcgProblem,
  overrides: VcgOverrides,
  random: Random,
): Promise<{ terms: VcgTerms; revenue: number; stderr: number }> {
  const { sizes, hand } = affordableSizes(problem, overrides);
  const { valuation } = problem.base;
  const training = perBidder(problem.training);
  const discounts = overrides.discount === undefined ? DISCOUNTS : [overrides.discount];

  const simulate = (
    tables: readonly InterimTable[],
    discount: number,
    replicas: number,
    effort: number,
    draws: Random,
  ) => {
    const rounds = Math.max(2, Math.min(effort / 64, Math.round(effort / replicas / tables.length)));
    const markets = Array.from({ length: rounds }, () =>
      tables.map((table, bidder) => simulateMarket({ valuation, discount }, table, training[bidder], replicas, draws)),
    );
    const revenues = markets.map((round) => round.reduce((sum, { revenue }) => sum + revenue, 0));
    const revenue = revenues.reduce((sum, one) => sum + one, 0) / rounds;
    const variance = revenues.reduce((sum, one) => sum + (one - revenue) ** 2, 0) / (rounds - 1);
    return { revenue, stderr: Math.sqrt(variance / rounds), prices: markets[0].map(({ prices }) => prices) };
  };

  const seed = random.integer(2 ** 32);
  let discountAt = 0;
  const best = await bestSize(sizes, async (size, index) => {
    const inputs = { drawSurrogates: evenSurrogates(size), estMechanism: keepMechanism };
    const { edges } = await prepareSurrogates(
      inputs,
      { ...problem, onProgress: undefined },
      undefined,
      random.stream(`size ${size}`),
    );
    const tables = edges.map(({ table }) => table);
    const replicas = wholeRowReplicas(size, hand, MOST_REPLICAS, overrides.replicas)?.replicas ?? size;
    const score = remembered(async (tried: number) =>
      simulate(tables, discounts[tried], replicas, SIMULATED.rough, seededRandom(seed)),
    );
    discountAt = await climb(discounts.length, score, index < 4 ? undefined : discountAt);
    await checkpoint(problem, "Choosing parameters", index + 1, sizes.length);
    return { edges, tables, replicas, discount: discounts[discountAt], revenue: (await score(discountAt)).revenue };
  });

  const { edges, tables, replicas, discount } = best;
  const { revenue, stderr, prices } = simulate(tables, discount, replicas, SIMULATED.final, random.stream("final"));
  const bidders = edges.map(({ surrogates, table }, bidder) => ({ surrogates, table, prices: prices[bidder] }));
  return { terms: { replicas, discount, bidders, poolOf: problem.training.poolOf }, revenue, stderr };
}
