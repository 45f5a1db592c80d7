import { InputError, option } from "@exactbic/distributions";
import { bytesOf, type Source, watched } from "../bytes";
import { type Choice, ChoiceError } from "../choices";
import { openGrid } from "../formats/open-grid";
import { type Cell, type Grid, HeldRow, type Row } from "../grid";
import { LIMITS, tooMany } from "../limits";
import { cleanName, listNames, nameKey, quote } from "../names";
import { type Listeners, Notes } from "../notes";
import type { TableOptions } from "../options";
import { isNumber } from "../spelled-number";
import { findLayout, headerCells } from "./layout";

const SAMPLE_ROWS = 300;
const POINT = ".".charCodeAt(0);
const TOTAL = /^((grand )?totals?|sum|summe|gesamt|average|mean):?$/i;
const FOOTNOTE = /^(sources?|notes?|quelle|(exported|generated|downloaded)( \w+)?): ?\S|^(\*+ ?\p{L}|©)/iu;

/** Comments, the fences around text copied from a page, and the line that tells Excel the delimiter. */
const isRemark = ({ cells }: HeldRow): boolean =>
  /^(```|sep=)/.test(`${cells[0]}`) || (cells.length === 1 && `${cells[0]}`.startsWith("# "));

function firstRows(grid: Grid, skipLines = 0): HeldRow[] {
  const rows: HeldRow[] = [];
  for (const row of grid.rows()) {
    const held = HeldRow.of(row);
    if (held.width === 0 || (row.line > 0 && row.line <= skipLines) || isRemark(held)) continue;
    if (rows.push(held) === SAMPLE_ROWS) break;
  }
  return rows;
}

/** A file's columns and its rows of data, without the title, header, empty rows and totals around them. */
export class Table {
  /** Whether it has a header. */
  readonly named: boolean;
  /** One for each column; empty where it has none. */
  readonly headings: readonly string[];
  /** The first rows of data, of which there is at least one. */
  readonly sample: readonly HeldRow[];
  private readonly firstLine: number;
  private readonly unused: readonly number[];

  constructor(
    readonly name: string,
    readonly grid: Grid,
    readonly options: TableOptions,
    readonly notes: Notes,
  ) {
    const rows = firstRows(grid, options.skipLines);
    if (rows.length === 0) throw new InputError(`${name} is empty. Give a file with rows of numbers.`);
    const { header, start } = findLayout(rows, grid.header ?? options.header, (line) => this.place(line));
    if (start >= rows.length) throw new InputError(`${name} has no rows of numbers below ${quote(rows[0].cells[0])}.`);
    const skipped = rows.slice(0, start).filter((row) => row !== header);
    if (skipped.length > 0) {
      const texts = listNames(skipped.map(({ cells }) => cells.join(" ").trim()));
      notes.note(
        `${name}: skipped ${texts} above the data (${grid.unit} ${skipped.map(({ line }) => line).join(", ")}).`,
      );
    }
    const data = rows.slice(start);
    const names = header && headerCells(header, data);
    const width = names?.length ?? Math.max(data[0].width, data[data.length >> 1].width);
    if (width > LIMITS.columns) throw tooMany(name, LIMITS.columns, "columns");
    this.named = header !== undefined;
    this.firstLine = data[0].line;
    this.headings = Array.from({ length: width }, (_, column) => cleanName(names?.[column] ?? ""));
    this.sample = data.filter((row, index) => index === 0 || !(isTotal(row) || isFootnote(row)));
    this.unused = [...this.headings.keys()].filter((column) => !this.headings[column] && !this.cells(column).length);
  }

  /** The columns that have a heading or a value. */
  get columns(): number[] {
    return [...this.headings.keys()].filter((column) => !this.unused.includes(column));
  }

  /** The filled cells of a column in the first rows. */
  cells(column: number): Cell[] {
    return this.sample.map((row) => row.cell(column)).filter((cell) => cell !== "");
  }

  /** The column that an option names, or numbers from 1. */
  find(wanted: string): number | undefined {
    const named = this.headings.findIndex((heading) => heading !== "" && nameKey(heading) === nameKey(wanted));
    const column = named < 0 && /^\d+$/.test(wanted) ? Number(wanted) - 1 : named;
    return column >= 0 && column < this.headings.length ? column : undefined;
  }

  require(wanted: string, optionName: string): number {
    const column = this.find(wanted);
    if (column !== undefined) return column;
    const known = this.named ? listNames(this.headings) : `numbered 1 to ${this.headings.length}`;
    throw new InputError(
      `${this.name} has no column ${quote(wanted)} for ${option(optionName)}. Its columns are ${known}.`,
    );
  }

  /** The columns that `ignoreColumn` leaves. One set of options may serve several files, so it may name none here. */
  keptColumns(): number[] {
    const wanted = this.options.ignoreColumn ?? [];
    const absent = wanted.filter((name) => this.find(name) === undefined);
    if (absent.length > 0)
      this.notes.note(`${this.name} has no column ${listNames(absent)} for ${option("ignoreColumn")}.`);
    const ignored = wanted.map((name) => this.find(name));
    return this.columns.filter((column) => !ignored.includes(column));
  }

  /** What an option calls the column: its heading, or its number where that would be unclear. */
  key(column: number): string {
    const heading = this.headings[column];
    return /^[^,"`$\\]{1,40}$/.test(heading) && this.find(heading) === column ? heading : `${column + 1}`;
  }

  /** The choice of leaving out these columns too. */
  ignoring(columns: readonly number[], label: string): Choice {
    const ignoreColumn = [...(this.options.ignoreColumn ?? []), ...columns.map((column) => this.key(column))];
    return { label, options: { ignoreColumn } };
  }

  label(column: number): string {
    return `column ${column + 1}${this.headings[column] ? ` (${quote(this.headings[column])})` : ""}`;
  }

  place(line: number): string {
    return `${this.name}, ${this.grid.unit} ${line}`;
  }

  refuse(row: Pick<Row, "line">, column: number, fault: string, choices: readonly Choice[] = []): never {
    const message = `${this.place(row.line)}, ${this.label(column)}: ${fault}.`;
    throw choices.length > 0 ? new ChoiceError(message, choices) : new InputError(message);
  }

  noteSkipped(columns: readonly number[], why: string): void {
    if (columns.length > 0)
      this.notes.note(`${this.name}: skipped ${columns.map((each) => this.label(each)).join(", ")}${why}.`);
  }

  /** Every row of data, from the start on each call. */
  *rows(): Generator<Row> {
    let closing: HeldRow[] = [];
    let [count, empty, gap] = [0, 0, 0];
    for (const row of this.grid.rows()) {
      if (row.line < this.firstLine) continue;
      if (++count > LIMITS.rows) throw tooMany(this.name, LIMITS.rows, "rows");
      if (mayBeNoData(row)) {
        const held = HeldRow.of(row);
        if (held.width === 0 || isRemark(held)) {
          gap++;
          continue;
        }
        if (isTotal(held) || isFootnote(held)) {
          closing.push(held);
          continue;
        }
      }
      empty += gap;
      gap = 0;
      if (closing.length > 0) {
        // Only at the end is such a row a total or a footnote. Here it is somebody's name, or a bad cell.
        for (const held of closing) yield this.checked(held);
        closing = [];
      }
      yield this.checked(row);
    }
    if (empty > 0) this.notes.note(`${this.name}: skipped ${empty} empty or comment ${empty > 1 ? "rows" : "row"}.`);
    for (const held of closing)
      this.notes.note(`${this.place(held.line)}: skipped this ${isTotal(held) ? "row of totals" : "footnote"}.`);
  }

  private checked(row: Row): Row {
    for (const column of this.unused) this.requireEmpty(row, column);
    for (let column = this.headings.length; column < row.width; column++) this.requireEmpty(row, column);
    return row;
  }

  private requireEmpty(row: Row, column: number): void {
    if (row.cell(column) === "") return;
    const fix = this.grid.delimiter === "," ? "put quotes around a cell that holds a comma" : "give its column a name";
    const width = `${this.named ? "the header has" : "other rows have"} ${this.columns.length}`;
    this.refuse(row, column, `${quote(row.cell(column))} is a cell too many, as ${width}. Remove it, or ${fix}`);
  }
}

/** A quick test that nearly every row of data fails. */
function mayBeNoData(row: Row): boolean {
  if (row.plainNumber(0, POINT) >= 0) return false;
  const first = String(row.cell(0));
  return first === "" || /^[#`]/.test(first) || TOTAL.test(first) || FOOTNOTE.test(first);
}

function isTotal({ cells }: HeldRow): boolean {
  return TOTAL.test(`${cells.find((cell) => cell !== "")}`) && cells.some(isNumber);
}

function isFootnote({ cells }: HeldRow): boolean {
  return cells.length === 1 && FOOTNOTE.test(`${cells[0]}`);
}

export async function openTable(source: Source, options: TableOptions & Listeners): Promise<Table> {
  const bytes = watched(bytesOf(source, options.name), options.onRead);
  const notes = new Notes(options.onNote);
  return new Table(bytes.name, await openGrid(bytes, options, notes), options, notes);
}
