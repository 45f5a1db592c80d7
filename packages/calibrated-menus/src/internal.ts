// Plumbing that the other exactbic packages share. It may change in any release.
export { fullBagSizes } from "./exact/options/terms";
export { fillUtilities } from "./exact/options/utilities";
export { requireMargin } from "./fit/shared/checks";
export { demandFor } from "./fit/shared/demand";
