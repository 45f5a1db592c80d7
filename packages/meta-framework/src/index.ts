export type { ReductionProblem } from "./algorithms/algorithm-2";
export { type ConditionCase, type ConditionReport, checkConditions } from "./conditions/check-conditions";
export type { Condition, ConditionFinding } from "./conditions/finding";
export { type RevenueBoundTerms, revenueLossBound } from "./conditions/revenue-bound";
export * from "./deprecated";
export { type Edges, edgeWeights } from "./edges";
export { clearingPrices } from "./meta-inputs/clearing-prices";
export { closedFormMatch, closedFormPayment } from "./meta-inputs/closed-forms";
export { type EmpiricalAllocation, type Estimate, keepMechanism } from "./meta-inputs/est-mechanism";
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
export { type Offer, offers } from "./offer";
export type { ReductionParameters } from "./parameters";
export { iidInputs } from "./predecessors/iid";
export { type OnlineParameters, type OnlineTerms, onlineAuction } from "./predecessors/online";
export { type VcgTerms, vcgAuction } from "./predecessors/vcg";
export { prepareReduction } from "./prepare-reduction";
export { reductionAuction } from "./reduction-auction";
export type { ReductionTerms } from "./terms";
export type { Family } from "./tuning/family";
export { iidFamily } from "./tuning/iid-family";
export { prepareOnline } from "./tuning/prepare-online";
export { type PracticalReduction, preparePractical } from "./tuning/prepare-practical";
export { prepareVcg } from "./tuning/prepare-vcg";
export type { Objective } from "./tuning/search";
export type { Overrides, PracticalProblem } from "./tuning/sizes";
