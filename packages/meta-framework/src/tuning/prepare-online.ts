import {
  InputError,
  option,
  type Random,
  resampled,
  rowAt,
  seededRandom,
  type Training,
} from "@exactbic/distributions";
import { checkpoint, perBidder } from "@exactbic/mechanisms";
import { prizeCount } from "@exactbic/mechanisms/internal";
import { drawAndEstimate, type SurrogateStage } from "../algorithms/algorithm-2";
import { keepMechanism } from "../meta-inputs/est-mechanism";
import { raceCost } from "../meta-inputs/race-cost";
import { offers } from "../offer";
import { type OnlineParameters, type OnlineTerms, onlineRules } from "../predecessors/online";
import { onlineSeating } from "../predecessors/online-seating";
import { noSharing } from "../row-shares";
import { evenSurrogates, iidFamily } from "./iid-family";
import { edgeSamplesFor, lowestTemperature, measureRaces, type RaceLoad, withFinalTables } from "./race-budget";
import { bestSize, DISCOUNTS, localBest, type Objective, remembered, twoDigits } from "./search";
import { type Overrides, overBudget, type PracticalProblem, planSizes, type SizePlan, valueScale } from "./sizes";

export interface OnlineProblem extends Omit<PracticalProblem, "estMechanism" | "exPost" | "queriesPerProfile"> {
  /** Default: revenue. */
  readonly objective?: Objective;
}

export type OnlineOverrides = Omit<Overrides, "dropRate">;

const ONLINE_DEFAULTS = {
  /** δ over the scale of the values, with enumerated weights. */
  temperatures: [0.004, 0.01, 0.025, 0.06, 0.15],
  /** With races, the seats of a surrogate. More seats give better prices, and leave queries only for a higher δ. */
  racedSeats: [2, 4, 8, 16, 32, 64, 128],
  /** What a taken seat adds to a price, times the root of the seats, over the scale of the values. More learns sooner, and is noisier. */
  steps: [0.01, 0.025, 0.06, 0.15, 0.4, 1, 2.5],
  /** Each price starts at this many times the scale of the values. It must exceed the gaps between the clearing prices. */
  startingPrice: 8,
  /** The most weights that one bidder's replicas work through: they take about a tenth of a second. */
  mostWeights: 1e6,
  /** The most numbers in the markets of all the positions, which a large batch holds at once. */
  mostNumbersHeld: 6e7,
  /** Passes over new replicas, and the buyers in each, for a search's estimate and for the final one. */
  rough: { passes: 1, buyers: 1024 },
  final: { passes: 4, buyers: 2048 },
} as const;

/** What some bidders pay and get, in all. */
interface Simulated {
  readonly revenue: number;
  readonly welfare: number;
  /** For each of them, the prices halfway through her replicas. */
  readonly prices: readonly Float64Array[];
}

/** Runs the real seating on resampled training rows. Estimated weights stand in for the true ones. */
async function simulate(
  bidders: readonly { edges: SurrogateStage["edges"][number]; training: Training }[],
  parameters: OnlineParameters,
  { passes, buyers }: { passes: number; buyers: number },
  random: Random,
): Promise<Simulated> {
  const { replicas, temperature, discount } = parameters;
  const found = { revenue: 0, welfare: 0, prices: [] as Float64Array[] };
  for (const { edges, training } of bidders) {
    const prices = new Float64Array(edges.table.payments.length);
    const whole = { edges: { ...edges, discount, exact: true }, prices, temperature, ...onlineRules(parameters) };
    const types = resampled(training);
    for (let pass = 0; pass < passes; pass++) {
      const { marketAt } = onlineSeating(whole, parameters, types.sample(replicas - 1, random.stream("rows")), random);
      const reports = types.sample(buyers, random.stream("buyers"));
      for (let buyer = 0; buyer < buyers; buyer++) {
        const market = await marketAt(Math.floor(((buyer + 0.5) * replicas) / buyers));
        const { phaseOnePayment, phaseTwoPayment, value } = offers(market)(rowAt(reports, buyer));
        found.revenue += (phaseOnePayment + phaseTwoPayment) / (passes * buyers);
        found.welfare += value / (passes * buyers);
      }
      const halfway = await marketAt(Math.floor(replicas / 2));
      const least = Math.min(...halfway.prices);
      // A surrogate with no seat left is shown at the highest price.
      const shown = prices.map(() => Math.max(...halfway.prices) - least);
      for (const [index, surrogate] of halfway.open.entries()) shown[surrogate] = halfway.prices[index] - least;
      for (const surrogate of prices.keys()) prices[surrogate] += shown[surrogate] / passes;
    }
    found.prices.push(prices);
  }
  return found;
}

