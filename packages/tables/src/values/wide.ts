import { InputError, option, type Rows, rowCount } from "@exactbic/distributions";
import { ChoiceError } from "../choices";
import { LIMITS, tooMany } from "../limits";
import { nameKey, numberedItems, quote } from "../names";
import { NumberList } from "../number-list";
import type { ValuesOptions } from "../options";
import type { Table } from "../table/table";
import { fillGaps } from "./fill-gaps";
import { noteSummaries, rowLabeller } from "./row-labels";
import { type Suspicion, summaryRows } from "./summary-rows";
import { IF_MISSING, valueReader, warnOfCodes } from "./value-reader";

function itemNames(table: Table, columns: readonly number[]): string[] | undefined {
  if (!table.named) {
    table.notes.note(`${table.name} has no header, so its items are taken in order.`);
    return undefined;
  }
  const seen = new Map<string, number>();
  return columns.map((column) => {
    const heading = table.headings[column];
    const twin = seen.get(nameKey(heading));
    seen.set(nameKey(heading), column);
    if (heading !== "" && twin === undefined) return heading;
    const fault = twin === undefined ? "has no name" : `has the same name as column ${twin + 1}`;
    throw new ChoiceError(
      `${table.name}: ${table.label(column)} ${fault}. Name it, or give ${option("ignoreColumn", column + 1)}.`,
      [table.ignoring([column], `Leave out column ${column + 1}`)],
    );
  });
}

/** Moves the rows to keep up over the others, in place. */
function keepRows(rows: Rows, keeps: (row: number) => boolean): Rows {
  const { items, values } = rows;
  let kept = 0;
  for (let row = 0, count = rowCount(rows); row < count; row++) {
    if (!keeps(row)) continue;
    if (kept < row) values.copyWithin(kept * items, row * items, (row + 1) * items);
    kept++;
  }
  return { items, values: values.subarray(0, kept * items) };
}

/** The line of each row, kept only where it is not the line after the last row's. */
class Lines {
  private readonly jumps: [row: number, line: number][] = [];
  private next = Number.NaN;

  add(row: number, line: number): void {
    if (line !== this.next) this.jumps.push([row, line]);
    this.next = line + 1;
  }

  of(row: number): number {
    const [start, line] = this.jumps.findLast(([first]) => first <= row) ?? [0, 0];
    return line + row - start;
  }
}

/** Every row but the summaries, with NaN for a gap, and the first line that has one. */
function readPeople(
  table: Table,
  columns: readonly number[],
  options: ValuesOptions,
): { rows: Rows; firstGap?: number } {
  const [read, labelOf] = [valueReader(table, columns, options), rowLabeller(table, columns)];
  const [values, lines] = [new NumberList(), new Lines()];
  const suspects = new Map<number, Suspicion>();
  const [skipped, breaks]: number[][] = [[], []];
  let [count, firstGap]: [number, number?] = [0];
  for (const row of table.rows()) {
    const label = labelOf(row);
    if (label === "sure") {
      skipped.push(row.line);
      breaks.push(count);
      continue;
    }
    if (values.length + columns.length > LIMITS.values) throw tooMany(table.name, LIMITS.values, "values");
    if (label && suspects.size < LIMITS.columns) suspects.set(count, label === "blank" ? "blank" : "label");
    lines.add(count++, row.line);
    for (const column of columns) {
      const value = read(row, column);
      if (Number.isNaN(value)) firstGap ??= row.line;
      values.push(value);
    }
  }
  const all = { items: columns.length, values: values.values() };
  const computed = summaryRows(all, suspects, breaks);
  noteSummaries(
    table,
    [...skipped, ...Array.from(computed, (row) => lines.of(row))].sort((a, b) => a - b),
  );
  if (count === 0)
    throw new InputError(`${table.name} has only totals and other summaries. Give each person's values.`);
  return { rows: computed.size > 0 ? keepRows(all, (row) => !computed.has(row)) : all, firstGap };
}

function gapsIn({ items, values }: Rows, row: number): number {
  let gaps = 0;
  for (let item = 0; item < items; item++) if (Number.isNaN(values[row * items + item])) gaps++;
  return gaps;
}

function withoutGaps(table: Table, rows: Rows, firstGap: number): Rows {
  const complete = keepRows(rows, (row) => gapsIn(rows, row) === 0);
  const [kept, all] = [rowCount(complete), rowCount(rows)];
  const [fill] = IF_MISSING.choices;
  if (kept === 0) {
    throw new ChoiceError(
      `${table.name}: every row lacks a value. Fill them in, or give ${option("ignoreColumn")} or ${option("fillMissing")}.`,
      [fill],
    );
  }
  table.notes.note(
    `${table.name}: left out ${all - kept} of ${all} rows for a missing value, the first on ${table.grid.unit} ${firstGap}. ` +
      `The rest must still be a fair sample of the bidders. ${option("fillMissing")} would use every answer.`,
    [fill],
  );
  return complete;
}

/** Fills in the gaps, and returns how many they were. */
function fill(table: Table, rows: Rows, names: readonly string[]): number {
  const answered = new Set<number>();
  let gaps = 0;
  rows.values.forEach((value, at) => {
    if (Number.isNaN(value)) gaps++;
    else answered.add(at % rows.items);
  });
  const unanswered = names.find((_, item) => !answered.has(item));
  if (unanswered !== undefined) {
    throw new InputError(
      `${table.name}: nobody gave a value for ${quote(unanswered)}. Leave it out with ${option("ignoreColumn")}.`,
    );
  }
  fillGaps(rows);
  table.notes.note(
    `${table.name}: filled in ${gaps} of ${rows.values.length} values, each from the person nearest in level who answered. ` +
      "That assumes that people who skipped an item value it as such people do. If they do not, it costs revenue, and a DSIC auction stays exact.",
  );
  return gaps;
}

/** Reads a row for each person, with the items in `columns`. */
export function readWide(
  table: Table,
  columns: readonly number[],
  options: ValuesOptions,
): { items?: string[]; rows: Rows; filled: number } {
  const items = itemNames(table, columns);
  const names = items ?? numberedItems(columns.length);
  const { rows, firstGap } = readPeople(table, columns, options);
  for (const [item, name] of names.entries()) warnOfCodes(table, name, rows.values.subarray(item), rows.items);
  if (firstGap === undefined) return { items, rows, filled: 0 };
  if (!options.fillMissing) return { items, rows: withoutGaps(table, rows, firstGap), filled: 0 };
  const answered = keepRows(rows, (row) => gapsIn(rows, row) < rows.items);
  const silent = rowCount(rows) - rowCount(answered);
  if (silent > 0)
    table.notes.note(`${table.name}: left out ${silent} ${silent > 1 ? "rows" : "row"} without any answer.`);
  return { items, rows: answered, filled: fill(table, answered, names) };
}
