export { type EntryFeeSecret, entryFeeAuction } from "./exact/entry-fee-auction";
export type { EntryFeeTerms } from "./exact/terms";
export { type EntryFeeOptions, learnEntryFee, learnVcgWithReserves } from "./fit/learn-entry-fee";
