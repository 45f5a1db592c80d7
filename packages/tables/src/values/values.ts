import type { Rows } from "@exactbic/distributions";
import type { Source } from "../bytes";
import type { Listeners, Note } from "../notes";
import type { ValuesOptions } from "../options";
import { openTable } from "../table/table";
import { readLong } from "./long";
import { valueColumns } from "./value-columns";
import { readWide } from "./wide";

/** Values as a table holds them: whole rows if it is wide, or each item's values on their own if it is long. */
export type ValuesTable = {
  readonly name: string;
  /** Absent if the table has no header. */
  readonly items?: readonly string[];
  /**
   * How many values `fillMissing` made up. Rows with such values are no real people's, so they must never be reference
   * rows: learn only a DSIC auction from them.
   */
  readonly filled: number;
  readonly notes: readonly Note[];
} & ({ readonly rows: Rows } | { readonly columns: readonly Float64Array[] });

/** Reads a wide or a long table of values. Text and NumPy files stream, at 8 bytes kept for a value. */
export async function readValues(source: Source, options: ValuesOptions & Listeners = {}): Promise<ValuesTable> {
  const table = await openTable(source, options);
  const found = valueColumns(table, options);
  const values =
    found.shape === "wide" ? readWide(table, found.items, options) : readLong(table, found.item, found.value, options);
  return { name: table.name, filled: 0, notes: table.notes.all, ...values };
}
