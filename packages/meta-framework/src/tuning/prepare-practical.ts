import { option, type Random, seededRandom, trainingCount } from "@exactbic/distributions";
import { checkpoint, perBidder } from "@exactbic/mechanisms";
import { preprocessAndPrice } from "../algorithms/algorithm-1";
import { drawAndEstimate, type SurrogateStage } from "../algorithms/algorithm-2";
import { keepMechanism } from "../meta-inputs/est-mechanism";
import { raceCost, varianceOf } from "../meta-inputs/race-cost";
import { sharingOfAlgorithmTwo } from "../row-shares";
import type { BidderTerms, ReductionTerms } from "../terms";
import type { Family } from "./family";
import { edgeSamplesFor, lowestTemperature, measureRaces, type RaceLoad, withFinalTables } from "./race-budget";
import { type Forecast, type ForecastJob, forecastRevenue } from "./revenue-forecast";
import { bestSize, DISCOUNTS, localBest, remembered, type Scored, twoDigits } from "./search";
import { type Overrides, overBudget, type PracticalProblem, planSizes, type SizePlan, valueScale } from "./sizes";

export interface PracticalReduction<State> {
  readonly size: number;
  readonly terms: ReductionTerms<State>;
  readonly forecast: Forecast;
}

const PRACTICAL_DEFAULTS = {
  /** δ over the scale of the values; with races, over the lowest δ that the budget allows. */
  temperatures: { enumerated: [0.004, 0.01, 0.025, 0.06, 0.15, 0.4], raced: [1, 1.3, 1.8, 2.5] },
  /** The most training types that prices are fitted to, and the most weights of those types. */
  mostPriced: { types: 2 ** 17, weights: 1e7 },
  /** The search simulates this many unlike bidders at most. */
  mostSearchedBidders: 4,
  /** The weights that one bidder's MATCH works through in one auction. It sets R, and takes a tenth of a second. */
  matchWeights: 1.2e7,
  /** The weights of batches that all the races of one auction work through. It sets R, and takes a second or two. */
  raceSteps: 3e7,
} as const;

interface Search<State> {
  readonly family: Family<State>;
  readonly problem: PracticalProblem;
  readonly overrides: Overrides;
  readonly plan: SizePlan;
}

interface Candidate {
  readonly size: number;
  readonly stage: SurrogateStage;
  readonly discount: number;
  readonly temperature: number;
  /** Set if the auction races. `edgeSamples` is N_EDGE of the final terms. */
  readonly races?: { readonly load: RaceLoad; readonly edgeSamples: number };
}

/** R, with its rows: as many replicas as keep an auction quick. A lone bidder has no rival whom they could matter to. */
function replicasFor<State>(
  { family, problem, overrides, plan }: Search<State>,
  { size, temperature, races }: Pick<Candidate, "size" | "temperature" | "races">,
): { replicas: number; referenceRows: number } {
  const [{ bidders }, surrogates] = [problem.base, family.surrogateCount(size)];
  const quick = races
    ? PRACTICAL_DEFAULTS.raceSteps / bidders / raceCost({ ...races.load, temperature }, 1).steps
    : PRACTICAL_DEFAULTS.matchWeights / (surrogates + 16);
  const most = bidders === 1 ? surrogates : quick;
  return family.replicas(size, plan.rowsEach, most, overrides.replicas) ?? { replicas: surrogates, referenceRows: 0 };
}

/** The queries that the races of one auction take. */
function raceQueries<State>(search: Search<State>, candidate: Omit<Candidate, "stage" | "discount">): number {
  const { races, temperature } = candidate;
  if (!races) return 0;
  const { replicas } = replicasFor(search, candidate);
  return search.problem.base.bidders * raceCost({ ...races.load, temperature }, replicas).queries;
}

/** Prices the given bidders' surrogates, and simulates the result. */
async function evaluate<State>(
  search: Search<State>,
  candidate: Candidate,
  bidders: readonly number[],
  rough: boolean,
  random: Random,
) {
  const { family, problem, overrides } = search;
  const { size, stage, races, discount, temperature } = candidate;
  const surrogates = family.surrogateCount(size);
  const { replicas, referenceRows } = replicasFor(search, candidate);
  const { mostPriced } = PRACTICAL_DEFAULTS;
  const samples = Math.max(...problem.training.pools.map(trainingCount));
  const pricedTypes = Math.ceil(
    Math.min(mostPriced.weights / surrogates, mostPriced.types, Math.max(4096, 8 * samples)),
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
    ...(races && {
      edgeSamples: races.edgeSamples,
      raceRange: races.load.range,
      raceVariance: races.load.variance,
      clippedRaces: true,
      rebate: false,
    }),
    exPost: problem.exPost,
    dropRate: overrides.dropRate,
  };
  const weightError = races ? Math.sqrt(varianceOf(races.load) / races.edgeSamples) / temperature : 0;
  return {
    priced,
    parameters,
    forecast: forecastRevenue({ family, problem, bidders: priced, parameters, weightError, counts, rough }, random),
  };
}

