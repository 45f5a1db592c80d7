import { InputError } from "@exactbic/distributions";
import { distance } from "fastest-levenshtein";
import type { Cell, Row } from "../grid";
import { LIMITS, tooMany } from "../limits";
import { cleanName, lackOfName, nameKey, quote } from "../names";
import { NumberList } from "../number-list";
import type { ValuesOptions } from "../options";
import { summaryLabel } from "../table/summary-labels";
import type { Table } from "../table/table";
import { noteSummaries } from "./row-labels";
import { valueReader, warnOfCodes } from "./value-reader";

interface LongItem {
  readonly name: string;
  /** Where it first appears. */
  readonly line: number;
  readonly values: NumberList;
}

function noteLookAlikes(table: Table, items: readonly LongItem[]): void {
  const seen = new Map<string, string>();
  for (const { name } of items) {
    const letters = nameKey(name).replace(/[\p{P}\s]/gu, "");
    const twin = seen.get(letters);
    if (twin)
      table.notes.note(
        `${table.name}: took ${quote(name)} and ${quote(twin)} as two items. If they are one, spell them alike.`,
      );
    seen.set(letters, name);
  }
}

/** One or two slips of the hand apart. Names that differ in a number, such as "Lot 1" and "Lot 2", are meant to. */
function resembles(one: string, other: string): boolean {
  const [a, b] = [one, other].map((name) => nameKey(name).slice(0, 100));
  const [sortedA, sortedB] = [a, b].map((name) => [...name].sort().join(""));
  const allowed = b.length > 4 || sortedA === sortedB ? 2 : 1;
  return b.length > 2 && a.replace(/\d/g, "") !== b.replace(/\d/g, "") && distance(a, b) <= allowed;
}

/** A misspelt name makes an item of its own, with a value or two. One value is too few to sell it on. */
function reportRareNames(table: Table, items: readonly LongItem[], column: number): void {
  const byCount = items.toSorted((a, b) => a.values.length - b.values.length);
  const most = byCount[items.length - 1].values.length;
  for (const { name, line, values } of byCount.slice(0, 20)) {
    const like = byCount.findLast((other) => other.values.length >= 3 * values.length && resembles(name, other.name));
    const has = `the item ${quote(name)} has only ${values.length} of the values`;
    const hint = like && `${has}, and resembles ${quote(like.name)}, which has ${like.values.length}`;
    if (hint && values.length === 1) table.refuse({ line }, column, `${hint}. Correct the name, or remove the row`);
    if (hint) table.notes.warn(`${table.place(line)}: ${hint}. If they are one, spell them alike.`);
    else if (10 * values.length <= most || (values.length === 1 && most > 2))
      table.notes.warn(`${table.place(line)}: ${has}, and another has ${most}. Check its spelling.`);
  }
}

/** Reads a row for each value, with its item's name in the column `item`. A gap loses no other answer. */
export function readLong(
  table: Table,
  item: number,
  value: number,
  options: ValuesOptions,
): { items: string[]; columns: Float64Array[] } {
  const read = valueReader(table, [value], options);
  const byKey = new Map<string, LongItem>();
  const bySpelling = new Map<Cell, NumberList>();
  const listFor = (row: Row): NumberList => {
    const name = cleanName(row.cell(item));
    const lack = lackOfName(name);
    if (lack) table.refuse(row, item, `${lack}. Name the item`);
    const known = byKey.get(nameKey(name)) ?? { name, line: row.line, values: new NumberList() };
    if (known.name !== name)
      table.notes.note(`${table.name}: took ${quote(name)} and ${quote(known.name)} as one item.`);
    if (byKey.set(nameKey(name), known).size > LIMITS.columns) throw tooMany(table.name, LIMITS.columns, "items");
    bySpelling.set(row.cell(item), known.values);
    return known.values;
  };
  const isTotalOf = (cell: Cell): boolean =>
    byKey.has(nameKey(cell).replace(/ (sub)?total$|^(sub)?total /, "")) && !byKey.has(nameKey(cell));
  const summaries: number[] = [];
  let [gaps, firstGap] = [0, 0];
  for (const row of table.rows()) {
    const cell = row.cell(item);
    const known = bySpelling.get(cell);
    const label = known ? undefined : summaryLabel(cell);
    if (label === "sure" || (label && isTotalOf(cell)) || (item > 0 && summaryLabel(row.cell(0)) === "sure")) {
      summaries.push(row.line);
      continue;
    }
    const amount = read(row, value);
    if (amount >= 0) (known ?? listFor(row)).push(amount);
    else if (gaps++ === 0) firstGap = row.line;
  }
  const found = [...byKey.values()];
  if (found.length === 0) throw new InputError(`${table.name}: every row lacks a value. Fill them in.`);
  noteSummaries(table, summaries);
  if (gaps > 0)
    table.notes.note(
      `${table.name}: left out ${gaps} missing ${gaps > 1 ? "values" : "value"}, the first on ${table.grid.unit} ${firstGap}. The rest must still be a fair sample of the bidders.`,
    );
  reportRareNames(table, found, item);
  noteLookAlikes(table, found);
  for (const { name, values } of found) warnOfCodes(table, name, values.values(), 1);
  table.notes.note(
    `${table.name}: read as a long file, with items in ${table.label(item)} and values in ${table.label(value)}. ` +
      "Items are taken as independent.",
  );
  return { items: found.map(({ name }) => name), columns: found.map(({ values }) => values.values()) };
}
