// Plumbing that the other exactbic packages share. It may change in any release.
export { expectedClippedSamples } from "./clipped-race";
