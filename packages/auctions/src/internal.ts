// Plumbing for the other exactbic packages. Any release may change it.
export { isBuiltInName } from "./built-in";
export { isDistributionSpec } from "./distribution-spec";
export { randomFor } from "./seed";
