import { InputError, option, type Random, resampled, seededRandom, type Training } from "@exactbic/distributions";
import { requireWholeNumber } from "@exactbic/distributions/internal";
import { checkpoint, type InterimTable, perBidder } from "@exactbic/mechanisms";
import { drawAndEstimate } from "../algorithms/algorithm-2";
import { edgeWeights, type Weighing } from "../edges";
import { keepMechanism } from "../meta-inputs/est-mechanism";
import { requireMultiple, requireRates } from "../parameters";
import { replicaMatching, type VcgTerms } from "../predecessors/vcg";
import { mostRowsEach, noSharing } from "../row-shares";
import { evenSurrogates } from "./iid-family";
import { DISCOUNTS, localBest, type Objective } from "./search";
import { MOST_SURROGATES, type Overrides, overBudget, type PracticalProblem } from "./sizes";

export interface VcgProblem extends Omit<PracticalProblem, "exPost" | "queriesPerProfile"> {
  /** Default: revenue. */
  readonly objective?: Objective;
}

export type VcgOverrides = Pick<Overrides, "size" | "replicas" | "discount" | "queryBudget">;

/** By default; more add little, and make each draw of reference rows more expensive. */
const USUAL = { surrogates: 256, replicas: 4096, queryBudget: 1e6 };
const MOST_WEIGHTS = 2e7;
/** Buyers to simulate for each replica. They are cheap, and their noise would swamp that of the prices. */
const BUYERS_PER_REPLICA = 4;
/** Replicas to simulate in all for one estimate, in at least two markets. */
const SIMULATED = { rough: 4096, final: 16_384 };

/** The surrogate of greatest utility for the type whose weights begin at `start`. */
function bestSeat(weights: Float64Array, start: number, prices: Float64Array): number {
  let best = 0;
  for (let seat = 1; seat < prices.length; seat++) {
    if (weights[start + seat] - prices[seat] > weights[start + best] - prices[best]) best = seat;
  }
  return best;
}

/** One simulated market, on resampled training rows: its prices, a buyer's mean payment and a replica's mean weight. */
function simulateMarket(
  weighing: Weighing,
  table: InterimTable,
  training: Training,
  replicas: number,
  random: Random,
): { prices: Float64Array; revenue: number; weight: number } {
  const types = resampled(training);
  const count = Math.max(
    1024,
    Math.min(BUYERS_PER_REPLICA * replicas, Math.floor(MOST_WEIGHTS / table.payments.length)),
  );
  const buyers = edgeWeights(weighing, table, types.sample(count, random.stream("buyers")));
  const rows = types.sample(replicas - 1, random.stream("replicas"));
  const { prices } = replicaMatching(weighing, table, rows);
  let revenue = 0;
  for (let start = 0; start < buyers.length; start += prices.length) {
    const best = bestSeat(buyers, start, prices);
    if (buyers[start + best] >= prices[best])
      revenue += (prices[best] + (1 - weighing.discount) * table.payments[best]) / count;
  }
  // By duality the matching weighs as much as the replicas' utilities and the seats' prices, however ties fall.
  const weights = edgeWeights(weighing, table, replicas > 1 ? rows : types.sample(count, random.stream("buyers")));
  let weight = prices.reduce((sum, price) => sum + price / prices.length, 0);
  for (let start = 0; start < weights.length; start += prices.length) {
    const best = bestSeat(weights, start, prices);
    weight += (Math.max(0, weights[start + best] - prices[best]) * prices.length) / weights.length;
  }
  return { prices, revenue, weight };
}