interface Search {
  readonly problem: OnlineProblem;
  readonly overrides: OnlineOverrides;
  readonly plan: SizePlan;
  /** Of the values. */
  readonly scale: number;
}

type Pace = Pick<OnlineParameters, "replicas" | "temperature">;

/** The queries of one auction. On average half of a bidder's replicas race before her, and PAYMENT races too. */
function auctionQueries({ problem }: Search, load: RaceLoad, { replicas, temperature }: Pace): number {
  return (problem.base.bidders * ((replicas + 3) / 2) * raceCost({ ...load, temperature }, 1).queries) / 2;
}

function prizesOf({ base }: OnlineProblem): number {
  return prizeCount(base.valuation, base.items);
}

/** Leaves out the sizes whose markets would not fit in memory. The last S positions may each have a table of their own. */
function withinMemory(plan: SizePlan, problem: OnlineProblem, { replicas = 0 }: OnlineOverrides): SizePlan {
  const numbers = (size: number): number => size * (replicas + size * (prizesOf(problem) + problem.base.items));
  const sizes = plan.sizes.filter((size) => numbers(size) <= ONLINE_DEFAULTS.mostNumbersHeld);
  if (sizes.length > 0) return { ...plan, sizes };
  throw new InputError(`The markets would not fit in memory. Lower ${option("surrogates")} or ${option("replicas")}.`);
}

/** The pairs of R and δ to try with `size` surrogates. */
function pacesFor(search: Search, size: number, load?: RaceLoad): Pace[] {
  const { overrides, plan, scale } = search;
  const replicasUpTo = (most: number): number =>
    iidFamily.replicas(size, plan.rowsEach, most, overrides.replicas)?.replicas ?? size;
  if (!load) {
    const replicas = replicasUpTo(ONLINE_DEFAULTS.mostWeights / (size * Math.ceil(prizesOf(search.problem) / 32) + 32));
    const shares = ONLINE_DEFAULTS.temperatures.map((share) => twoDigits(share * scale));
    return (overrides.temperature ? [overrides.temperature] : shares).map((temperature) => ({ replicas, temperature }));
  }
  return [...new Set(ONLINE_DEFAULTS.racedSeats.map((seats) => replicasUpTo(seats * size)))].map((replicas) => {
    const queries = (temperature: number): number => auctionQueries(search, load, { replicas, temperature });
    return { replicas, temperature: overrides.temperature ?? lowestTemperature(load, queries, plan.budgets.auction) };
  });
}

interface Candidate {
  readonly stage: SurrogateStage;
  readonly parameters: OnlineParameters;
  /** Of one auction, if they are over the budget. */
  readonly excessQueries?: number;
  readonly score: number;
}

