/** Text without the spaces around it, or a number that its format stores as one. */
export type Cell = string | number;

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
  readonly unit: "line" | "row" | "record";
  /** What separates the cells of a text file that has several columns. */
  readonly delimiter?: string;
  /** Whether the first row is a header, where the format says so. */
  readonly header?: boolean;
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
  if (typeof value === "number") return value;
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
