import { InputError, option, type Rows } from "@exactbic/distributions";
import type { Source } from "../bytes";
import type { Cell, Row } from "../grid";
import { LIMITS, tooMany } from "../limits";
import { cleanName, lackOfName, nameKey, quote } from "../names";
import type { Listeners, Note } from "../notes";
import { NumberList } from "../number-list";
import type { ValuesOptions } from "../options";
import { isMissing } from "../spelled-number";
import { NumberReader } from "../table/number-reader";
import { openTable, type Table } from "../table/table";
import { valueColumns } from "./value-columns";

/** Values as a file holds them: whole rows, or each item's values on their own. */
export type ValuesTable = {
  readonly name: string;
  readonly items?: readonly string[];
  readonly notes: readonly Note[];
} & ({ readonly rows: Rows } | { readonly columns: readonly Float64Array[] });

const IF_MISSING = {
  advice: `Fill it in (0 if the item is worth nothing), or give ${option("skipIncomplete")} to leave such rows out`,
  choices: [{ label: "Leave such rows out", options: { skipIncomplete: true } }],
};

function* completeRows(table: Table, columns: readonly number[]): Generator<Row> {
  let [kept, skipped, firstLine] = [0, 0, 0];
  for (const row of table.rows()) {
    if (!columns.some((column) => isMissing(row.cell(column)))) {
      kept++;
      yield row;
    } else if (skipped++ === 0) {
      firstLine = row.line;
    }
  }
  if (kept === 0)
    throw new InputError(`${table.name}: every row lacks a value. Fill them in, or give ${option("ignoreColumn")}.`);
  if (skipped === 0) return;
  table.notes.note(
    `${table.name}: left out ${skipped} of ${kept + skipped} rows for a missing value, the first on ` +
      `${table.grid.unit} ${firstLine}. The rest must still be a fair sample of the bidders.`,
  );
}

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
    throw new InputError(
      `${table.name}: ${table.label(column)} ${fault}. Name it, or give ${option("ignoreColumn", column + 1)}.`,
    );
  });
}

function readWide(table: Table, columns: readonly number[], rows: Iterable<Row>): ValuesTable {
  const items = itemNames(table, columns);
  const numbers = new NumberReader(table, columns, IF_MISSING);
  const values = new NumberList();
  for (const row of rows) {
    if (values.length + columns.length > LIMITS.values) throw tooMany(table.name, LIMITS.values, "values");
    for (const column of columns) values.push(numbers.read(row, column));
  }
  return { name: table.name, notes: table.notes.all, items, rows: { items: columns.length, values: values.values() } };
}

function noteLookAlikes(table: Table, items: readonly string[]): void {
  const seen = new Map<string, string>();
  for (const item of items) {
    const letters = nameKey(item).replace(/[\p{P}\s]/gu, "");
    const twin = seen.get(letters);
    if (twin)
      table.notes.note(
        `${table.name}: took ${quote(item)} and ${quote(twin)} as two items. If they are one, spell them alike.`,
      );
    seen.set(letters, item);
  }
}

interface LongItem {
  readonly name: string;
  /** Where it first appears. */
  readonly line: number;
  readonly values: NumberList;
}

/** A misspelt name makes an item of its own, with a value or two. */
function noteRarest(table: Table, items: readonly LongItem[]): void {
  const byCount = items.toSorted((a, b) => a.values.length - b.values.length);
  const [{ name, line, values }, most] = [byCount[0], byCount[items.length - 1].values.length];
  if (10 * values.length > most) return;
  table.notes.note(
    `${table.place(line)}: the item ${quote(name)} has only ${values.length} of the values, and another has ${most}. ` +
      "Check its spelling.",
  );
}

function readLong(table: Table, item: number, value: number, rows: Iterable<Row>): ValuesTable {
  const numbers = new NumberReader(table, [value], IF_MISSING);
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
  for (const row of rows) (bySpelling.get(row.cell(item)) ?? listFor(row)).push(numbers.read(row, value));
  const found = [...byKey.values()];
  noteRarest(table, found);
  noteLookAlikes(
    table,
    found.map(({ name }) => name),
  );
  table.notes.note(
    `${table.name}: read as a long file, with items in ${table.label(item)} and values in ${table.label(value)}. ` +
      "Items are taken as independent.",
  );
  return {
    name: table.name,
    notes: table.notes.all,
    items: found.map(({ name }) => name),
    columns: found.map(({ values }) => values.values()),
  };
}

/** Reads a wide or a long table of values. Text streams, at 8 bytes kept for a value. */
export async function readValues(source: Source, options: ValuesOptions & Listeners = {}): Promise<ValuesTable> {
  const table = await openTable(source, options);
  const found = valueColumns(table, options);
  const columns = found.shape === "wide" ? found.items : [found.value];
  const rows = options.skipIncomplete ? completeRows(table, columns) : table.rows();
  return found.shape === "wide" ? readWide(table, columns, rows) : readLong(table, found.item, found.value, rows);
}
