import { InputError, option } from "@exactbic/distributions";
import { ChoiceError } from "../choices";
import type { Row } from "../grid";
import { LIMITS } from "../limits";
import { cleanName, isDigits, lackOfName, listNames, nameKey, quote } from "../names";
import type { BidsOptions } from "../options";
import { type GapTest, gapTest } from "../table/missing";
import { NumberReader } from "../table/number-reader";
import { summaryLabel } from "../table/summary-labels";
import type { Table } from "../table/table";
import { scatteredAuctions } from "./auction-ends";
import { type BidBatch, type Entrant, GrowingBatch, type OpenAuction, UNSET } from "./batch";
import { type BidColumns, bidColumns } from "./bid-columns";
import { type SeatFinder, type Seating, seatFinder } from "./seats";

const BATCH_AMOUNTS = 2 ** 21;
const IF_MISSING = {
  advice: `Fill it in, with 0 for no bid, or give ${option("absentAsZero")}`,
  choices: [{ label: "A missing bid is 0", options: { absentAsZero: true } }],
};
const SEVERAL_AUCTIONS = `If these are several auctions, add a column "auction", or name it with ${option("auctionColumn")}`;

/** Gathers the rows of a table into auctions, and seats their bidders. */
export class BidReader {
  readonly columns: BidColumns;
  private readonly numbers: NumberReader;
  private readonly isGap?: GapTest;
  private readonly itemOf: Map<string, number>;
  private readonly lastLines: ReadonlyMap<string, number>;
  private firstLoneLine?: number;

  constructor(
    private readonly table: Table,
    private readonly seating: Seating,
    private readonly options: BidsOptions,
  ) {
    this.columns = bidColumns(table, seating.items, options);
    this.numbers = new NumberReader(table, this.columns.amounts, IF_MISSING);
    if (options.absentAsZero || options.missing) this.isGap = gapTest(options.missing);
    this.itemOf = new Map(seating.items.map((item, index) => [nameKey(item), index]));
    this.lastLines = scatteredAuctions(table.rows(), (row) => nameKey(this.auctionLabel(row)));
  }

  *batches(size: number): Generator<BidBatch> {
    const { table, columns, seating, options } = this;
    const findSeat =
      columns.bidder === undefined ? undefined : seatFinder(table, columns.bidder, seating, options.bidderNames);
    // The auctions that have more rows further down.
    const waiting = new Map<string, OpenAuction>();
    let batch = new GrowingBatch(seating.items.length);
    let [auction, currentKey]: [OpenAuction?, string?] = [];
    for (const row of table.rows()) {
      const label = this.auctionLabel(row);
      const key = nameKey(label);
      if (!auction || key !== currentKey) {
        if (auction && currentKey !== undefined) {
          if (row.line < (this.lastLines.get(currentKey) ?? 0)) waiting.set(currentKey, auction);
          else this.close(auction, batch);
        }
        if (
          waiting.size === 0 &&
          (batch.entrants.length >= size * seating.bidders.length || batch.amounts.length >= BATCH_AMOUNTS)
        ) {
          yield batch.finish();
          batch = new GrowingBatch(seating.items.length);
        }
        auction = (waiting.size > 0 && waiting.get(key)) || batch.open(label, row.line, seating.bidders.length);
        currentKey = key;
        if (waiting.size > 0) waiting.delete(key);
      }
      this.fill(row, this.entrant(row, auction, batch, findSeat), batch);
    }
    if (!auction) throw new InputError(`${table.name} has no bids. Give a row for each bidder.`);
    this.close(auction, batch);
    yield batch.finish();
  }

  /** The row's bidder, who is admitted to the auction if she is new to it. */
  private entrant(row: Row, auction: OpenAuction, batch: GrowingBatch, findSeat?: SeatFinder): Entrant {
    const { table, columns, seating, options } = this;
    const { entrants, taken } = auction;
    const usual = (options.bidderNames ?? seating.bidders)[entrants.length] ?? `${entrants.length + 1}`;
    const bidder = columns.bidder === undefined ? usual : this.label(row, columns.bidder);
    const key = nameKey(bidder);
    const seat = findSeat ? findSeat(bidder, taken) : entrants.length;
    const known = findSeat && entrants.find((each) => each.key === key || each.seat === seat);
    if (known) return known;
    if (!seating.anyTurnout && entrants.length === taken.length)
      throw this.otherTurnout(
        row.line,
        taken.length + 1,
        `one bid too many${this.inAuction(auction.label)}`,
        SEVERAL_AUCTIONS,
      );
    if (entrants.length === LIMITS.bidders)
      table.refuse(row, columns.bidder ?? 0, `an auction has at most ${LIMITS.bidders} bidders. ${SEVERAL_AUCTIONS}`);
    if (typeof seat === "string" && (!seating.anyTurnout || options.bidderNames))
      table.refuse(row, columns.bidder ?? 0, seat);
    if (seating.anyTurnout && !isDigits(bidder) && summaryLabel(bidder) === "sure")
      table.notes.warn(`${table.name}: took ${quote(bidder)} as a bidder. If it sums up other rows, remove it.`);
    return batch.admit(auction, bidder, key, row.line, typeof seat === "string" ? -1 : seat);
  }

