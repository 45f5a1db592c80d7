export type { DualProblem } from "./dual-problem";
export { type Matching, type MatchingProblem, maxWeightMatching } from "./max-weight-matching";
export { type SoftmaxAllocation, softmaxAllocation } from "./softmax-allocation";
export { type DemandProblem, softmaxChoices, softmaxDemand } from "./softmax-demand";
export { type DualOptions, type DualProgress, type DualSolution, solveDuals } from "./solve-duals";
export { type VacancyMarket, vacancyMarket } from "./vacancy-market";
