import { option } from "@exactbic/distributions";
import { ChoiceError } from "../choices";
import { type Cell, HeldRow } from "../grid";
import { isItemHeading, isLabelHeading, isValueHeading } from "../headings";
import { quote } from "../names";
import { isMissing, isNumber, spelledNumber } from "../spelled-number";
import { filled, type Header, hasNumber, isUnitsRow, stackedHeader } from "./headers";

/** Where a table starts among the first filled rows of its file. */
interface Layout {
  readonly header?: Header;
  /** The index of the first row of data. */
  readonly start: number;
}

const isKnownHeading = (cell: Cell): boolean => isLabelHeading(cell) || isItemHeading(cell) || isValueHeading(cell);

/** The most common width of the rows that hold a number; of equally common ones, the later row's. */
function usualWidth(rows: readonly HeldRow[]): number {
  const counts = new Map<number, number>();
  let usual = rows[0].width;
  let most = 0;
  for (const { width } of rows.filter(hasNumber)) {
    const count = (counts.get(width) ?? 0) + 1;
    counts.set(width, count);
    if (count >= most) [usual, most] = [width, count];
  }
  return usual;
}

/** Names, or names and numbers such as `id,2023,2024`, or the `,0,1` that pandas writes for unnamed columns. */
function readsAsHeader(row: HeldRow): boolean {
  if (!hasNumber(row)) return !filled(row).some(isMissing);
  if (row.width > 1 && row.cells.every((cell, column) => `${cell}` === (column > 0 ? `${column - 1}` : "")))
    return true;
  return isKnownHeading(row.cell(0)) && row.cells.slice(1).every((cell) => /^\d+$|^\D/.test(`${cell}`));
}

/** Whether `row`, above the header or above all data, can be left out without losing a value. */
function isPreamble(row: HeldRow, width: number, setApart: boolean): boolean {
  if (!hasNumber(row)) return true;
  const label = row.cell(0);
  if (isNumber(label) || isMissing(label)) return false;
  return /^#|:$/.test(`${label}`) || (setApart && (row.width < width || row.width === 2));
}

const MONTH = "(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*";
const DATE = new RegExp(String.raw`\b${MONTH}\.? \d{4}\b|\b\d{1,4}[-./]\d\d?[-./]\d{1,4}\b`, "i");

/** Of two lines of names, one right above the other, the upper may be a title or the lower a row of bad cells. */
function isTitleOver(upper: HeldRow, lower: HeldRow): boolean {
  if (upper.line + 1 < lower.line || filled(upper).length < filled(lower).length) return true;
  if (lower.cells.some(isKnownHeading) || new Set(upper.cells).size < upper.width) return true;
  if (upper.cells.some(isKnownHeading)) return false;
  const texts = upper.cells.map(String);
  return texts.some((text) => /^#|:$|\S+ \S+ \S/.test(text)) || texts.filter((text) => DATE.test(text)).length === 1;
}

/** `0,1,2` over rows of fractions is more likely the numbers of the columns than a row of values. */
function mayNumberColumns([first, ...rest]: readonly HeldRow[]): boolean {
  const counts = (from: number): boolean => first.cells.every((cell, column) => `${cell}` === `${from + column}`);
  const hasFraction = (row: HeldRow): boolean =>
    row.cells.some((cell) => !Number.isInteger(spelledNumber(cell)?.point ?? 0.5));
  return (counts(0) || (first.width > 1 && counts(1))) && rest.length >= 10 && rest.every(hasFraction);
}

function findHeader(rows: readonly HeldRow[], width: number): number {
  const isAdjacent = (at: number): boolean => rows[at + 1]?.line === rows[at].line + 1;
  const recursBelow = (at: number): boolean =>
    rows.slice(at + 1).some((row) => row.cell(0) === rows[at].cell(0) && `${row.cells}` !== `${rows[at].cells}`);
  const known = rows.map(({ cells }) => cells.some(isKnownHeading));
  const candidates = [...rows.keys()].filter(
    (at) =>
      readsAsHeader(rows[at]) &&
      (rows[at].width >= width || (filled(rows[at]).length > 1 && isAdjacent(at))) &&
      // In a long file without a header, an item's name beside a bad value looks like one.
      (known[at] || rows[at].cell(0) === "" || !recursBelow(at)),
  );
  const isLast = (at: number): boolean =>
    !candidates.includes(at + 1) ||
    isUnitsRow(rows[at + 1]) ||
    (known[at] && !known[at + 1] && isAdjacent(at) && rows[at + 1].width <= rows[at].width);
  // Details of an export, such as "Date:,today", may stand apart from the table and be as wide.
  const isAboveAnother = (at: number): boolean =>
    candidates.some((other) => other > at + 1 && !isAdjacent(other - 1) && explains(at, other));
  const explains = (from: number, to: number): boolean =>
    rows.slice(from, to).every((row) => isPreamble(row, width, false));
  const index = candidates.find((at) => isLast(at) && !isAboveAnother(at));
  if (index === undefined) return -1;
  const setApart = (at: number): boolean => rows[index].line - rows[at].line > index - at;
  return rows.slice(0, index).every((row, at) => isPreamble(row, width, setApart(at))) ? index : -1;
}

/** The table under a header of one row. R writes no heading over the numbers of its rows, so its header is one cell short. */
function layoutBelow(rows: readonly HeldRow[], index: number): Layout {
  const header = rows[index];
  const start = rows[index + 1] && isUnitsRow(rows[index + 1]) ? index + 2 : index + 1;
  const data = rows.slice(start);
  const from = `${data[0]?.cell(0)}` === "0" ? 0 : 1;
  const isNumbered = (row: HeldRow, at: number): boolean =>
    row.width === header.width + 1 && (Number(row.cell(0)) === from + at || !isNumber(row.cell(0)));
  const lacksFirst = data.length > 2 && header.cell(0) !== "" && !isKnownHeading(header.cell(0));
  const cells = lacksFirst && data.every(isNumbered) ? ["", ...header.cells] : header.cells;
  return { header: { cells, rows: [new HeldRow(header.line, cells)] }, start };
}

/**
 * Finds the header, if there is one, below any title. `header` is the user's or the format's word on whether the
 * first row is one; `place` names a row in a message.
 */
export function findLayout(
  rows: readonly HeldRow[],
  header: boolean | undefined,
  place: (line: number) => string,
): Layout {
  if (header !== undefined) return header ? layoutBelow(rows, 0) : { start: 0 };
  const stacked = stackedHeader(rows);
  if (stacked) return stacked;
  const width = usualWidth(rows);
  const index = findHeader(rows, width);
  if (index < 0) {
    const start = rows.findIndex((row) => row.width >= width || row.cells.every(isMissing) || hasNumber(row));
    if (!mayNumberColumns(rows.slice(start))) return { start };
    throw new ChoiceError(
      `${place(rows[start].line)} may number the columns or hold values. Give ${option("header", "true")} or ${option("header", "false")}.`,
      [
        { label: "It is a header", options: { header: true } },
        { label: "It holds values", options: { header: false } },
      ],
    );
  }
  const found = rows[index];
  if (index > 0 && !isTitleOver(rows[index - 1], found)) {
    throw new ChoiceError(
      `${place(found.line)}, column ${found.width}: ${quote(found.cell(found.width - 1))} is not a number. ` +
        `Correct it, or give ${option("skipLines", found.line - 1)} if this is the header.`,
      [{ label: `The header is on line ${found.line}`, options: { skipLines: found.line - 1 } }],
    );
  }
  return layoutBelow(rows, index);
}
