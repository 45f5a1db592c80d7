import type { Source } from "../bytes";
import type { Listeners, Note } from "../notes";
import type { BidsOptions } from "../options";
import { openTable } from "../table/table";
import type { BidBatch } from "./batch";
import { BidReader } from "./bid-reader";
import type { Seating } from "./seats";

/** A table of bids, all of which has been checked. */
export interface Bids {
  readonly auctions: number;
  /** For each number of bidders that occurs, how many auctions have it. */
  readonly turnouts: ReadonlyMap<number, number>;
  readonly items: readonly string[];
  readonly notes: readonly Note[];
  /** Reads it again. A batch ends at the first point, after about `size` auctions, where none is half read. */
  batches(size: number): Iterable<BidBatch>;
}

/** Checks a whole table of bids, so that no auction is run before a fault is found. */
export async function readBids(source: Source, seating: Seating, options: BidsOptions & Listeners = {}): Promise<Bids> {
  const table = await openTable(source, { ...options, items: seating.items.length });
  const reader = new BidReader(table, seating, options);
  const turnouts = new Map<number, number>();
  let auctions = 0;
  for (const batch of reader.batches(256)) {
    for (const seats of batch.turnouts) turnouts.set(seats, (turnouts.get(seats) ?? 0) + 1);
    auctions += batch.turnouts.length;
  }
  return {
    auctions,
    turnouts,
    items: reader.columns.itemNames,
    notes: table.notes.all,
    batches: (size) => reader.batches(size),
  };
}
