// Plumbing for the other exactbic packages. Any release may change it.
export { isBuiltInName } from "./built-in";
export { isDistributionSpec } from "./distribution-spec";
export { itemNamesIn, packValues } from "./given-values";
export { readPublicTerms, wasPreparedFrom } from "./public-terms";
export { randomFor } from "./seed";
