// Plumbing for the other exactbic packages. Any release may change it.
export { type Fingerprint, fingerprint, inCanonicalOrder } from "./fingerprint";
export { requireWholeNumber } from "./input-error";
export { withoutOutlier } from "./outlier";
export { indicesUpTo, requireValues, zipColumns } from "./rows";
export { allSamples, shuffledColumns, shuffledRows } from "./split";
export { productPoints, sortedColumn } from "./training";
