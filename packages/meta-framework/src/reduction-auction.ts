import { type Rows, rowCount, sliceRows } from "@exactbic/distributions";
import {
  auctionCount,
  emptyOutcomes,
  type Mechanism,
  oneByOne,
  type ReferenceAuction,
  requireReferenceRows,
  type Valuation,
} from "@exactbic/mechanisms";
import { type Reduction, reductionFacing, runReduction } from "./algorithms/algorithm-2";
import { edgeSampler } from "./edges";
import { requireEstimate, surrogateAuction } from "./meta-inputs/est-mechanism";
import { raceCost } from "./meta-inputs/races";
import type { RunInputs } from "./meta-inputs/types";
import { discountOf, requireParameters } from "./parameters";
import type { ReductionTerms } from "./prepare-reduction";
import { dealRows, replicaDeal, rowsNeeded } from "./row-shares";
import { requireFittingTerms } from "./terms";

/** The base auction, or a way to get it that is not used if the terms hold an allocation rule of their own. */
export type BaseAuction = Mechanism | { readonly valuation: Valuation; base(): Mechanism };

/** Checks the terms, and returns the function that deals reference rows to the bidders' markets. */
export function assembleReduction<State>(
  terms: ReductionTerms<State>,
  inputs: RunInputs<State>,
  base: BaseAuction,
): (reference: readonly Rows[]) => Reduction<State> {
  const { parameters, estimate, bidders, poolOf } = terms;
  const { replicas, referenceRows, temperature, dropRate, edgeSamples, exPost = false } = parameters;
  const surrogates = bidders.map((bidder) => bidder.surrogates);
  requireFittingTerms(bidders, poolOf, base.valuation);
  requireParameters(parameters, surrogates.map(rowCount));
  requireEstimate(estimate, surrogates);
  const auction = surrogateAuction(() => ("base" in base ? base.base() : base), surrogates, estimate, base.valuation);
  const markets = bidders.map(({ table, state, prices }, bidder) => {
    const sampler = edgeSampler(auction, surrogates, estimate, bidder);
    const edges = { ...sampler, table, exact: edgeSamples === undefined, discount: discountOf(parameters, bidder) };
    return { edges, prices, temperature, state, replicas, dropRate };
  });
  return (reference) => {
    const hands = dealRows(replicaDeal(poolOf), referenceRows, reference);
    return {
      auction,
      inputs,
      exPost,
      markets: markets.map((market, bidder) => ({ ...market, reference: hands[bidder] })),
    };
  };
}

/** The first rows of each pool that an auction takes, as its secret. */
export function keepRows(
  auction: Pick<ReferenceAuction, "items" | "referenceRows">,
  reference: readonly Rows[],
): Rows[] {
  requireReferenceRows(auction, reference);
  return auction.referenceRows.pools.map((count, pool) => sliceRows(reference[pool], 0, count));
}

/** Of one auction, with its draw of replicas. */
function costOf({ parameters, bidders }: ReductionTerms<unknown>): ReferenceAuction["sealCost"] {
  const { replicas, temperature, edgeSamples, raceRange } = parameters;
  const cost = { operations: 0, queries: 1 };
  for (const { surrogates, table, prices } of bidders) {
    // A value and a payment are each about a surrogate's whole bid at most.
    const range = raceRange ?? 2 * surrogates.items * surrogates.values.reduce((a, b) => Math.max(a, b));
    const { queries, steps } =
      edgeSamples === undefined
        ? { queries: 0, steps: replicas * prices.length }
        : raceCost(prices.length, replicas, range, temperature);
    cost.queries += queries;
    cost.operations += steps * (table.prizes + 4);
  }
  return cost;
}

/**
 * Algorithm 2 on prepared terms, with Algorithm 3 if the parameters ask for it. Its secret is the reference rows.
 *
 * With enumerated weights, the auctions of one `sample` call share the replicas that no report touches, and their
 * matches: each auction has the exact law, and all but the first cost little. Races share nothing between auctions.
 */
export function reductionAuction<State>(
  terms: ReductionTerms<State>,
  inputs: RunInputs<State>,
  base: BaseAuction,
): ReferenceAuction<readonly Rows[]> {
  const { parameters, estimate, bidders, poolOf } = terms;
  const withRows = assembleReduction(terms, inputs, base);
  const races = parameters.edgeSamples !== undefined;
  const described = {
    name: "replica-surrogate reduction",
    bidders: bidders.length,
    items: bidders[0].surrogates.items,
    valuation: base.valuation,
    guarantees: { truthful: "bic", rational: parameters.exPost ? "ex-post" : "interim" },
  } as const;
  const referenceRows = rowsNeeded(replicaDeal(poolOf), parameters.referenceRows);
  const cost = costOf(terms);
  return {
    ...described,
    referenceRows,
    sealCost: cost,
    seal: async (reference) => keepRows({ ...described, referenceRows }, reference),
    open(reference): Mechanism {
      const reduction = withRows(keepRows({ ...described, referenceRows }, reference));
      if (!estimate.flag)
        return { ...described, sample: async (bids) => emptyOutcomes(described, auctionCount(described, bids)) };
      if (races) {
        return {
          ...described,
          auctionCost: cost,
          sample: (bids, random) => oneByOne(described, bids, (profile) => runReduction(reduction, profile, random)),
        };
      }
      return {
        ...described,
        sharesDraws: true,
        sample: async (bids, random) =>
          auctionCount(described, bids) > 0 ? runReduction(reduction, bids, random) : emptyOutcomes(described, 0),
        facing: (bidder, profiles, random) => reductionFacing(reduction, bidder, profiles, random),
      };
    },
  };
}