/** The best size, β, δ and η that a walk over each finds. All candidates are simulated on the same random numbers. */
function chooseCandidate(search: Search, random: Random): Promise<Candidate> {
  const { problem, overrides, plan, scale } = search;
  const { objective = "revenue", training } = problem;
  const discounts = objective === "welfare" ? [1] : overrides.discount === undefined ? DISCOUNTS : [overrides.discount];
  const seed = random.integer(2 ** 32);
  let [discountAt, paceAt, stepAt] = [0, 1, 3];

  return bestSize(plan.sizes, async (size, index) => {
    const samples = edgeSamplesFor(problem, plan, size);
    const inputs = { drawSurrogates: evenSurrogates(size), estMechanism: keepMechanism };
    const draws = random.stream(`size ${size}`);
    const stage = await drawAndEstimate(inputs, { ...problem, onProgress: undefined }, samples?.search, draws);
    const loadAt = samples && (await measureRaces(problem, stage, samples.search, draws));
    const everyone = perBidder(training).map((own, bidder) => ({ edges: stage.edges[bidder], training: own }));
    const oneOfEachPool = everyone.filter((_, bidder) => training.poolOf.indexOf(training.poolOf[bidder]) === bidder);

    const evaluate = async (at: readonly number[], bidders: typeof everyone): Promise<Candidate> => {
      const discount = discounts[at[0]];
      const load = loadAt?.(discount);
      const pace = pacesFor(search, size, load)[at[1]];
      const parameters = {
        ...pace,
        discount,
        dummies: objective === "revenue",
        priceScale: twoDigits(ONLINE_DEFAULTS.startingPrice * scale * size),
        learningRate: twoDigits(
          ONLINE_DEFAULTS.steps[at[2]] / ONLINE_DEFAULTS.startingPrice / Math.sqrt(pace.replicas / size),
        ),
        ...(load && { edgeSamples: samples?.final, raceRange: load.range, raceVariance: load.variance }),
      };
      const queries = load ? auctionQueries(search, load, pace) : 0;
      if (queries > 1.25 * plan.budgets.auction) return { stage, parameters, excessQueries: queries, score: -Infinity };
      const simulated = await simulate(bidders, parameters, ONLINE_DEFAULTS.rough, seededRandom(seed));
      await checkpoint(problem, "Choosing parameters", index + 1, plan.sizes.length);
      return { stage, parameters, score: simulated[objective] };
    };
    const score = remembered((...at: number[]) => evaluate(at, oneOfEachPool));
    const paces = pacesFor(search, size, loadAt?.(1)).length;
    paceAt = Math.min(paceAt, paces - 1);
    // Revenue can be flat at 0 over the low discounts, so while it is cheap all of them are tried.
    const from = index < 3 ? undefined : discountAt;
    discountAt = await localBest(discounts.length, (tried) => score(tried, paceAt, stepAt), from);
    paceAt = await localBest(paces, (tried) => score(discountAt, tried, stepAt), paceAt);
    stepAt = await localBest(ONLINE_DEFAULTS.steps.length, (tried) => score(discountAt, paceAt, tried), stepAt);
    // One bidder's luck with her surrogates is her rival's loss, so sizes are compared on all the bidders.
    return evaluate([discountAt, paceAt, stepAt], everyone);
  });
}

/** Terms for `onlineAuction`, picked by simulation on training rows, and the revenue and welfare to expect of them. */
export async function prepareOnline(
  problem: OnlineProblem,
  overrides: OnlineOverrides,
  random: Random,
): Promise<{ terms: OnlineTerms; revenue: number; welfare: number }> {
  const { training } = problem;
  const plan = withinMemory(planSizes(iidFamily, problem, overrides, noSharing(training.poolOf)), problem, overrides);
  const chosen = await chooseCandidate(
    { problem, overrides, plan, scale: valueScale(problem) },
    random.stream("search"),
  );
  const { parameters, excessQueries } = chosen;
  if (excessQueries) {
    const shrink = `Raise ${option("temperature")}, lower ${option("replicas")} or ${option("surrogates")}`;
    throw overBudget("The races of each auction", excessQueries, plan.budgets.auction, shrink);
  }
  const { edges } = await withFinalTables(chosen.stage, parameters.edgeSamples, random.stream("edges"));
  const everyone = perBidder(training).map((own, bidder) => ({ edges: edges[bidder], training: own }));
  const { revenue, welfare, prices } = await simulate(
    everyone,
    parameters,
    ONLINE_DEFAULTS.final,
    random.stream("final"),
  );
  const bidders = edges.map(({ surrogates, table }, bidder) => ({ surrogates, table, prices: prices[bidder] }));
  return { terms: { parameters, bidders, poolOf: training.poolOf }, revenue, welfare };
}
