// Plumbing for the other exactbic packages. Any release may change it.
export { type Fingerprint, fingerprint, inCanonicalOrder } from "./fingerprint";
export { allSamples, shuffledColumns, shuffledRows } from "./split";
