export type { BidBatch, BidRow } from "./bids/batch";
export { type Bids, readBids } from "./bids/bids";
export type { Seating } from "./bids/seats";
export type { Bytes, Source } from "./bytes";
export { type Choice, ChoiceError } from "./choices";
export type { Listeners, Note } from "./notes";
export type { BidsOptions, TableOptions, ValuesOptions } from "./options";
export { readValues, type ValuesTable } from "./values/values";
