// Plumbing for the other exactbic packages. Any release may change it.
export { expectedOutcome, simulatedAuction, typicalFees } from "./estimates";
export { MOST_BIDDERS_WITH_WINNER_COST, requireSupply } from "./exact/terms";
export { gainFromBag } from "./fit/learn-entry-fee";
