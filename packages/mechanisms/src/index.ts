export { type BlackBox, blackBox, countQueries } from "./black-box";
export type { Answer } from "./checked-answer";
export { bundleSecondPrice, type ClassicalOptions, firstPrice, secondPrice } from "./classical";
export { type Control, checkpoint, type Progress } from "./control";
export * from "./deprecated";
export { type ExactIncentives, type ExactIncentivesOptions, exactIncentives } from "./exact-incentives";
export {
  expectedValue,
  type InterimTable,
  prizeValues,
} from "./interim-table";
export {
  auctionCount,
  emptyOutcomes,
  entriesOf,
  type Guarantees,
  hasLottery,
  hasValueLottery,
  type InterimRule,
  type LotteryMechanism,
  type Mechanism,
  type Outcomes,
  type Shape,
} from "./mechanism";
export { type MyersonTerms, myersonAuction } from "./myerson";
export { myersonTerms } from "./myerson-terms";
export { mapPools, type Pools, perBidder, poolsFrom } from "./pools";
export { type ProfileAnswer, type ProfileAuction, type ProfileLottery, profileMechanism } from "./profile-mechanism";
export { drawProfiles } from "./profiles";
export {
  type FreshRows,
  openOnFreshRows,
  type ReferenceAuction,
  withFreshRows,
} from "./reference-auction";
export { enumerateInterim, tabulateAgainst } from "./tabulate";
export {
  additive,
  budgetAdditive,
  customValuation,
  kDemand,
  namedValuation,
  unitDemand,
  type Valuation,
} from "./valuation";
export type { VirtualValues } from "./virtual-values";
