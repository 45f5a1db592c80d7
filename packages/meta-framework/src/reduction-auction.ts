import { type Rows, rowCount } from "@exactbic/distributions";
import type { Mechanism, ReferenceAuction, Shape } from "@exactbic/mechanisms";
import { oneByOne } from "@exactbic/mechanisms/internal";
import { algorithmOne } from "./algorithms/algorithm-1";
import { algorithmTwo, type Reduction } from "./algorithms/algorithm-2";
import { edgeSampler } from "./edges";
import { deliveredAgainst, softmaxRule } from "./interim-rule";
import { raceCost } from "./meta-inputs/race-cost";
import type { Market, MarketRules, RunInputs } from "./meta-inputs/types";
import { discountOf, type ReductionParameters, requireParameters } from "./parameters";
import { rowShares, sharingOfAlgorithmTwo } from "./row-shares";
import { type BaseAuction, describeReduction, type SurrogateAuction, surrogateAuction } from "./surrogate-auction";
import { type BidderTerms, type ReductionTerms, requireFittingTerms } from "./terms";

/** All that the surrogates' auction and the markets are rebuilt from. */
interface MarketTerms extends Pick<ReductionTerms<unknown>, "estimate" | "poolOf"> {
  readonly parameters: ReductionParameters & MarketRules;
  readonly bidders: readonly Omit<BidderTerms<unknown>, "state">[];
}

/** Checks prepared terms, and rebuilds M̂′ and each bidder's market from them. */
export function openTerms(
  { parameters, estimate, bidders, poolOf }: MarketTerms,
  base: BaseAuction,
): { auction: SurrogateAuction; markets: Market[] } {
  const surrogates = bidders.map((bidder) => bidder.surrogates);
  requireFittingTerms(bidders, poolOf, base.valuation);
  requireParameters(parameters, surrogates.map(rowCount));
  const auction = surrogateAuction(base, surrogates, estimate);
  const { temperature, edgeSamples, dummies, rebate, clippedRaces } = parameters;
  const exact = edgeSamples === undefined;
  const markets = bidders.map(({ table, prices }, bidder) => ({
    edges: { ...edgeSampler(auction, bidder), table, exact, discount: discountOf(parameters, bidder) },
    prices,
    temperature,
    dummies,
    rebate,
    clippedRaces,
  }));
  return { auction, markets };
}

/** Runs the auctions of a batch one at a time, so that they share no draws. */
export function separately(shape: Shape, sample: Mechanism["sample"]): Mechanism["sample"] {
  return (bids, random) => oneByOne(shape, bids, (profile) => sample(profile, random));
}

/** Of one auction, with its draw of replicas. */
function costOf({ parameters, bidders }: ReductionTerms<unknown>): ReferenceAuction["sealCost"] {
  const { replicas, temperature, edgeSamples, raceRange, raceVariance: variance, clippedRaces } = parameters;
  const cost = { operations: 0, queries: 1 };
  for (const { surrogates, table, prices } of bidders) {
    // A value and a payment are each about a surrogate's whole bid at most.
    const range = raceRange ?? 2 * surrogates.items * surrogates.values.reduce((a, b) => Math.max(a, b));
    const { queries, steps } =
      edgeSamples === undefined
        ? { queries: 0, steps: replicas * prices.length }
        : raceCost({ surrogates: prices.length, range, temperature, variance, clippedRaces }, replicas);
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
  const { auction, markets } = openTerms(terms, base);
  const { replicas, referenceRows, dropRate, edgeSamples, exPost = false } = terms.parameters;
  const { flag } = terms.estimate;
  const described = describeReduction("replica-surrogate reduction", auction, { exPost });
  const { perBidder, ...sealing } = rowShares(sharingOfAlgorithmTwo(terms.poolOf), referenceRows, auction.items);
  const cost = costOf(terms);

  function open(secret: readonly Rows[]): Mechanism {
    const bidders = perBidder(secret).map((reference, bidder) => {
      return { reference, state: terms.bidders[bidder].state, market: markets[bidder], replicas, dropRate };
    });
    const startSelection: Reduction["startSelection"] = (bidder, random) =>
      algorithmOne(bidders[bidder], inputs, random);
    const reduction = { auction, flag, startSelection, payment: inputs.payment, exPost };
    const sample: Mechanism["sample"] = (bids, random) => algorithmTwo(reduction, bids, random);
    if (!flag) return { ...described, sample };
    if (edgeSamples !== undefined) return { ...described, auctionCost: cost, sample: separately(described, sample) };
    return {
      ...described,
      sharesDraws: true,
      sample,
      async facing(bidder, profiles, random) {
        const delivered = await deliveredAgainst(auction, startSelection, { bidder, profiles }, random);
        return softmaxRule(markets[bidder], delivered, { dropRate, exPost });
      },
    };
  }
  return { ...described, ...sealing, sealCost: cost, open };
}
