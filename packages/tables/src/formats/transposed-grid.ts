import { type Grid, HeldRow } from "../grid";
import { isItemHeading } from "../headings";
import { LIMITS, tooMany } from "../limits";
import { isNumber } from "../spelled-number";

/** The grid with its columns as rows, held in memory. A title above it and a footnote below it are left out. */
export function transposedGrid(name: string, grid: Grid, skipLines = 0): Grid {
  const rows: HeldRow[] = [];
  for (const row of grid.rows()) {
    const held = HeldRow.of(row);
    const isLoneText = held.width === 1 && !isNumber(held.cell(0));
    if (held.width === 0 || isLoneText || (row.line > 0 && row.line <= skipLines)) continue;
    if (rows.push(held) > LIMITS.columns) throw tooMany(name, LIMITS.columns, "rows to turn into columns");
  }
  const turned = Array.from({ length: Math.max(0, ...rows.map(({ width }) => width)) }, (_, column) => {
    const cells = rows.map((row) => row.cell(column));
    // "Item" in the corner heads the names of the items, and would now head the people's.
    if (column === 0 && isItemHeading(cells[0])) cells[0] = "";
    return new HeldRow(column + 1, cells);
  });
  return { unit: "turned row", delimiter: grid.delimiter, rows: () => turned };
}