  /** Enters the row's amounts. */
  private fill(row: Row, { auction, bidder, start, line }: Entrant, { amounts: bids }: GrowingBatch): void {
    const { item, amounts } = this.columns;
    const first = start + (item === undefined ? 0 : this.itemIn(row, item));
    if (item === undefined ? line !== row.line : bids.at(first) !== UNSET) {
      const fault = `bidder ${quote(bidder)} has already bid${this.inAuction(auction)}`;
      this.table.refuse(row, this.columns.bidder ?? 0, `${fault}. Keep one bid. ${SEVERAL_AUCTIONS}`);
    }
    for (let index = 0; index < amounts.length; index++) {
      if (!this.isGap?.(row, amounts[index])) bids.set(first + index, this.numbers.read(row, amounts[index]));
    }
  }

  /** Checks an auction whose last row has been read, and settles its seats. */
  private close(auction: OpenAuction, batch: GrowingBatch): void {
    const { anyTurnout, dsic } = this.seating;
    const { entrants, taken, label, line } = auction;
    for (const entrant of entrants) this.requireBids(entrant, batch);
    if (entrants.length === taken.length && !taken.includes(undefined)) return;
    if (anyTurnout) {
      // Unlike the order of the rows, the order of the names cannot depend on the bids.
      for (const [seat, entrant] of entrants.toSorted((a, b) => (a.key < b.key ? -1 : 1)).entries())
        entrant.seat = seat;
      auction.seats = entrants.length;
      if (entrants.length === 1) this.warnOfLoneBidder(auction);
    } else if (!(dsic && this.options.absentAsZero)) {
      const present = listNames(entrants.map(({ bidder }) => bidder));
      const fix = dsic ? `Give ${option("absentAsZero")} for that` : "If the others did bid, add their rows";
      throw this.otherTurnout(line, entrants.length, `only ${present} bid${this.inAuction(label)}`, fix);
    }
  }

  /** A misspelt label would make an auction of its own, in which somebody wins without a rival. */
  private warnOfLoneBidder({ label, line }: OpenAuction): void {
    this.firstLoneLine ??= line;
    if (this.columns.auction.length === 0 || line !== this.firstLoneLine) return;
    this.table.notes.warn(
      `${this.table.place(line)}: auction ${quote(label)} is the first with only one bidder. Check that its label is spelt as in the other rows.`,
    );
  }

  private requireBids({ auction, bidder, line, start }: Entrant, { amounts }: GrowingBatch): void {
    const { items, dsic, anyTurnout } = this.seating;
    let [gaps, firstGap] = [0, 0];
    for (let item = 0; item < items.length; item++)
      if (amounts.at(start + item) === UNSET && gaps++ === 0) firstGap = item;
    if (gaps === 0) return;
    if (!this.options.absentAsZero) {
      const fault = `bidder ${quote(bidder)} has no bid on ${quote(items[firstGap])}${this.inAuction(auction)}`;
      throw new ChoiceError(`${this.table.place(line)}: ${fault}. ${IF_MISSING.advice}.`, IF_MISSING.choices);
    }
    if (gaps < items.length || dsic || anyTurnout) return;
    throw this.otherTurnout(
      line,
      this.seating.bidders.length - 1,
      `${quote(bidder)} made no bid at all${this.inAuction(auction)}`,
      "If she came and wants nothing, write 0",
    );
  }

  private otherTurnout(line: number, turnout: number, fault: string, fix: string): InputError {
    let why = `The auction is for ${this.seating.bidders.length} bidders.`;
    try {
      this.seating.requireTurnout?.(turnout);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      why = error.message;
    }
    return new InputError(`${this.table.place(line)}: ${fault}. ${why} ${fix}.`);
  }

  private itemIn(row: Row, column: number): number {
    const cell = row.cell(column);
    const fault = (): string => `there is no item ${quote(cell)}. Use ${listNames(this.seating.items)}`;
    return this.itemOf.get(nameKey(cell)) ?? this.table.refuse(row, column, fault());
  }

  private auctionLabel(row: Row): string {
    const { auction } = this.columns;
    if (auction.length === 1) return this.label(row, auction[0]);
    return auction.map((column) => this.label(row, column)).join("/") || "1";
  }

  /** A spreadsheet may have turned the label 2 into 2.0. */
  private label(row: Row, column: number): string {
    const cell = row.cell(column);
    if (isDigits(cell)) return `${cell}`;
    const label = cleanName(cell);
    const lack = lackOfName(label);
    if (lack) this.table.refuse(row, column, `${lack}. Fill it in on every row`);
    return /^\d+[.,]0{1,2}$|^\d(\.\d+)?E\+\d+$/i.test(label) ? String(Number(label.replace(",", "."))) : label;
  }

  private inAuction(label: string): string {
    return this.columns.auction.length === 0 ? "" : ` in auction ${quote(label)}`;
  }
}
