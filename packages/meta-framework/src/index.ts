export { clearingPrices } from "./clearing-prices";
export { closedFormMatch, closedFormPayment } from "./closed-forms";
export { type ConditionCase, type ConditionReport, checkConditions } from "./conditions/check-conditions";
export type { Condition, ConditionFinding } from "./conditions/finding";
export { type Edges, edgeWeights } from "./edges";
export { type EmpiricalAllocation, type Estimate, empiricalInterim, keepMechanism } from "./estimate";
export type { Family } from "./family";
export { iidFamily, iidInputs } from "./iid";
export type {
  ComputePrices,
  DrawReplicas,
  DrawSurrogates,
  EstMechanism,
  Market,
  Match,
  MetaInputs,
  Payment,
  Preprocess,
  RunInputs,
} from "./meta-inputs";
export { exPostPayment, type Offer, offers } from "./offer";
export type { ReductionParameters } from "./parameters";
export { worthUnit } from "./phase-two";
export { type PracticalReduction, preparePractical } from "./practical";
export type { Overrides, PracticalProblem } from "./practical-sizes";
export { prepareReduction, type ReductionProblem, type ReductionTerms } from "./prepare";
export { implicitPayment, raceMatch } from "./races";
export { reductionAuction } from "./reduction-auction";
export { type RevenueBoundTerms, revenueLossBound } from "./revenue-bound";
export { type VcgTerms, vcgAuction } from "./vcg-auction";
export { prepareVcg } from "./vcg-prepare";