function temperaturesFor<State>(search: Search<State>, size: number, races: Candidate["races"]): readonly number[] {
  const { problem, overrides, plan } = search;
  const { enumerated, raced } = PRACTICAL_DEFAULTS.temperatures;
  if (overrides.temperature !== undefined) return [overrides.temperature];
  const queries = (temperature: number): number => raceQueries(search, { size, races, temperature });
  const unit = races ? lowestTemperature(races.load, queries, plan.budgets.auction) : valueScale(problem);
  return (races ? raced : enumerated).map((factor) => twoDigits(factor * unit));
}

/** One bidder of each kind. Where surrogates are random, one bidder's luck is her rival's loss, so each is a kind. */
function unlikeBidders(poolOf: readonly number[], { edges }: SurrogateStage): number[] {
  const kinds = edges.map(({ surrogates }, bidder) => `${poolOf[bidder]} ${surrogates.values}`);
  return [...kinds.keys()].filter((bidder) => kinds.indexOf(kinds[bidder]) === bidder);
}

/** The best size, β and δ that a walk over each finds. All candidates are simulated on the same random numbers. */
function chooseCandidate<State>(search: Search<State>, random: Random): Promise<Candidate & Scored> {
  const { family, problem, overrides, plan } = search;
  const discounts = overrides.discount === undefined ? DISCOUNTS : [overrides.discount];
  const seed = random.integer(2 ** 32);
  let [discountAt, temperatureAt] = [0, overrides.temperature === undefined && !plan.races ? 1 : 0];

  return bestSize(plan.sizes, async (size, index) => {
    const surrogates = family.surrogateCount(size);
    const samples = edgeSamplesFor(problem, plan, surrogates);
    const inputs = { ...family.inputs(size, 0), estMechanism: problem.estMechanism ?? keepMechanism };
    const draws = random.stream(`size ${size}`);
    const stage = await drawAndEstimate(inputs, { ...problem, onProgress: undefined }, samples?.search, draws);
    const loadAt = samples && (await measureRaces(problem, stage, samples.search, draws));
    const racesAt = (discount: number) => samples && loadAt && { load: loadAt(discount), edgeSamples: samples.final };
    const searched = unlikeBidders(problem.training.poolOf, stage).slice(0, PRACTICAL_DEFAULTS.mostSearchedBidders);
    const score = remembered(async (discountIndex: number, temperatureIndex: number) => {
      const discount = discounts[discountIndex];
      const races = racesAt(discount);
      const temperature = temperaturesFor(search, size, races)[temperatureIndex];
      const candidate = { size, stage, races, discount, temperature };
      const affordable = raceQueries(search, candidate) <= 1.25 * plan.budgets.auction;
      if (!stage.estimate.flag || !affordable) return { ...candidate, score: -Infinity };
      const { forecast } = await evaluate(search, candidate, searched, true, seededRandom(seed));
      return { ...candidate, score: forecast.revenue };
    });
    const temperatures = temperaturesFor(search, size, racesAt(1)).length;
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
  const { poolOf } = problem.training;
  const plan = planSizes(family, problem, overrides, sharingOfAlgorithmTwo(poolOf));
  const search = { family, problem, overrides, plan };
  const chosen = await chooseCandidate(search, random.stream("search"));
  if (chosen.stage.estimate.flag && chosen.score === -Infinity) {
    const shrink = `Raise ${option("temperature")}, lower ${family.sizeFlag}`;
    throw overBudget("The races of each auction", raceQueries(search, chosen), plan.budgets.auction, shrink);
  }
  const stage = await withFinalTables(chosen.stage, chosen.races?.edgeSamples, random.stream("edges"));
  const everyone = [...poolOf.keys()];
  const final = random.stream("final");
  const { priced, parameters, forecast } = await evaluate(search, { ...chosen, stage }, everyone, false, final);
  const terms = {
    parameters: { ...parameters, dropRate: forecast.dropRate },
    estimate: stage.estimate,
    bidders: [...priced.values()],
    poolOf,
  };
  return { size: chosen.size, terms, forecast };
}
