/** Text without the spaces around it, or a number that its format stores as one. */
export type Cell = string | number;

/** What a workbook's cell holds in place of a formula that was saved without its result. */
export const UNSAVED_FORMULA = "#FORMULA!";

export const POINT = ".".charCodeAt(0);

/** One row of a file. A reader may reuse the object, so it is valid only until the next row is read. */
export interface Row {
  /** Where it starts, from 1. */
  readonly line: number;
  readonly width: number;
  /** Empty beyond the row's end. */
  cell(column: number): Cell;
  /**
   * The cell if it is plainly a number, zero or more; else NaN. `mark` and `sign` are the character codes of its
   * decimal mark and of a currency sign that it may have.
   */
  plainNumber(column: number, mark: number, sign?: number): number;
}

/** A file as rows of cells, whatever its format. */
export interface Grid {
  /** What messages call a `line` of it. */
  readonly unit: "line" | "row" | "record" | "turned row";
  /** What separates the cells of a text file that has several columns. */
  readonly delimiter?: string;
  /** Whether the first row is a header, where the format says so. */
  readonly header?: boolean;
  /** How many of the first columns only number the auction and the bidder, in an array of three dimensions. */
  readonly indexColumns?: number;
  /** From the start, on each call. */
  rows(): Iterable<Row>;
}

/** A row that stays valid. It ends at its last filled cell. */
export class HeldRow implements Row {
  readonly cells: readonly Cell[];

  constructor(
    readonly line: number,
    cells: readonly Cell[],
  ) {
    this.cells = cells.slice(0, cells.findLastIndex((cell) => cell !== "") + 1);
  }

  static of(row: Row): HeldRow {
    const cells = Array.from({ length: row.width }, (_, column) => row.cell(column));
    return new HeldRow(row.line, cells);
  }

  get width(): number {
    return this.cells.length;
  }

  cell(column: number): Cell {
    return this.cells[column] ?? "";
  }

  plainNumber(column: number): number {
    const cell = this.cells[column];
    return typeof cell === "number" && cell >= 0 && cell < Infinity ? Math.abs(cell) : Number.NaN;
  }
}

function toCell(value: unknown): Cell {
  if (typeof value === "number") return Number.isNaN(value) ? "NaN" : value;
  if (typeof value === "bigint") return Number(value);
  if (typeof value === "string") return value.trim();
  if (value instanceof Date) return value.toJSON() ?? "a date";
  if (value === null || value === undefined) return "";
  if (typeof value === "object") return Array.isArray(value) ? "[…]" : "{…}";
  return String(value);
}

/** Rows from arrays of what a workbook or JSON holds. */
export function* heldRows(arrays: Iterable<readonly unknown[]>, firstLine = 1): Generator<HeldRow> {
  let line = firstLine;
  for (const values of arrays) yield new HeldRow(line++, Array.from(values, toCell));
}

/** Records under a header, which is not counted among them. */
export function recordGrid(header: readonly unknown[], records: () => Iterable<readonly unknown[]>): Grid {
  return {
    unit: "record",
    header: true,
    *rows() {
      yield* heldRows([header], 0);
      // A record of nothing but nulls is missing values, and must not pass for an empty line.
      yield* heldRows(withNulls(records()));
    },
  };
}

export function* withNulls(records: Iterable<readonly unknown[]>): Generator<readonly unknown[]> {
  for (const record of records) yield Array.from(record, (value) => (value === null ? "null" : value));
}
