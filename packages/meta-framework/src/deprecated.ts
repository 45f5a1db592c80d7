// Released names that are plumbing. They stay for the programs that import them.
import * as internal from "./internal";

/** @deprecated Plumbing, which has moved to `@exactbic/meta-framework/internal`. */
export const empiricalInterim: typeof internal.empiricalInterim = internal.empiricalInterim;
/** @deprecated Plumbing, which has moved to `@exactbic/meta-framework/internal`. */
export const exPostPayment: typeof internal.exPostPayment = internal.exPostPayment;
/** @deprecated Plumbing, which has moved to `@exactbic/meta-framework/internal`. */
export const worthUnit: typeof internal.worthUnit = internal.worthUnit;
