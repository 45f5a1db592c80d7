// Released names that are plumbing. Each is declared anew, since the built types drop a comment on a re-export.
import * as internal from "./internal";

/** @deprecated Meant for the other exactbic packages, which take it from `@exactbic/auctions/internal`. */
export const isBuiltInName = internal.isBuiltInName;
/** @deprecated Meant for the other exactbic packages, which take it from `@exactbic/auctions/internal`. */
export const isDistributionSpec = internal.isDistributionSpec;
