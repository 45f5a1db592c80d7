// Released names that are plumbing. Each is declared anew, since the built types drop a comment on a re-export.
import * as internal from "./internal";

/** @deprecated Meant for the other exactbic packages, which take it from `@exactbic/distributions/internal`. */
export const indicesUpTo = internal.indicesUpTo;
/** @deprecated Meant for the other exactbic packages, which take it from `@exactbic/distributions/internal`. */
export const productPoints = internal.productPoints;
/** @deprecated Meant for the other exactbic packages, which take it from `@exactbic/distributions/internal`. */
export const requireValues = internal.requireValues;
/** @deprecated Meant for the other exactbic packages, which take it from `@exactbic/distributions/internal`. */
export const requireWholeNumber = internal.requireWholeNumber;
/** @deprecated Meant for the other exactbic packages, which take it from `@exactbic/distributions/internal`. */
export const sortedColumn = internal.sortedColumn;
/** @deprecated Meant for the other exactbic packages, which take it from `@exactbic/distributions/internal`. */
export const zipColumns = internal.zipColumns;
