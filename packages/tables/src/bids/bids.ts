import { InputError } from "@exactbic/distributions";
import type { Source } from "../bytes";
import type { Row } from "../grid";
import { cleanName, lackOfName, listNames, nameKey, quote } from "../names";
import type { Listeners, Note } from "../notes";
import { NumberList } from "../number-list";
import type { BidsOptions } from "../options";
import { NumberReader } from "../table/number-reader";
import { openTable, type Table } from "../table/table";
import { type BidColumns, bidColumns } from "./bid-columns";
import { firstRepeat } from "./repeats";
import { type SeatFinder, type Seating, seatFinder } from "./seats";

/** One bidder in one auction, as the file names them. */
export interface BidRow {
  readonly auction: string;
  readonly bidder: string;
  /** Her index among all the seats of the batch, `[auction, bidder]`. */
  readonly seat: number;
}

/** Whole auctions: their bids as `[auction, bidder, item]`, and their rows in the file's order. */
export interface BidBatch {
  readonly bids: Float64Array;
  readonly rows: readonly BidRow[];
}

/** A file of bids, all of which has been checked. */
export interface Bids {
  readonly auctions: number;
  readonly items: readonly string[];
  /** Reads it again. A batch ends at the first point, after `size` auctions, where none is half read. */
  batches(size: number): Iterable<BidBatch>;
  readonly notes: readonly Note[];
}

interface OpenAuction {
  readonly label: string;
  readonly line: number;
  readonly firstSeat: number;
  readonly taken: (string | undefined)[];
  lacking: number;
}

interface GrowingBatch {
  readonly bids: NumberList;
  readonly rows: BidRow[];
}

const UNSET = -1;
const BATCH_AMOUNTS = 2 ** 21;

class BidReader {
  private readonly columns: BidColumns;
  private readonly numbers: NumberReader;
  private readonly itemOf: Map<string, number>;

  constructor(
    private readonly table: Table,
    private readonly seating: Seating,
    private readonly options: BidsOptions,
  ) {
    this.columns = bidColumns(table, seating.items, options);
    this.numbers = new NumberReader(table, this.columns.amounts, {
      advice: "Fill it in, with 0 for no bid",
      choices: [],
    });
    this.itemOf = new Map(seating.items.map((item, index) => [nameKey(item), index]));
  }

  /** Reads the whole file, keeping 8 bytes for each auction. */
  check(): Bids {
    const { count, repeat } = firstRepeat(
      () => this.openedAuctions(),
      ({ label }) => label,
    );
    if (repeat) throw this.tooManyRows(repeat.label, repeat.line);
    return {
      auctions: count,
      items: this.columns.itemNames,
      batches: (size) => this.batches(size),
      notes: this.table.notes.all,
    };
  }

  private *openedAuctions(): Generator<OpenAuction> {
    const opened: OpenAuction[] = [];
    for (const _ of this.batches(1024, (auction) => opened.push(auction))) yield* opened.splice(0);
  }

  private *batches(size: number, onOpen?: (auction: OpenAuction) => void): Generator<BidBatch> {
    const { table, columns, seating, options } = this;
    const findSeat =
      columns.bidder === undefined ? undefined : seatFinder(table, columns.bidder, seating, options.bidderNames);
    const open = new Map<string, OpenAuction>();
    let batch: GrowingBatch = { bids: new NumberList(), rows: [] };
    let lastClosed: string | undefined;
    for (const row of table.rows()) {
      const label = columns.auction === undefined ? "1" : this.label(row, columns.auction);
      if (label === lastClosed) throw this.tooManyRows(label, row.line);
      let auction = open.get(label);
      if (!auction) {
        auction = this.openAuction(label, row.line, batch.bids);
        open.set(label, auction);
        onOpen?.(auction);
      }
      this.enter(row, auction, batch, findSeat);
      if (auction.lacking > 0) continue;
      open.delete(label);
      lastClosed = label;
      const isFull = batch.rows.length >= size * seating.bidders.length || batch.bids.length >= BATCH_AMOUNTS;
      if (open.size > 0 || !isFull) continue;
      yield { bids: batch.bids.values(), rows: batch.rows };
      batch = { bids: new NumberList(), rows: [] };
    }
    const [unfinished] = open.values();
    if (unfinished) throw this.tooFewRows(unfinished, batch.bids.values());
    if (batch.rows.length > 0) yield { bids: batch.bids.values(), rows: batch.rows };
  }

