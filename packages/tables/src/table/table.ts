import { InputError, option } from "@exactbic/distributions";
import { bytesOf, type Source, watched } from "../bytes";
import { type Choice, ChoiceError } from "../choices";
import { openGrid } from "../formats/open-grid";
import { transposedGrid } from "../formats/transposed-grid";
import { type Cell, type Grid, HeldRow, POINT, type Row } from "../grid";
import { withoutQualifier } from "../headings";
import { LIMITS, tooMany } from "../limits";
import { cleanName, listNames, nameKey, quote } from "../names";
import { type Listeners, Notes } from "../notes";
import type { TableOptions } from "../options";
import { isNumber, spelledNumber } from "../spelled-number";
import { withHashHeader } from "./headers";
import { findLayout } from "./layout";
import { gapTest } from "./missing";
import { summaryLabel } from "./summary-labels";

const SAMPLE_ROWS = 300;
const FOOTNOTE = /^(sources?|notes?|quelle|(exported|generated|downloaded)( \w+)?): ?\S|^(\*+ ?\p{L}|©)/iu;

/** Comments, the fences around text copied from a page, and the line that tells Excel the delimiter. */
function isRemark({ cells }: HeldRow, { delimiter }: Grid): boolean {
  const first = `${cells[0]}`;
  return (
    /^(```|sep=)/.test(first) ||
    (cells.length === 1 && first.startsWith("# ")) ||
    (first === "#" && (delimiter === " " || cells.length === 1))
  );
}

function firstFilledRows(grid: Grid, { skipLines = 0, header }: TableOptions): readonly HeldRow[] {
  const rows: HeldRow[] = [];
  let wanted = SAMPLE_ROWS;
  for (const row of grid.rows()) {
    const held = HeldRow.of(row);
    if (held.width === 0 || (row.line > 0 && row.line <= skipLines)) continue;
    if (isRemark(held, grid) && wanted < 100 * SAMPLE_ROWS) wanted++;
    if (rows.push(held) === wanted) break;
  }
  const mayHaveHash = grid.header === undefined && header !== false;
  return (mayHaveHash ? withHashHeader(rows, grid.delimiter) : rows).filter((row) => !isRemark(row, grid));
}

/** A file's columns and its rows of data, without the title, header, empty rows and totals around them. */
export class Table {
  /** Whether it has a header. */
  readonly named: boolean;
  /** One for each column; empty where it has none. */
  readonly headings: readonly string[];
  /** The first rows below the header. */
  readonly firstRows: readonly HeldRow[];
  /** The same without totals and footnotes. There is at least one. */
  readonly sample: readonly HeldRow[];
  private readonly headerRows: readonly HeldRow[];
  /** The first column under each name's key: its heading, a cell of a header of several rows, or oTree's short name. */
  private readonly columnOf = new Map<string, number>();
  private readonly sampleNumbers: (readonly number[])[] = [];
  private readonly firstLine: number;
  private readonly unused: readonly number[];

  constructor(
    readonly name: string,
    readonly grid: Grid,
    readonly options: TableOptions,
    readonly notes: Notes,
  ) {
    const rows = firstFilledRows(grid, options);
    if (rows.length === 0) throw new InputError(`${name} is empty. Give a file with rows of numbers.`);
    const { header, start } = findLayout(rows, grid.header ?? options.header, (line) => this.place(line));
    if (start >= rows.length) throw new InputError(`${name} has no rows of numbers below ${quote(rows[0].cells[0])}.`);
    const skipped = rows.slice(0, start).filter((row) => !header?.rows.some(({ line }) => line === row.line));
    if (skipped.length > 0) {
      const texts = listNames(skipped.map(({ cells }) => cells.join(" ").trim()));
      notes.note(
        `${name}: skipped ${texts} above the data (${grid.unit} ${skipped.map(({ line }) => line).join(", ")}).`,
      );
    }
    const data = rows.slice(start);
    const names = header?.cells;
    const width = names?.length ?? Math.max(data[0].width, data[data.length >> 1].width);
    if (width > LIMITS.columns) throw tooMany(name, LIMITS.columns, "columns");
    this.named = header !== undefined;
    this.firstLine = data[0].line;
    this.headings = Array.from({ length: width }, (_, column) => cleanName(names?.[column] ?? ""));
    this.headerRows = header?.rows ?? [];
    this.firstRows = data;
    const ordinary = data.filter((row) => !(isTotal(row) || isFootnote(row) || this.repeatsHeader(row)));
    this.sample = ordinary.length > 0 ? ordinary : data;
    for (const cells of [
      this.headings,
      ...this.headerRows.map((row) => row.cells),
      this.headings.map(withoutQualifier),
    ]) {
      for (const [column, key] of cells.slice(0, width).map(nameKey).entries())
        if (key && !this.columnOf.has(key)) this.columnOf.set(key, column);
    }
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

  /** A column's numbers in the first rows, with NaN for any other cell. They serve to tell what kind of column it is. */
  numbers(column: number): readonly number[] {
    if (this.sampleNumbers[column]) return this.sampleNumbers[column];
    const isGap = gapTest(this.options.missing);
    const prefersComma = (this.options.decimal ?? (this.grid.delimiter === ";" ? "comma" : "point")) === "comma";
    this.sampleNumbers[column] = this.sample.map((row) => {
      const { point, comma } = (!isGap(row, column) && spelledNumber(row.cell(column))) || {};
      return (prefersComma ? (comma ?? point) : (point ?? comma)) ?? Number.NaN;
    });
    return this.sampleNumbers[column];
  }

  /** The column's heading, and its cell in each row of the header. */
  titles(column: number): string[] {
    return [this.headings[column], ...this.headerRows.map((row) => `${row.cell(column)}`)];
  }

  findHeading(name: string): number | undefined {
    return this.columnOf.get(nameKey(name));
  }

  /** The column that an option names, or numbers from 1. */
  find(wanted: string): number | undefined {
    const column = this.findHeading(wanted) ?? (/^\d+$/.test(wanted) ? Number(wanted) - 1 : -1);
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
      if (this.mayBeNoData(row)) {
        const held = HeldRow.of(row);
        if (this.repeatsHeader(held)) {
          this.notes.note(`${this.name}: skipped the header where it is repeated further down.`);
          continue;
        }
        if (held.width === 0 || isRemark(held, this.grid)) {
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
      this.notes.note(
        `${this.place(held.line)}: skipped this ${isTotal(held) ? "row of totals or other summaries" : "footnote"}.`,
      );
  }

  /** A quick test that nearly every row of data fails. */
  private mayBeNoData(row: Row): boolean {
    if (row.plainNumber(0, POINT) >= 0) return false;
    const first = String(row.cell(0));
    return (
      first === "" ||
      /^[#`]/.test(first) ||
      first === this.headerRows[0]?.cell(0) ||
      FOOTNOTE.test(first) ||
      summaryLabel(first) !== undefined
    );
  }

  /** Files that were joined end to end each bring their header. */
  private repeatsHeader({ cells }: HeldRow): boolean {
    const [header] = this.headerRows;
    return (
      header?.width === cells.length &&
      header.cells.every((cell, column) => cell === cells[column]) &&
      !cells.every(isNumber)
    );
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

function isTotal({ cells }: HeldRow): boolean {
  const label = `${cells.find((cell) => cell !== "")}`;
  return (summaryLabel(label) === "sure" || /^sum:?$/i.test(label)) && cells.some(isNumber);
}

function isFootnote({ cells }: HeldRow): boolean {
  return cells.length === 1 && FOOTNOTE.test(`${cells[0]}`);
}

export async function openTable(source: Source, options: TableOptions & Listeners): Promise<Table> {
  const bytes = watched(bytesOf(source, options.name), options.onRead);
  const notes = new Notes(options.onNote);
  const grid = await openGrid(bytes, options, notes);
  if (!options.transpose) return new Table(bytes.name, grid, options, notes);
  return new Table(
    bytes.name,
    transposedGrid(bytes.name, grid, options.skipLines),
    { ...options, skipLines: 0 },
    notes,
  );
}