/** Revenue rises with both S and R, so each is as large as the rows and the budget allow. */
function chooseSizes(
  { base: { bidders }, training, referenceCounts }: VcgProblem,
  overrides: VcgOverrides,
): { size: number; replicas: number } {
  const { queryBudget = USUAL.queryBudget } = overrides;
  requireRates(overrides);
  requireWholeNumber(option("queryBudget"), queryBudget);
  if (overrides.size !== undefined) requireWholeNumber(option("surrogates"), overrides.size);
  if (overrides.replicas !== undefined) requireMultiple(overrides.replicas, overrides.size ?? 1);
  const rowsEach = mostRowsEach(noSharing(training.poolOf), referenceCounts);
  const seats = overrides.replicas ?? Math.min(rowsEach + 1, USUAL.replicas);
  const affordable = Math.min(USUAL.surrogates, Math.floor(queryBudget ** (1 / bidders) + 1e-9));
  let size = overrides.size ?? Math.floor(seats / Math.ceil(seats / affordable));
  while ((overrides.replicas ?? 0) % size !== 0) size--;
  const replicas = overrides.replicas ?? size * Math.max(1, Math.floor(seats / size));
  if (size > MOST_SURROGATES || replicas * size > MOST_WEIGHTS) {
    throw new InputError(
      `The matching would not fit in memory. Keep ${option("surrogates")} at most ${MOST_SURROGATES}, and its product with ${option("replicas")} at most ${MOST_WEIGHTS}.`,
    );
  }
  if (replicas - 1 > rowsEach) {
    throw new InputError(
      `Too few samples: these sizes need up to ${2 * bidders * (replicas - 1)}. Give more, or lower ${option("replicas")} or ${option("surrogates")}.`,
    );
  }
  if (size ** bidders > queryBudget)
    throw overBudget(
      "Enumerating the surrogates' profiles",
      size ** bidders,
      queryBudget,
      `Lower ${option("surrogates")}`,
    );
  return { size, replicas };
}

/**
 * Terms for `vcgAuction`, and the revenue that they should earn, with its standard error. For revenue, β is picked by
 * simulation on training rows. For welfare it is 1, and the welfare to expect is given too.
 */
export async function prepareVcg(
  problem: VcgProblem,
  overrides: VcgOverrides,
  random: Random,
): Promise<{ terms: VcgTerms; revenue: number; stderr: number; welfare?: number }> {
  const { size, replicas } = chooseSizes(problem, overrides);
  const { valuation } = problem.base;
  const training = perBidder(problem.training);
  const inputs = { drawSurrogates: evenSurrogates(size), estMechanism: problem.estMechanism ?? keepMechanism };
  const { edges, estimate } = await drawAndEstimate(inputs, problem, undefined, random);

  const simulate = (discount: number, effort: number, draws: Random) => {
    const rounds = Math.max(2, Math.min(effort / 512, Math.round(effort / replicas / edges.length)));
    const markets = Array.from({ length: rounds }, () =>
      edges.map(({ table }, bidder) =>
        simulateMarket({ valuation, discount }, table, training[bidder], replicas, draws),
      ),
    );
    const revenues = markets.map((round) => round.reduce((sum, { revenue }) => sum + revenue, 0));
    const revenue = revenues.reduce((sum, one) => sum + one, 0) / rounds;
    const variance = revenues.reduce((sum, one) => sum + (one - revenue) ** 2, 0) / (rounds - 1);
    const weight = markets.flat().reduce((sum, market) => sum + market.weight, 0) / rounds;
    return { revenue, weight, stderr: Math.sqrt(variance / rounds), prices: markets[0].map(({ prices }) => prices) };
  };

  const seed = random.integer(2 ** 32);
  const tryDiscount = async (index: number) => {
    await checkpoint(problem, "Choosing the discount", index + 1, DISCOUNTS.length);
    return { score: simulate(DISCOUNTS[index], SIMULATED.rough, seededRandom(seed)).revenue };
  };
  const forWelfare = problem.objective === "welfare";
  const discount = forWelfare ? 1 : (overrides.discount ?? DISCOUNTS[await localBest(DISCOUNTS.length, tryDiscount)]);
  const { revenue, weight, stderr, prices } = simulate(discount, SIMULATED.final, random.stream("final"));
  const bidders = edges.map(({ surrogates, table }, bidder) => ({ surrogates, table, prices: prices[bidder] }));
  const terms = {
    replicas,
    discount,
    bidders,
    poolOf: problem.training.poolOf,
    ...(problem.estMechanism && { estimate }),
  };
  return { terms, revenue, stderr, ...(forWelfare && { welfare: weight }) };
}
