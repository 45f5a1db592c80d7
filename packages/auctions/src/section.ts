/** A number is in the user's units, and is left to the printer to format. */
export type Cell = string | number;

/** A piece of a description that a terminal or a page can print. It never holds anything secret. */
export interface Section {
  readonly title: string;
  readonly note?: string;
  readonly facts?: readonly (readonly [label: string, value: Cell])[];
  readonly table?: { readonly columns: readonly string[]; readonly rows: readonly (readonly Cell[])[] };
}

export interface Names {
  readonly items: readonly string[];
  readonly bidders: readonly string[];
}
