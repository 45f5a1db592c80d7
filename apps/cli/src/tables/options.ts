export type DecimalMark = "point" | "comma";

/** The flags that settle what a file leaves open. */
export interface TableOptions {
  readonly delimiter?: string;
  readonly decimal?: DecimalMark;
  readonly encoding?: string;
  readonly sheet?: string;
  readonly skipLines?: number;
  readonly header?: boolean;
  /** Columns that are no items, by name or by number from 1. */
  readonly ignoreColumn?: readonly string[];
  /** How many items are expected, if that is known. It can settle whether a column is an id, or `1,234` two cells. */
  readonly items?: number;
  /** Told how far into the file each read has come. */
  readonly onRead?: (position: number, size: number) => void;
}

export interface ValuesOptions extends TableOptions {
  /** The columns that are items, in their order. */
  readonly columns?: readonly string[];
  readonly itemColumn?: string;
  readonly valueColumn?: string;
  readonly skipIncomplete?: boolean;
}

/** Tells the user what was skipped or assumed. A file may be read twice, so a message may come twice. */
export type Note = (message: string) => void;
