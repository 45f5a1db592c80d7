import { entriesOf, type Shape } from "./mechanism";

/** The bids of one auction of a batch, for a message: `[[0.9, 0.1], [0.4, 0.7]]`. */
export function describeProfile(shape: Shape, bids: Float64Array, auction: number): string {
  const bidOf = (bidder: number): string =>
    `[${Array.from(entriesOf(shape, bids, auction, bidder), (bid) => Number(bid.toPrecision(6))).join(", ")}]`;
  return `[${Array.from({ length: shape.bidders }, (_, bidder) => bidOf(bidder)).join(", ")}]`;
}
