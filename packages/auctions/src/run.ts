import { InputError } from "@exactbic/distributions";
import { entriesOf, type Mechanism, type ReferenceAuction } from "@exactbic/mechanisms";
import { roundPayments } from "@exactbic/mechanisms/internal";
import { type PlainRow, type PlainTable, packTable } from "./plain-table";
import type { Names } from "./section";
import { randomFor, type Seed } from "./seed";

/** The bids of one auction: a row for each bidder, in a list or under her name. */
export type AuctionBids = PlainTable | Readonly<Record<string, PlainRow>>;

export interface RunOptions {
  /** Makes the outcome reproducible. Default: secure randomness. */
  readonly seed?: Seed;
  /** A step such as 0.01. Each payment is rounded to it at random and without bias, so incentives are unchanged. */
  readonly roundTo?: number;
}

/** What one bidder gets and pays. */
export interface BidderResult {
  readonly bidder: string;
  /** The names of her items. */
  readonly won: string[];
  readonly payment: number;
}

interface Runnable {
  readonly names: Names;
  readonly design: ReferenceAuction;
  forTurnout(bidders: number): Mechanism;
}

function labelled(bids: AuctionBids, names: readonly string[]): [string, PlainRow][] {
  if (Array.isArray(bids)) {
    return Array.from(bids, (row, place) => [bids.length === names.length ? names[place] : `${place + 1}`, row]);
  }
  if (typeof bids === "object" && bids !== null && !ArrayBuffer.isView(bids)) return Object.entries(bids);
  throw new InputError(
    "Give the bids as a row for each bidder, such as [[20, 150], [35, 0]] or { Ann: [20, 150], … }.",
  );
}

/** The bidders in the order of the auction's places. Bidders who are alike may take any place. */
function seated(given: readonly string[], { names, design }: Runnable): readonly string[] {
  if (given.length !== names.bidders.length) return given;
  const stranger = given.find((name) => !names.bidders.includes(name));
  if (stranger === undefined) return names.bidders;
  if (design.referenceRows.pools.length === 1) return given;
  throw new InputError(
    `There is no bidder "${stranger}". The bidders' values differ, so name them ${names.bidders.join(", ")}, or give a list in that order.`,
  );
}

/** Runs one auction. The results are in the order of the bids. */
export async function runAuction(
  auction: Runnable,
  bids: AuctionBids,
  { seed, roundTo }: RunOptions = {},
): Promise<BidderResult[]> {
  const rows = new Map(labelled(bids, auction.names.bidders));
  const mechanism = auction.forTurnout(rows.size);
  const seats = seated([...rows.keys()], auction);
  const table = seats.map((bidder) => rows.get(bidder) as PlainRow);
  const { values } = packTable(table, (seat) => `The bid of bidder ${seats[seat]}`, auction.names.items);
  const random = randomFor(seed);
  const { allocation, payments: exact } = await mechanism.sample(values, random.stream("run"));
  const payments = roundTo === undefined ? exact : roundPayments(exact, roundTo, random.stream("round"));
  return [...rows.keys()].map((bidder) => {
    const seat = seats.indexOf(bidder);
    const got = entriesOf(mechanism, allocation, 0, seat);
    return { bidder, won: auction.names.items.filter((_, item) => got[item] > 0), payment: payments[seat] };
  });
}
