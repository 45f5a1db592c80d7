import { NumberList } from "../number-list";

/** One bidder in one auction, as the table names them. */
export interface BidRow {
  readonly auction: string;
  readonly bidder: string;
  /** Her index among the seats of all the batch's auctions. */
  readonly seat: number;
}

/** Whole auctions. */
export interface BidBatch {
  /** The number of seats in each auction. */
  readonly turnouts: readonly number[];
  /** `[seat, item]`, auction after auction. */
  readonly bids: Float64Array;
  /** In the table's order. */
  readonly rows: readonly BidRow[];
}

/** A bidder whose auction is still being read. Her `seat` is within that auction, and -1 while she has none. */
export interface Entrant {
  readonly auction: string;
  readonly bidder: string;
  readonly key: string;
  readonly line: number;
  /** Where her amounts start. */
  readonly start: number;
  seat: number;
}

export interface OpenAuction {
  readonly label: string;
  readonly line: number;
  readonly entrants: Entrant[];
  /** The key of the bidder in each of the auction's own seats. */
  readonly taken: (string | undefined)[];
  /** Known once its last row is read. */
  seats: number;
}

/** An amount that no row has given yet. */
export const UNSET = -1;

/** Holds bids in the order of the rows, until every auction among them is whole. */
export class GrowingBatch {
  readonly auctions: OpenAuction[] = [];
  readonly entrants: Entrant[] = [];
  readonly amounts = new NumberList();

  constructor(private readonly items: number) {}

  open(label: string, line: number, seats: number): OpenAuction {
    const auction = { label, line, entrants: [], taken: new Array<undefined>(seats).fill(undefined), seats };
    this.auctions.push(auction);
    return auction;
  }

  admit(auction: OpenAuction, bidder: string, key: string, line: number, seat: number): Entrant {
    const entrant = { auction: auction.label, bidder, key, line, seat, start: this.amounts.length };
    for (let item = 0; item < this.items; item++) this.amounts.push(UNSET);
    if (seat >= 0 && seat < auction.taken.length) auction.taken[seat] = key;
    auction.entrants.push(entrant);
    this.entrants.push(entrant);
    return entrant;
  }

  /** Puts each bid in its seat. What is still unset, and a seat that nobody took, is 0. */
  finish(): BidBatch {
    const { items, amounts } = this;
    const turnouts = this.auctions.map(({ seats }) => seats);
    const bids = new Float64Array(items * turnouts.reduce((sum, seats) => sum + seats, 0));
    let firstSeat = 0;
    for (const { entrants, seats } of this.auctions) {
      for (const entrant of entrants) {
        entrant.seat += firstSeat;
        for (let item = 0; item < items; item++)
          bids[entrant.seat * items + item] = Math.max(0, amounts.at(entrant.start + item));
      }
      firstSeat += seats;
    }
    return { turnouts, bids, rows: this.entrants };
  }
}
