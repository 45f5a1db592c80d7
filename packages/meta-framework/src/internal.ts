// Plumbing that the other exactbic packages share. It may change in any release.
export { exPostPayment, worthUnit } from "./algorithms/algorithm-3";
export { empiricalInterim } from "./meta-inputs/est-mechanism";
export { onlineRules } from "./predecessors/online";
export { neededDropRate } from "./tuning/demand-forecast";
