import { InputError, option, type Random, type Rows, rowCount } from "@exactbic/distributions";
import type { InterimRule, Mechanism, ReferenceAuction } from "@exactbic/mechanisms";
import { addRow, emptyTable } from "@exactbic/mechanisms/internal";
import { algorithmTwo, type Reduction } from "../algorithms/algorithm-2";
import { type Delivered, deliveredAgainst, softmaxRule } from "../interim-rule";
import { implicitPayment } from "../meta-inputs/races";
import type { MarketRules } from "../meta-inputs/types";
import type { ReductionParameters } from "../parameters";
import { openTerms, separately } from "../reduction-auction";
import { noSharing, rowShares } from "../row-shares";
import { describeReduction } from "../surrogate-auction";
import type { BidderTerms } from "../terms";
import { onlineCost } from "./online-cost";
import { onlineSeating, type Seating, type SeatingParameters, tableRows } from "./online-seating";

/** The parameters of the online reduction. They move revenue or welfare, and never exactness. */
export interface OnlineParameters
  extends SeatingParameters,
    Pick<ReductionParameters, "temperature" | "edgeSamples" | "raceRange" | "raceVariance"> {
  /** β. For welfare it is 1, so that a weight is a value. */
  readonly discount: number;
  /** Whether a replica may take a surrogate's dummy: true for revenue. Without dummies, β must be 1. */
  readonly dummies: boolean;
}

export interface OnlineTerms {
  readonly parameters: OnlineParameters;
  /** `prices` are typical ones, from training rows. The real ones follow from the secret reference rows. */
  readonly bidders: readonly Omit<BidderTerms<unknown>, "state">[];
  readonly poolOf: readonly number[];
}

/** The rules of every market of the online reduction. */
export function onlineRules({ dummies }: Pick<OnlineParameters, "dummies">): MarketRules {
  return { dummies, rebate: false, clippedRaces: true };
}

/** `facing` averages her outcome over this many positions, evenly spaced from a random start. */
const POSITIONS_AVERAGED = 8;

async function onlineRule(
  seating: Seating,
  replicas: number,
  delivered: Delivered,
  start: number,
): Promise<InterimRule> {
  const rules: InterimRule[] = [];
  for (let step = 0; step < POSITIONS_AVERAGED; step++) {
    const market = await seating.marketAt(Math.floor((start + step * replicas) / POSITIONS_AVERAGED));
    const table = tableRows(delivered.table, market.open);
    rules.push(softmaxRule(market, { ...delivered, table }, { dropRate: 0, exPost: true }));
  }
  const { valuation } = (await seating.marketAt(0)).edges;
  return (reports) => {
    const mean = emptyTable(valuation, reports.items, rowCount(reports));
    for (const outcomes of rules.map((rule) => rule(reports))) {
      for (let row = 0; row < rowCount(reports); row++) addRow(mean, row, outcomes, row, 1 / rules.length);
    }
    return mean;
  };
}

function requireOnline({ priceScale, learningRate, dummies, discount }: OnlineParameters): void {
  if (![priceScale, learningRate].every((value) => value >= 0 && value < Infinity)) {
    throw new InputError("The online reduction's price scale and learning rate must be finite, and zero or more.");
  }
  if (!dummies && discount !== 1) throw new InputError(`Without dummies ${option("discount")} must be 1.`);
}

/**
 * The exact reduction before the paper's (Section 3.2): Algorithm 2, with `onlineSeating` in place of Algorithm 1. With
 * enumerated weights it charges by Algorithm 3, and the auctions of one `sample` call share their replicas' picks.
 * Otherwise it races, and charges by Algorithm 10.
 */
export function onlineAuction(terms: OnlineTerms, base: Mechanism): ReferenceAuction<readonly Rows[]> {
  const { parameters, poolOf } = terms;
  requireOnline(parameters);
  const { auction, markets } = openTerms(
    {
      ...terms,
      estimate: { flag: true },
      parameters: { ...parameters, ...onlineRules(parameters), referenceRows: parameters.replicas - 1, dropRate: 0 },
    },
    base,
  );
  const exPost = parameters.edgeSamples === undefined;
  const described = describeReduction("online replica-surrogate matching", auction, { exPost });
  const { perBidder, ...sealing } = rowShares(noSharing(poolOf), parameters.replicas - 1, auction.items);
  const cost = onlineCost(markets, parameters);

  function open(secret: readonly Rows[]): Mechanism {
    const replicas = perBidder(secret);
    const seat = (bidder: number, random: Random) =>
      onlineSeating(markets[bidder], parameters, replicas[bidder], random);
    const startSelection: Reduction["startSelection"] = async (bidder, random) => seat(bidder, random).select;
    const reduction = { auction, flag: true, startSelection, exPost, payment: implicitPayment };
    const sample: Mechanism["sample"] = (bids, random) => algorithmTwo(reduction, bids, random);
    if (!exPost) return { ...described, auctionCost: cost, sample: separately(described, sample) };
    return {
      ...described,
      sharesDraws: true,
      sample,
      async facing(bidder, profiles, random) {
        const delivered = await deliveredAgainst(auction, startSelection, { bidder, profiles }, random);
        return onlineRule(seat(bidder, random), parameters.replicas, delivered, random.integer(parameters.replicas));
      },
    };
  }
  return { ...described, ...sealing, sealCost: cost, open };
}
