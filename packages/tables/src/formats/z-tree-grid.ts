import { InputError, option } from "@exactbic/distributions";
import { type Grid, HeldRow, type Row } from "../grid";
import { quote } from "../names";
import type { Notes } from "../notes";

/** z-Tree starts each line with the session's date and time, the treatment's number and the name of a table. */
export function isZTree(start: string): boolean {
  return /^\d{6}_\d{4}\t\d+\t\w+\t/.test(start);
}

/** One of the tables that a z-Tree file interleaves, each under its own header in each period. */
export function zTreeGrid(name: string, grid: Grid, notes: Notes, table = "subjects"): Grid {
  notes.note(`${name}: read the table ${quote(table)} of a z-Tree file. Give ${option("sheet")} for another.`);
  function* rows(): Generator<Row> {
    let header: string | undefined;
    for (const row of grid.rows()) {
      if (row.cell(2) !== table) continue;
      const own = new HeldRow(row.line, HeldRow.of(row).cells.slice(3));
      const isHeader = header === undefined || own.cell(0) === "Period";
      if (isHeader && header !== undefined && header !== own.cells.join()) {
        throw new InputError(
          `${name}, line ${row.line}: the table ${quote(table)} has other columns from here on. Keep one treatment's lines.`,
        );
      }
      if (!isHeader || header === undefined) yield own;
      header ??= own.cells.join();
    }
  }
  return { ...grid, header: true, rows };
}
