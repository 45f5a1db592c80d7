import { summaryLabel } from "../table/summary-labels";
import type { Table } from "../table/table";
import {
  ALL_STATISTICS,
  COMMON_STATISTICS,
  ENOUGH_EVIDENCE,
  evidenceOf,
  ORDER_STATISTICS,
  type Statistic,
  statisticsOf,
  totalEvidence,
} from "./statistics";

const ROWS_TO_CHECK = 40;
/** In a wider table, only this many columns at either end are tried without a label. */
const MOST_AT_AN_END = 30;

function areOnALine(xs: readonly number[], ys: readonly number[]): boolean {
  const other = xs.findIndex((x) => x !== xs[0]);
  const slope = (ys[other] - ys[0]) / (xs[other] - xs[0]);
  return xs.every((x, at) => Math.abs(ys[0] + slope * (x - xs[0]) - ys[at]) <= 1e-9 * (1 + ys[at]));
}

/** The evidence that `column` is one of `statistics` of the `others`, in each of the first rows that have it. */
function bestEvidence(
  table: Table,
  column: number,
  others: readonly number[],
  statistics: readonly Statistic[],
): number {
  const own = table.numbers(column).slice(0, ROWS_TO_CHECK);
  const rows = [...own.keys()].filter((row) => own[row] >= 0);
  if (others.length < 2 || rows.length === 0) return -Infinity;
  const weigh = (statistic: Statistic): number =>
    totalEvidence(rows.length, (at) => {
      const rest = statisticsOf(others.map((other) => table.numbers(other)[rows[at]]));
      return evidenceOf(own[rows[at]], statistic, rest);
    });
  const best = Math.max(...statistics.map(weigh));
  const inRows = (each: number): number[] => rows.map((row) => table.numbers(each)[row]);
  // Several units of one good have equal columns, and each is then the mean of the others by no formula.
  return best >= 0 && others.some((other) => areOnALine(inRows(other), inRows(column))) ? 0 : best;
}

/** A heading such as "Total", or one such as "Max" over numbers that bear it out. */
function isLabelledSummary(table: Table, column: number, plain: readonly number[]): boolean {
  const label = summaryLabel(table.headings[column]);
  return label === "sure" || (label === "possible" && bestEvidence(table, column, plain, ALL_STATISTICS) >= 0);
}

/** The sum, mean or other statistic of all the other columns, or of those on one side of it, whatever its heading. */
function isComputedSummary(table: Table, column: number, columns: readonly number[]): boolean {
  const at = columns.indexOf(column);
  const isFarInside = at >= MOST_AT_AN_END && at < columns.length - MOST_AT_AN_END;
  // Among a few distinct values, one column is often the larger of two others by chance.
  if (isFarInside || new Set(table.numbers(column)).size < 5) return false;
  const [before, after] = [columns.slice(0, at), columns.slice(at + 1)];
  return [[...before, ...after], before, before.slice(0, -1), before.slice(0, -2), after].some(
    (others) => bestEvidence(table, column, others, [...COMMON_STATISTICS, ...ORDER_STATISTICS]) >= ENOUGH_EVIDENCE,
  );
}

/** Those of `columns` that summarise the others. At least one column is left. */
export function summaryColumns(table: Table, columns: readonly number[]): number[] {
  const plain = columns.filter((column) => !summaryLabel(table.headings[column]));
  if (plain.length === 0) return [];
  let rest = columns.filter((column) => !isLabelledSummary(table, column, plain));
  for (const column of rest.toReversed()) {
    if (isComputedSummary(table, column, rest)) rest = rest.filter((other) => other !== column);
  }
  return columns.filter((column) => !rest.includes(column));
}
