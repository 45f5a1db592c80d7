import {
  type FiniteDistribution,
  finiteDistribution,
  InputError,
  type Random,
  type Rows,
  rowCount,
  type Training,
  trainingFrom,
} from "@exactbic/distributions";
import {
  enumerateInterim,
  exactIncentives,
  hasValueLottery,
  type InterimTable,
  type Mechanism,
  mapPools,
  type Pools,
  poolsFrom,
} from "@exactbic/mechanisms";
import type { Market, MetaInputs } from "../meta-inputs/types";
import type { ReductionParameters } from "../parameters";
import { prepareReduction } from "../prepare-reduction";
import { openTerms } from "../reduction-auction";
import type { Effort } from "./measure";

/** The bounds that the conditions on revenue are held to, named as in `RevenueBoundTerms`, in the values' units. */
export interface Allowances {
  /** Δ_D-S */
  readonly surrogateRevenueLoss: number;
  /** ε_D-S */
  readonly surrogateIncentiveLoss: number;
  /** δ_D-S */
  readonly surrogateFailure: number;
  /** δ_D-R */
  readonly replicaFailure: number;
  /** d */
  readonly closeness: number;
  /** Δ_MATCH */
  readonly unmatchedShare: number;
  /** Δ_COUPLE */
  readonly couplingDistance: number;
  /** δ_DEMAND */
  readonly demandFailure: number;
  /** Δ_MWM */
  readonly matchingLoss: number;
  /** q_LB */
  readonly leastPayment: number;
}

/** A case with its defaults filled in. */
export interface Checking<State> extends Effort {
  readonly inputs: MetaInputs<State>;
  readonly parameters: ReductionParameters;
  readonly base: Mechanism;
  readonly bidders: readonly FiniteDistribution[];
  readonly trainedOn: readonly FiniteDistribution[];
  readonly trainingRows: number;
  readonly allowed: Allowances;
  /** The greatest value of a bundle. */
  readonly scale: number;
}

/** One bidder's part of one run of DRAW-S, ESTMECHANISM, PREPROCESS and COMPUTE-α. */
export interface PreparedBidder<State> {
  readonly types: FiniteDistribution;
  readonly state: State;
  /** As MATCH and PAYMENT are given it. */
  readonly market: Market;
  /** The true interim table of M̂′, where the market's own may be an estimate. */
  readonly table: InterimTable;
}

export interface Preparation<State> {
  /** FLAG_EST */
  readonly flag: boolean;
  readonly prepared: readonly PreparedBidder<State>[];
}

/** Every bidder's exact interim table over her own types. */
export async function exactTables(
  mechanism: Mechanism,
  bidders: readonly FiniteDistribution[],
): Promise<readonly InterimTable[]> {
  if (hasValueLottery(mechanism)) {
    return enumerateInterim(
      mechanism,
      bidders.map(({ types }) => types),
      { chances: bidders.map(({ chances }) => chances) },
    );
  }
  try {
    return (await exactIncentives(mechanism, bidders)).tables;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(
      `The check needs a base auction with a lottery, or with few, discrete draws. ${error.message}`,
    );
  }
}

/** Runs the steps that come before any report, on new training rows. */
export async function prepareOnce<State>(checking: Checking<State>): Promise<Preparation<State>> {
  const { inputs, parameters, base, bidders, random } = checking;
  const train = (distributions: readonly FiniteDistribution[]): Pools<Training> =>
    mapPools(poolsFrom(distributions), (distribution) =>
      trainingFrom(distribution.sample(checking.trainingRows, random)),
    );
  const training = train(bidders);
  const problem = { base, training, trainedOn: checking.trainedOn === bidders ? training : train(checking.trainedOn) };
  const terms = await prepareReduction(inputs, parameters, problem, random);

  const { estimate } = terms;
  const { auction, markets } = openTerms(terms, base);
  const uniform = auction.surrogates.map((rows) => finiteDistribution(rows));
  const tables = await (auction.enumerate?.({}) ?? exactTables(base, uniform));
  const prepared = terms.bidders.map(({ state }, bidder) => ({
    types: bidders[bidder],
    state,
    table: { ...tables[bidder], payments: estimate.payments?.[bidder] ?? tables[bidder].payments },
    market: markets[bidder],
  }));
  return { flag: estimate.flag, prepared };
}

/** What DRAW-R made of a truthful report and new reference rows. */
export interface Drawn {
  readonly report: Float64Array;
  readonly replicas: Rows;
  readonly flag: boolean;
}

export function drawOnce<State>(
  { inputs, parameters }: Checking<State>,
  { types, state }: PreparedBidder<State>,
  random: Random,
): Drawn {
  const reference = types.sample(parameters.referenceRows, random);
  const report = types.sample(1, random).values;
  const draw = inputs.drawReplicas({ reference, state, replicas: parameters.replicas }, random);
  const { replicas, flag } = draw.withReport(report.slice());
  const { others } = draw;
  const values = new Float64Array((rowCount(others) + rowCount(replicas)) * types.items);
  values.set(others.values);
  values.set(replicas.values, others.values.length);
  return { report, replicas: { items: types.items, values }, flag };
}

/** One bidder's share of the paper's random process σ. */
export interface PreparedDraw<State> extends PreparedBidder<State>, Drawn {}
