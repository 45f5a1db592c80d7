export { type Answer, type BlackBox, blackBox, countQueries } from "./black-box";
export { bundleSecondPrice, type ClassicalOptions, firstPrice, secondPrice } from "./classical";
export { type Control, checkpoint, type Progress } from "./control";
export { type ExactIncentives, type ExactIncentivesOptions, exactIncentives } from "./exact-incentives";
export {
  addOutcome,
  addRow,
  emptyTable,
  expectedValue,
  type InterimTable,
  prizeCount,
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
  oneByOne,
  type Shape,
} from "./mechanism";
export {
  countUpTo,
  type MyersonTerms,
  myersonAuction,
  myersonTerms,
  type VirtualValues,
} from "./myerson";
export { myersonOdds, myersonPayments, type StepOdds } from "./myerson-odds";
export { mapPools, type Pools, perBidder, poolsFrom } from "./pools";
export { drawProfiles } from "./profiles";
export {
  type FreshRows,
  openOnFreshRows,
  type ReferenceAuction,
  requireReferenceRows,
  withFreshRows,
  withoutReferenceRows,
} from "./reference-auction";
export { enumerateInterim, profileCount, tabulateAgainst, unbiasedOutcomes } from "./tabulate";
export { type TieRule, tieRule } from "./tie-break";
export {
  additive,
  budgetAdditive,
  customValuation,
  kDemand,
  namedValuation,
  unitDemand,
  type Valuation,
} from "./valuation";
