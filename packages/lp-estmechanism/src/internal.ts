// Plumbing that the other exactbic packages share. It may change in any release.

export { estimateAllocation } from "./estimate-allocation";
export { type LpTerms, learnByLp } from "./optimal/learn";
