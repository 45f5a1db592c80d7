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
  /** The sheet of a workbook or the array of a .npz file, by name or by number from 1; or the table of a z-Tree file. */
  readonly sheet?: string;
  readonly skipLines?: number;
  /** Whether the first row is a header. */
  readonly header?: boolean;
  /** Swaps rows and columns first, for a table with a column for each person. */
  readonly transpose?: boolean;
  /** Codes for no answer, such as -99. Rows of values that have a gap are then left out, unless they are filled in. */
  readonly missing?: readonly (string | number)[];
  /** The columns of a wide table that are items. Values come in this order. */
  readonly columns?: readonly string[];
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
  /** Leaves out rows that lack a value. */
  readonly skipIncomplete?: boolean;
  /** Keeps rows that lack a value, and fills in their gaps. Such rows suit only a DSIC auction. */
  readonly fillMissing?: boolean;
}

export interface BidsOptions extends TableOptions {
  /** What the table calls bidders 1, 2, …. */
  readonly bidderNames?: readonly string[];
  readonly bidderColumn?: string;
  /** One column, or several that together name an auction, such as the round and the group. */
  readonly auctionColumn?: readonly string[];
  /** Reads a missing bid as 0. */
  readonly absentAsZero?: boolean;
}
