// Plumbing that the other exactbic packages share. It may change in any release.
export { type LpTerms, learnByLp } from "./optimal/learn";
