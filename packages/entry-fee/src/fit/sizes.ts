import type { Pools, Valuation } from "@exactbic/mechanisms";
import { auctionOperations, menuOperations } from "../exact/operations";
import { largestBag } from "../exact/rings";
import { MOST_BIDDERS_WITH_WINNER_COST } from "../exact/terms";
import { entryFeeDefaults } from "./defaults";
import type { SimulationSize } from "./simulation";

export interface Setting {
  readonly bidders: Pools<unknown>;
  readonly units: readonly number[];
  readonly valuation: Valuation;
}

/** Choosing a fee costs about this many multiply-adds for each type. */
const FEE_OPERATIONS = 6;

function profileOperations({ bidders, units, valuation }: Setting, winnerCost: boolean): number {
  const { menu, response } = menuOperations({ bidders: bidders.poolOf.length, units, winnerCost }, valuation);
  return menu + entryFeeDefaults.feeTypes.fewest * (response + FEE_OPERATIONS);
}

/** Whether the search can afford a cost for winners. For a lone bidder it would only be another fee. */
export function affordsWinnerCost(setting: Setting): boolean {
  const { fewestProfiles, workWithWinnerCost } = entryFeeDefaults;
  const bidders = setting.bidders.poolOf.length;
  const work = fewestProfiles * profileOperations(setting, true);
  return bidders > 1 && bidders <= MOST_BIDDERS_WITH_WINNER_COST && work <= workWithWinnerCost;
}

/** The search judges many small bags, each on types of its own, since one large bag would take as long and tell less. */
export function simulationSize(setting: Setting, winnerCost: boolean, bagSize: number, effort: number): SimulationSize {
  const { fewestProfiles, workOfEstimate, feeTypes, syntheticTypes } = entryFeeDefaults;
  return {
    profiles: Math.max(fewestProfiles, (effort * workOfEstimate) / profileOperations(setting, winnerCost)),
    bagSize: Math.min(bagSize, entryFeeDefaults.bagSize.fewest),
    typesPerBag: feeTypes.fewest,
    syntheticTypes: Math.max(
      feeTypes.most,
      Math.ceil((syntheticTypes * Math.min(1, effort)) / setting.bidders.pools.length),
    ),
  };
}

/** The types and the bag of the running auction. Without `referenceCounts` the bag is the real rivals alone. */
export function auctionSize(
  { bidders, units, valuation }: Setting,
  winnerCost: boolean,
  effort: number,
  referenceCounts?: readonly number[],
): { types: number; bagSize: number } {
  const { feeTypes, bagSize: bags, workOfAuction, syntheticTypes } = entryFeeDefaults;
  const count = bidders.poolOf.length;
  const bagOf = (wanted: number): number =>
    referenceCounts ? largestBag(bidders, referenceCounts, Math.max(wanted, count)) : 1;
  const most = Math.max(bags.fewest, Math.round(bags.most * Math.min(1, effort)));
  const size = { types: count > 1 ? feeTypes.most : syntheticTypes, bagSize: bagOf(most) };
  const isDear = (): boolean =>
    auctionOperations({ bidders: count, units, winnerCost, ...size }, valuation).auction > workOfAuction;
  while (size.types > feeTypes.fewest && isDear()) size.types /= 2;
  for (let wanted = most >> 1; wanted >= bags.fewest && isDear(); wanted >>= 1) size.bagSize = bagOf(wanted);
  return size;
}
