import {
  option,
  type Random,
  type Rows,
  resampled,
  rowsFrom,
  seededRandom,
  trainingCount,
} from "@exactbic/distributions";
import { checkpoint, mapPools, perBidder } from "@exactbic/mechanisms";
import { preprocessAndPrice } from "../algorithms/algorithm-1";
import { drawAndEstimate, type SurrogateStage } from "../algorithms/algorithm-2";
import { keepMechanism } from "../meta-inputs/est-mechanism";
import { widestRange } from "../meta-inputs/races";
import type { BidderTerms, ReductionTerms } from "../terms";
import type { Family } from "./family";
import { type Forecast, type ForecastJob, forecastRevenue } from "./revenue-forecast";
import { bestSize, DISCOUNTS, localBest, remembered } from "./search";
import {
  lowestRaceTemperature,
  mostReplicas,
  type Overrides,
  overBudget,
  type PracticalProblem,
  planSizes,
  raceQueries,
  type SizePlan,
  valueScale,
} from "./sizes";

export interface PracticalReduction<State> {
  readonly size: number;
  readonly terms: ReductionTerms<State>;
  readonly forecast: Forecast;
}

/** δ over the scale of the values; with races, over the lowest δ that the budget allows. */
const TEMPERATURES = { enumerated: [0.004, 0.01, 0.025, 0.06, 0.15, 0.4], raced: [1, 1.5, 2.5] };
/** The most training types that prices are fitted to, and the most weights of those types. */
const MOST_PRICED = { types: 2 ** 17, weights: 1e7 };
const MOST_SEARCHED_BIDDERS = 4;

interface Search<State> {
  readonly family: Family<State>;
  readonly problem: PracticalProblem;
  readonly overrides: Overrides;
  readonly plan: SizePlan;
  /** For each bidder, one type that has her greatest training value of every item. */
  readonly greatest: readonly Rows[];
}

interface Candidate {
  readonly size: number;
  readonly stage: SurrogateStage;
  readonly edgeSamples?: number;
  readonly discount: number;
  readonly temperature: number;
}

/** A race's cost grows with the cube of its range, so the greatest training values set it, not the surrogates. */
function raceRangeOf(
  { greatest }: Pick<Search<unknown>, "greatest">,
  { edges }: SurrogateStage,
  discount: number,
): number {
  return Math.max(...edges.map((own, bidder) => widestRange({ ...own, discount }, greatest[bidder])));
}

/** Prices the given bidders' surrogates, and simulates the result. */
async function evaluate<State>(
  search: Search<State>,
  candidate: Candidate,
  bidders: readonly number[],
  rough: boolean,
  random: Random,
) {
  const { family, problem, overrides, plan } = search;
  const { size, stage, edgeSamples, discount, temperature } = candidate;
  const surrogates = family.surrogateCount(size);
  const range = raceRangeOf(search, stage, discount);
  const most = mostReplicas(problem.base.bidders, surrogates, plan.races ? { range, temperature } : undefined);
  const { replicas = surrogates, referenceRows = 0 } =
    family.replicas(size, plan.rowsEach, most, overrides.replicas) ?? {};
  const samples = Math.max(...problem.training.pools.map(trainingCount));
  const pricedTypes = Math.ceil(
    Math.min(MOST_PRICED.weights / surrogates, MOST_PRICED.types, Math.max(4096, 8 * samples)),
  );
  const types = rough ? Math.min(pricedTypes, Math.max(1024, 32 * surrogates)) : pricedTypes;
  const counts = { types, pricedTypes, referenceRows };
  const priced = new Map<number, BidderTerms<State>>();
  for (const bidder of bidders) {
    const market = {
      training: perBidder(problem.training)[bidder],
      edges: { ...stage.edges[bidder], discount },
      temperature,
    };
    priced.set(
      bidder,
      await preprocessAndPrice(family.inputs(size, types), market, random, { signal: problem.signal }),
    );
    await checkpoint(rough ? { signal: problem.signal } : problem, "Pricing surrogates", priced.size, bidders.length);
  }
  const parameters: ForecastJob<State>["parameters"] = {
    replicas,
    referenceRows,
    temperature,
    discount,
    ...(plan.races && { edgeSamples, raceRange: range }),
    exPost: problem.exPost,
    dropRate: overrides.dropRate,
  };
  const weightError = edgeSamples ? range / 8 / Math.sqrt(edgeSamples) / temperature : 0;
  return {
    priced,
    parameters,
    forecast: forecastRevenue({ family, problem, bidders: priced, parameters, weightError, counts, rough }, random),
  };
}

function temperaturesFor<State>(
  { family, problem, overrides, plan }: Search<State>,
  size: number,
  range: number,
): readonly number[] {
  const [bidders, surrogates] = [problem.base.bidders, family.surrogateCount(size)];
  if (overrides.temperature !== undefined) return [overrides.temperature];
  if (plan.races)
    return TEMPERATURES.raced.map(
      (factor) => factor * lowestRaceTemperature(bidders, surrogates, range, plan.queryBudget),
    );
  return TEMPERATURES.enumerated.map((share) => Number((share * valueScale(problem)).toPrecision(2)));
}

