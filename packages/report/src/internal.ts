// Plumbing for the command line and the playground. Any release may change it.
export { simpleName } from "./audit/earnings";
export { namesOf } from "./audit/findings";
export { mapFigures } from "./audit/maps";
export { formatNumber, isFigure, moneyFormat, withError } from "./figures";
export { MAP_STYLE } from "./page/style";
export { offerSections } from "./terms/offer";
