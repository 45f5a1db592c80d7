// Released names that are plumbing. Each is declared anew, since the built types drop a comment on a re-export.
import * as internal from "./internal";

/** @deprecated Meant for the other exactbic packages, which take it from `@exactbic/mechanisms/internal`. */
export const addOutcome = internal.addOutcome;
/** @deprecated Meant for the other exactbic packages, which take it from `@exactbic/mechanisms/internal`. */
export const addRow = internal.addRow;
/** @deprecated Meant for the other exactbic packages, which take it from `@exactbic/mechanisms/internal`. */
export const countUpTo = internal.countUpTo;
/** @deprecated Meant for the other exactbic packages, which take it from `@exactbic/mechanisms/internal`. */
export const emptyTable = internal.emptyTable;
/** @deprecated Meant for the other exactbic packages, which take it from `@exactbic/mechanisms/internal`. */
export const myersonOdds = internal.myersonOdds;
/** @deprecated Meant for the other exactbic packages, which take it from `@exactbic/mechanisms/internal`. */
export const myersonPayments = internal.myersonPayments;
/** @deprecated Meant for the other exactbic packages, which take it from `@exactbic/mechanisms/internal`. */
export const oneByOne = internal.oneByOne;
/** @deprecated Meant for the other exactbic packages, which take it from `@exactbic/mechanisms/internal`. */
export const prizeCount = internal.prizeCount;
/** @deprecated Meant for the other exactbic packages, which take it from `@exactbic/mechanisms/internal`. */
export const profileCount = internal.profileCount;
/** @deprecated Meant for the other exactbic packages, which take it from `@exactbic/mechanisms/internal`. */
export const requireReferenceRows = internal.requireReferenceRows;
/** @deprecated Meant for the other exactbic packages, which take it from `@exactbic/mechanisms/internal`. */
export const tieRule = internal.tieRule;
/** @deprecated Meant for the other exactbic packages, which take it from `@exactbic/mechanisms/internal`. */
export const unbiasedOutcomes = internal.unbiasedOutcomes;
/** @deprecated Meant for the other exactbic packages, which take it from `@exactbic/mechanisms/internal`. */
export const withoutReferenceRows = internal.withoutReferenceRows;
/** @deprecated Meant for the other exactbic packages, which take it from `@exactbic/mechanisms/internal`. */
export type StepOdds = internal.StepOdds;
/** @deprecated Meant for the other exactbic packages, which take it from `@exactbic/mechanisms/internal`. */
export type TieRule = internal.TieRule;
