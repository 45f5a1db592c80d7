// Plumbing that the other exactbic packages share. It may change in any release.
export { growTo, kernelLoader } from "./load-kernel";
export { forEachSoftmax, type RowSoftmax } from "./softmax-demand";
