// Plumbing that the other exactbic packages share. It may change in any release.

export { checkedBase } from "./checked-base";
export { countUpTo } from "./count-up-to";
export { describeProfile } from "./describe-profile";
export { addOutcome, addRow, addSingleItems, emptyTable, prizeCount } from "./interim-table";
export { unbiasedAllocation } from "./lottery";
export { trimAllocation, withMostItems } from "./matchings";
export { isAdditiveOn, oneByOne } from "./mechanism";
export { myersonOdds, myersonPayments, type StepOdds } from "./myerson-odds";
export { overBatches } from "./profile-mechanism";
export { zipProfiles } from "./profiles";
export { requireReferenceRows, withoutReferenceRows } from "./reference-auction";
export { withRememberedLottery } from "./remembered-lottery";
export { decimalsOfStep, roundPayments } from "./round-payments";
export { profileCount, unbiasedOutcomes } from "./tabulate";
export { type TieRule, tieRule } from "./tie-break";
export { demandOf } from "./valuation";