  private openAuction(label: string, line: number, bids: NumberList): OpenAuction {
    const { bidders, items } = this.seating;
    const [firstSeat, lacking] = [bids.length / items.length, bidders.length * items.length];
    for (let amount = 0; amount < lacking; amount++) bids.push(UNSET);
    return { label, line, firstSeat, lacking, taken: bidders.map(() => undefined) };
  }

  /** Seats the row's bidder, and enters her amounts. */
  private enter(row: Row, auction: OpenAuction, { bids, rows }: GrowingBatch, findSeat?: SeatFinder): void {
    const { columns, seating, options } = this;
    const { label, firstSeat, taken } = auction;
    const named = columns.bidder === undefined ? undefined : this.label(row, columns.bidder);
    const seat = findSeat && named ? findSeat(named, taken) : taken.indexOf(undefined);
    if (typeof seat === "string") this.table.refuse(row, columns.bidder ?? 0, seat);
    const bidder = named ?? (options.bidderNames ?? seating.bidders)[seat];
    if (taken[seat] === undefined) rows.push({ auction: label, bidder, seat: firstSeat + seat });
    taken[seat] = bidder;
    auction.lacking -= this.fill(row, bids, (firstSeat + seat) * seating.items.length, bidder, label);
  }

  /** Puts the row's amounts into the bid at `start`, and returns how many they are. */
  private fill(row: Row, bids: NumberList, start: number, bidder: string, auction: string): number {
    const { item, amounts } = this.columns;
    const first = start + (item === undefined ? 0 : this.itemIn(row, item));
    if (bids.at(first) !== UNSET) {
      const fault = `bidder ${quote(bidder)} has already bid${this.inAuction(auction)}`;
      const fix = this.columns.auction === undefined ? 'For several auctions, add a column "auction"' : "Keep one bid";
      this.table.refuse(row, this.columns.bidder ?? 0, `${fault}. ${fix}`);
    }
    for (let index = 0; index < amounts.length; index++)
      bids.set(first + index, this.numbers.read(row, amounts[index]));
    return amounts.length;
  }

  private itemIn(row: Row, column: number): number {
    const cell = row.cell(column);
    const fault = (): string => `there is no item ${quote(cell)}. Use ${listNames(this.seating.items)}`;
    return this.itemOf.get(nameKey(cell)) ?? this.table.refuse(row, column, fault());
  }

  /** A spreadsheet may have turned the label 2 into 2.0. */
  private label(row: Row, column: number): string {
    const label = cleanName(row.cell(column));
    const lack = lackOfName(label);
    if (lack) this.table.refuse(row, column, `${lack}. Fill it in on every row`);
    return /^\d+[.,]0{1,2}$|^\d(\.\d+)?E\+\d+$/i.test(label) ? String(Number(label.replace(",", "."))) : label;
  }

  private inAuction(label: string): string {
    return this.columns.auction === undefined ? "" : ` in auction ${quote(label)}`;
  }

  private tooManyRows(label: string, line: number): InputError {
    const count = this.seating.bidders.length;
    return new InputError(
      `${this.table.place(line)}: one bid too many${this.inAuction(label)}, as the auction is for ${count} bidders. ` +
        'Remove it, or tell several auctions apart in a column "auction".',
    );
  }

  private tooFewRows({ label, line, taken, firstSeat }: OpenAuction, bids: Float64Array): InputError {
    const { items } = this.seating;
    const present = taken.filter((name) => name !== undefined);
    const gap = bids.indexOf(UNSET, firstSeat * items.length) - firstSeat * items.length;
    const fault =
      present.length < taken.length
        ? `the auction is for ${taken.length} bidders, and only ${listNames(present)} bid`
        : `bidder ${quote(present[Math.floor(gap / items.length)])} has no bid on ${quote(items[gap % items.length])}`;
    return new InputError(
      `${this.table.place(line)}: ${fault}${this.inAuction(label)}. Add the rest, with 0 for no bid.`,
    );
  }
}

/** Checks a whole table of bids, so that no auction is run before a fault is found. */
export async function readBids(source: Source, seating: Seating, options: BidsOptions & Listeners = {}): Promise<Bids> {
  const table = await openTable(source, { ...options, items: seating.items.length });
  return new BidReader(table, seating, options).check();
}