/** One bidder of each kind. Where surrogates are random, one bidder's luck is her rival's loss, so each is a kind. */
function unlikeBidders(poolOf: readonly number[], { edges }: SurrogateStage): number[] {
  const kinds = edges.map(({ surrogates }, bidder) => `${poolOf[bidder]} ${surrogates.values}`);
  return [...kinds.keys()].filter((bidder) => kinds.indexOf(kinds[bidder]) === bidder);
}

/** The best size, β and δ that a walk over each finds. All candidates are simulated on the same random numbers. */
function chooseCandidate<State>(search: Search<State>, random: Random): Promise<Candidate & { revenue: number }> {
  const { family, problem, overrides, plan } = search;
  const { bidders } = problem.base;
  const discounts = overrides.discount === undefined ? DISCOUNTS : [overrides.discount];
  const seed = random.integer(2 ** 32);
  let [discountAt, temperatureAt] = [0, overrides.temperature === undefined && !plan.races ? 1 : 0];

  return bestSize(plan.sizes, async (size, index) => {
    const surrogates = family.surrogateCount(size);
    const edgeSamples = plan.races
      ? Math.max(1, Math.min(1e5, Math.floor(plan.queryBudget / (1.25 * plan.sizes.length * bidders * surrogates))))
      : undefined;
    const inputs = { ...family.inputs(size, 0), estMechanism: problem.estMechanism ?? keepMechanism };
    const stage = await drawAndEstimate(
      inputs,
      { ...problem, onProgress: undefined },
      edgeSamples,
      random.stream(`size ${size}`),
    );
    const searched = unlikeBidders(problem.training.poolOf, stage).slice(0, MOST_SEARCHED_BIDDERS);
    const score = remembered(async (discountIndex: number, temperatureIndex: number) => {
      const discount = discounts[discountIndex];
      const range = raceRangeOf(search, stage, discount);
      const temperature = temperaturesFor(search, size, range)[temperatureIndex];
      const candidate = { size, stage, edgeSamples, discount, temperature };
      const affordable = !plan.races || raceQueries(bidders, surrogates, range, temperature) <= 1.25 * plan.queryBudget;
      if (!stage.estimate.flag || !affordable) return { ...candidate, revenue: -Infinity };
      return {
        ...candidate,
        revenue: (await evaluate(search, candidate, searched, true, seededRandom(seed))).forecast.revenue,
      };
    });
    const temperatures = temperaturesFor(search, size, 1).length;
    // Revenue can be flat at 0 over the low discounts, so while it is cheap all of them are tried.
    const cheap = index < 2 || (index === 2 && surrogates <= 32);
    discountAt = await localBest(
      discounts.length,
      (tried) => score(tried, temperatureAt),
      cheap ? undefined : discountAt,
    );
    temperatureAt = await localBest(temperatures, (tried) => score(discountAt, tried), temperatureAt);
    discountAt = await localBest(discounts.length, (tried) => score(tried, temperatureAt), discountAt);
    await checkpoint(problem, "Choosing parameters", index + 1, plan.sizes.length);
    return score(discountAt, temperatureAt);
  });
}

/**
 * Prepares a reduction at a practical size. It picks the number of surrogates, R, δ, β and λ by simulation on training
 * rows, for the most revenue at which some flag is false for under 1% of the draws of reference rows.
 */
export async function preparePractical<State>(
  family: Family<State>,
  problem: PracticalProblem,
  overrides: Overrides,
  random: Random,
): Promise<PracticalReduction<State>> {
  const greatest = perBidder(
    mapPools(problem.training, (pool) => rowsFrom([resampled(pool).support.map(([, most]) => most)])),
  );
  const search = { family, problem, overrides, greatest, plan: planSizes(family, problem, overrides) };
  const { poolOf } = problem.training;
  const candidate = await chooseCandidate(search, random.stream("search"));
  const { size, stage, discount, temperature } = candidate;
  if (stage.estimate.flag && candidate.revenue === -Infinity) {
    const queries = raceQueries(
      poolOf.length,
      family.surrogateCount(size),
      raceRangeOf(search, stage, discount),
      temperature,
    );
    throw overBudget(
      "The races of each auction",
      queries,
      search.plan.queryBudget,
      `Raise ${option("temperature")}, lower ${family.sizeFlag}`,
    );
  }
  const { priced, parameters, forecast } = await evaluate(
    search,
    candidate,
    [...poolOf.keys()],
    false,
    random.stream("final"),
  );
  const terms = {
    parameters: { ...parameters, dropRate: forecast.dropRate },
    estimate: stage.estimate,
    bidders: [...priced.values()],
    poolOf,
  };
  return { size, terms, forecast };
}
