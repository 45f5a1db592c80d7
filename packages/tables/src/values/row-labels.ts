import { POINT, type Row } from "../grid";
import { nameKey } from "../names";
import { isNumber } from "../spelled-number";
import { holdsText, isLabel } from "../table/column-kinds";
import { type SummaryLabel, summaryLabel } from "../table/summary-labels";
import type { Table } from "../table/table";

const MOST_LABEL_COLUMNS = 3;

/** "Average" on several rows may be a grade beside "Good" and "Poor". Several totals are totals. */
function mayBeGrade(table: Table, column: number, label: string): boolean {
  const isSame = (row: Row): boolean => nameKey(row.cell(column)) === nameKey(label);
  return !/total/i.test(label) && table.firstRows.filter(isSame).length > 1;
}

/** Tells what a row's label says of it: that it is a summary, that it may be one, or that it has no label at all. */
export function rowLabeller(table: Table, values: readonly number[]): (row: Row) => SummaryLabel | "blank" | undefined {
  const labels = table.columns
    .filter((column) => !values.includes(column) && (isLabel(table, column) || holdsText(table, column)))
    .slice(0, MOST_LABEL_COLUMNS);
  const usual = labels.filter((column) => table.cells(column).length > 0.7 * table.sample.length);
  // Where there is no column of labels, a total's label stands in the first item's.
  const columns = labels.includes(0) ? labels : [0, ...labels];
  let lastSummary = Number.NaN;
  const labelOf = (row: Row): SummaryLabel | "blank" | undefined => {
    let isBlank = usual.length > 0;
    for (const column of columns) {
      const cell = row.plainNumber(column, POINT) >= 0 ? 0 : row.cell(column);
      if (cell !== "" && usual.includes(column)) isBlank = false;
      const label = summaryLabel(cell);
      if (!label) continue;
      if (/\b(sub)?total$/i.test(`${cell}`)) return "sure";
      // Among values, a word such as "high" is a bad cell.
      if (values.includes(column))
        return label === "sure" || /^(sum|max|min|sd)\b/i.test(`${cell}`) ? "sure" : undefined;
      // "N" or "SD" right below a total is a summary too. Max and Min may be the first people of the next group.
      if (row.line === lastSummary + 1 && /^(?!max|min)\w+\.?:?$/i.test(`${cell}`)) return "sure";
      const isBesideName = columns.some(
        (other) => other < column && row.cell(other) !== "" && !isNumber(row.cell(other)),
      );
      return label === "sure" && !isBesideName && !mayBeGrade(table, column, `${cell}`) ? "sure" : "possible";
    }
    return isBlank ? "blank" : undefined;
  };
  return (row) => {
    const label = labelOf(row);
    if (label === "sure") lastSummary = row.line;
    return label;
  };
}

/** Notes the lines of the summaries that were skipped. */
export function noteSummaries(table: Table, lines: readonly number[]): void {
  if (lines.length === 0) return;
  const listed = lines.slice(0, 10).join(", ") + (lines.length > 10 ? ` and ${lines.length - 10} more` : "");
  table.notes.note(`${table.name}, ${table.grid.unit} ${listed}: skipped as totals or other summaries of the rows.`);
}
