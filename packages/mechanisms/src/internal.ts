// Plumbing that the other exactbic packages share. It may change in any release.
export { describeProfile } from "./describe-profile";
export { addOutcome, addRow, emptyTable, prizeCount } from "./interim-table";
export { oneByOne } from "./mechanism";
export { countUpTo } from "./myerson";
export { myersonOdds, myersonPayments, type StepOdds } from "./myerson-odds";
export { overBatches } from "./profile-mechanism";
export { zipProfiles } from "./profiles";
export { requireReferenceRows, withoutReferenceRows } from "./reference-auction";
export { profileCount, unbiasedOutcomes } from "./tabulate";
export { type TieRule, tieRule } from "./tie-break";
