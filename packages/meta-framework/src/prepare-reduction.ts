import { type Random, rowCount } from "@exactbic/distributions";
import { checkpoint, perBidder } from "@exactbic/mechanisms";
import { preprocessAndPrice } from "./algorithms/algorithm-1";
import { drawAndEstimate, type ReductionProblem } from "./algorithms/algorithm-2";
import type { MetaInputs } from "./meta-inputs/types";
import { discountOf, type ReductionParameters, requireParameters } from "./parameters";
import type { BidderTerms, ReductionTerms } from "./terms";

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
  const { estimate, edges } = await drawAndEstimate(inputs, problem, parameters.edgeSamples, random);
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
    bidders.push(await preprocessAndPrice(inputs, market, random.stream(`bidder ${bidder}`), { signal }));
    await checkpoint(problem, "Pricing surrogates", bidder + 1, edges.length);
  }
  return { parameters, estimate, bidders, poolOf: training.poolOf };
}
