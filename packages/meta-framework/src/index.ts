export { worthUnit } from "./algorithms/phase-two";
export { type ConditionCase, type ConditionReport, checkConditions } from "./conditions/check-conditions";
export type { Condition, ConditionFinding } from "./conditions/finding";
export { type RevenueBoundTerms, revenueLossBound } from "./conditions/revenue-bound";
export { type Edges, edgeWeights } from "./edges";
export { clearingPrices } from "./meta-inputs/clearing-prices";
export { closedFormMatch, closedFormPayment } from "./meta-inputs/closed-forms";
export { type EmpiricalAllocation, type Estimate, empiricalInterim, keepMechanism } from "./meta-inputs/est-mechanism";
export { implicitPayment, raceMatch } from "./meta-inputs/races";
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
} from "./meta-inputs/types";
export { exPostPayment, type Offer, offers } from "./offer";
export type { ReductionParameters } from "./parameters";
export { iidFamily, iidInputs } from "./predecessors/iid";
export { type VcgTerms, vcgAuction } from "./predecessors/vcg";
export { prepareReduction, type ReductionProblem, type ReductionTerms } from "./prepare-reduction";
export { reductionAuction } from "./reduction-auction";
export type { Family } from "./tuning/family";
export { type PracticalReduction, preparePractical } from "./tuning/prepare-practical";
export { prepareVcg } from "./tuning/prepare-vcg";
export type { Overrides, PracticalProblem } from "./tuning/sizes";
