import { InputError, type Random, type Rows, rowCount, type Training } from "@exactbic/distributions";
import {
  type Control,
  checkpoint,
  type InterimTable,
  type Mechanism,
  type Pools,
  perBidder,
} from "@exactbic/mechanisms";
import { type Edges, edgeSampler, enumerateTables } from "./edges";
import { type Estimate, requireEstimate, surrogateAuction } from "./meta-inputs/est-mechanism";
import type { MetaInputs } from "./meta-inputs/types";
import { discountOf, type ReductionParameters, requireParameters } from "./parameters";

/** What a reduction is prepared from. It holds no reference row. */
export interface ReductionProblem extends Control {
  readonly base: Mechanism;
  /** Of the bidders' distribution D. */
  readonly training: Pools<Training>;
  /** Of the base auction's distribution D′, where it differs. */
  readonly trainedOn?: Pools<Training>;
}

/** One bidder's public terms. */
export interface BidderTerms<State> {
  readonly surrogates: Rows;
  /** Each surrogate's interim outcome in M̂′: exact, unless the parameters have `edgeSamples`. */
  readonly table: InterimTable;
  readonly state: State;
  /** α̂ */
  readonly prices: Float64Array;
}

/** All of a reduction that is fixed before any reference row or report is seen, as plain data. */
export interface ReductionTerms<State> {
  readonly parameters: ReductionParameters;
  readonly estimate: Estimate;
  readonly bidders: readonly BidderTerms<State>[];
  readonly poolOf: readonly number[];
}

/** The surrogates, and the auction among them. */
export interface SurrogateStage {
  readonly estimate: Estimate;
  readonly edges: readonly Omit<Edges, "discount">[];
}

/** Algorithm 2, steps 1 and 2, and the interim tables of M̂′. */
export async function prepareSurrogates(
  { drawSurrogates, estMechanism }: Pick<MetaInputs<unknown>, "drawSurrogates" | "estMechanism">,
  problem: ReductionProblem,
  edgeSamples: number | undefined,
  random: Random,
): Promise<SurrogateStage> {
  const { base, training, trainedOn = training, signal, onProgress } = problem;
  if (
    [training, trainedOn].some(
      ({ poolOf, pools }) =>
        poolOf.length !== base.bidders || pools.some(({ columns }) => columns.length !== base.items),
    )
  ) {
    throw new InputError(`The base auction needs training values for ${base.bidders} bidders and ${base.items} items.`);
  }
  const surrogates = perBidder(trainedOn).map((values, bidder) =>
    drawSurrogates(values, random.stream(`surrogates ${bidder}`)),
  );
  if (
    surrogates.some((rows) => rows.items !== base.items || !Number.isInteger(rowCount(rows)) || rowCount(rows) === 0)
  ) {
    throw new InputError(`DRAW-S must return at least one row of ${base.items} values.`);
  }
  const estimate = await estMechanism(base, surrogates, random.stream("estimate"), { signal, onProgress });
  requireEstimate(estimate, surrogates);
  const auction = surrogateAuction(() => base, surrogates, estimate, base.valuation);
  const samplers = surrogates.map((_, bidder) => edgeSampler(auction, surrogates, estimate, bidder));
  const tables =
    edgeSamples === undefined ? await enumerateTables(auction, surrogates, estimate, { signal, onProgress }) : [];
  if (edgeSamples !== undefined) {
    for (const sampler of samplers) tables.push(await sampler.sample(edgeSamples, random.stream("edges")));
  }
  return {
    estimate,
    edges: samplers.map((sampler, bidder) => ({ ...sampler, table: tables[bidder], exact: edgeSamples === undefined })),
  };
}

/** Algorithm 1, steps 0 to 2, for one bidder. */
export async function priceSurrogates<State>(
  { preprocess, computePrices }: Pick<MetaInputs<State>, "preprocess" | "computePrices">,
  { training, edges, temperature }: { training: Training; edges: Edges; temperature: number },
  random: Random,
  control: Control,
): Promise<BidderTerms<State>> {
  const state = preprocess(training, random.stream("preprocess"));
  const prices = await computePrices({ training, state, edges, temperature }, random.stream("prices"), control);
  return { surrogates: edges.surrogates, table: edges.table, state, prices };
}

/**
 * Runs the steps of Algorithms 1 and 2 that need no report: DRAW-S, ESTMECHANISM, PREPROCESS and COMPUTE-α.
 *
 * @example
 * const terms = await prepareReduction(inputs, parameters, { base, training }, random);
 * const auction = reductionAuction(terms, inputs, base);
 * const mechanism = auction.open(await auction.seal(referenceRows, random));
 */
export async function prepareReduction<State>(
  inputs: MetaInputs<State>,
  parameters: ReductionParameters,
  problem: ReductionProblem,
  random: Random,
): Promise<ReductionTerms<State>> {
  const { training, signal } = problem;
  requireParameters(
    parameters,
    training.poolOf.map(() => 1),
  );
  const { estimate, edges } = await prepareSurrogates(inputs, problem, parameters.edgeSamples, random);
  requireParameters(
    parameters,
    edges.map(({ surrogates }) => rowCount(surrogates)),
  );
  const bidders: BidderTerms<State>[] = [];
  for (const [bidder, own] of perBidder(training).entries()) {
    const market = {
      training: own,
      edges: { ...edges[bidder], discount: discountOf(parameters, bidder) },
      temperature: parameters.temperature,
    };
    bidders.push(await priceSurrogates(inputs, market, random.stream(`bidder ${bidder}`), { signal }));
    await checkpoint(problem, "Pricing surrogates", bidder + 1, edges.length);
  }
  return { parameters, estimate, bidders, poolOf: training.poolOf };
}
