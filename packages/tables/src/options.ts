export type DecimalMark = "point" | "comma";

/** What settles how any table is read. An option names a column by its heading, or by its number from 1. */
export interface TableOptions {
  /** What messages call a table that is given as text or as an array of bytes. */
  readonly name?: string;
  /** One character, or `comma`, `semicolon`, `tab` or `space`. */
  readonly delimiter?: string;
  readonly decimal?: DecimalMark;
  /** A label that `TextDecoder` knows, such as `windows-1251`. */
  readonly encoding?: string;
  /** The sheet of a workbook, by name or by number from 1. */
  readonly sheet?: string;
  readonly skipLines?: number;
  /** Whether the first row is a header. */
  readonly header?: boolean;
  /** Columns that are no items. */
  readonly ignoreColumn?: readonly string[];
  /** The column of a long table that names the item. */
  readonly itemColumn?: string;
  /** The column of a long table that holds the value or the bid. */
  readonly valueColumn?: string;
  /** How many items are expected, if that is known. It can settle whether a column is an id, or `1,234` two cells. */
  readonly items?: number;
}

export interface ValuesOptions extends TableOptions {
  /** The columns that are items, in their order. */
  readonly columns?: readonly string[];
  /** Leaves out rows that lack a value. */
  readonly skipIncomplete?: boolean;
}

export interface BidsOptions extends TableOptions {
  /** What the table calls bidders 1, 2, …. */
  readonly bidderNames?: readonly string[];
}
