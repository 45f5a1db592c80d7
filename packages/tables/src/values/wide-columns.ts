import { option } from "@exactbic/distributions";
import { ChoiceError, optionWith, TRANSPOSE } from "../choices";
import { isSureValueHeading, isValueHeading } from "../headings";
import { listNames, quote } from "../names";
import { holdsFractions, holdsText, isLabel, nonValueColumns } from "../table/column-kinds";
import type { Table } from "../table/table";
import { summaryColumns } from "./summary-columns";

/** Customer or phone numbers: padded with zeros, or long, of one length and not round, beside amounts with cents. */
function areCodes(table: Table, digits: readonly string[]): boolean {
  const [{ length }] = digits;
  if (digits.some((code) => /^0\d/.test(code))) return true;
  if (length < 5 || digits.some((code) => code.length !== length)) return false;
  return digits.some((code) => !/[05]$/.test(code)) && table.columns.some((other) => holdsFractions(table, other));
}

/** Whole numbers that all differ, and count the rows, look like codes or rise all the way down the first column. */
function mayBeId(table: Table, column: number): boolean {
  const cells = table.cells(column).map(String);
  if (cells.length < 4 || !cells.every((cell) => /^\d+$/.test(cell))) return false;
  const numbers = cells.map(Number);
  if (new Set(numbers).size < numbers.length) return false;
  if (Math.max(...numbers) - Math.min(...numbers) === numbers.length - 1 || areCodes(table, cells)) return true;
  return column === 0 && numbers.length >= 12 && numbers.every((number, row) => row === 0 || number > numbers[row - 1]);
}

function withoutIds(table: Table, numeric: readonly number[], items: number | undefined): readonly number[] {
  const doubtful = numeric.filter((column) => mayBeId(table, column));
  const certain = numeric.filter((column) => !doubtful.includes(column));
  if (doubtful.length === 0 || certain.length === 0 || items === numeric.length) return numeric;
  if (items === certain.length) return certain;
  const [column] = doubtful;
  throw new ChoiceError(
    `${table.name}: ${table.label(column)} may be an id or an item. Give ${optionWith("ignoreColumn", table.key(column))} ` +
      `if it is an id, or ${option("items", numeric.length)} if it is an item.`,
    [table.ignoring([column], "It is an id"), { label: "It is an item", options: { items: numeric.length } }],
  );
}

/** An auction's log has a column `bid` beside others, such as the closing price. No item is called so. */
function valuesBesideOthers(table: Table, columns: readonly number[]): readonly number[] {
  const headed = (test: (heading: string) => boolean): number[] => columns.filter((each) => test(table.headings[each]));
  // "WTP (Mug)" and "WTP (Cap)" are two items.
  const isBare = (heading: string): boolean => isValueHeading(heading) && !/[([]/.test(heading);
  if (headed(isValueHeading).length > 1 && headed(isBare).length === 0) return columns;
  const [value] = [...headed(isSureValueHeading), ...headed(isValueHeading)];
  return value === undefined ? columns : [value];
}

function askForColumns(
  table: Table,
  numeric: readonly number[],
  likely: readonly number[],
  reasons: ReadonlyMap<number, string>,
): never {
  const keysOf = (columns: readonly number[]): string[] => columns.map((column) => table.key(column));
  const doubtful = numeric.filter((column) => !likely.includes(column));
  const listed = doubtful
    .slice(0, 20)
    .map((column) => `${table.label(column)}${reasons.has(column) ? `, ${reasons.get(column)}` : ""}`);
  const fix =
    likely.length > 0
      ? `Give ${optionWith("columns", keysOf(likely).join())} to sell just those, or list the items that you mean`
      : `Name the items with ${option("columns")}`;
  throw new ChoiceError(
    `${table.name} has numbers that do not look like values: ${listed.join("; ")}${doubtful.length > listed.length ? "; and more" : ""}. ${fix}.`,
    [likely, numeric]
      .filter(({ length }) => length > 0)
      .map((columns) => ({
        label: columns === numeric ? "Sell them all" : `Sell only ${listNames(keysOf(columns))}`,
        options: { columns: keysOf(columns) },
      })),
  );
}

/** Headings such as "Person 1" and "Person 2" show that the people are the columns. */
function requireItemsAcross(table: Table, columns: readonly number[]): void {
  const isPerson = (column: number): boolean =>
    /^(person|respondent|participant|subject|bidder|buyer|customer)[ _.#]*\d+$/i.test(table.headings[column]);
  if (table.options.transpose !== undefined || columns.length < 2 || !columns.every(isPerson)) return;
  const keys = columns.map((column) => table.key(column));
  throw new ChoiceError(
    `${table.name}: columns such as ${quote(keys[0])} seem to be people. Give ${option("transpose")} if each row is an item, or else name the items with ${option("columns")}.`,
    [TRANSPOSE, { label: "Each column is an item", options: { columns: keys } }],
  );
}

/** Equal columns are units of one good. Sold as separate items, they could all go to one bidder. */
function warnOfEqualColumns(table: Table, columns: readonly number[]): void {
  const varied = columns.filter((column) => new Set(table.numbers(column)).size >= 5);
  const contents = varied.map((column) => table.numbers(column).join());
  const repeated = contents.find((content, at) => contents.indexOf(content) < at);
  const keys = varied.filter((_, at) => contents[at] === repeated).map((column) => table.key(column));
  if (keys.length === 0) return;
  table.notes.warn(
    `${table.name}: the columns ${listNames(keys)} are equal, and were taken as different items, all of which one bidder may win. ` +
      `If they are units of one good, keep one with ${option("columns")} and give ${option("units")}.`,
  );
}

/** The items among the `kept` columns of a wide table. Labels and summaries are skipped; a doubt is put to the user. */
export function wideColumns(table: Table, kept: readonly number[]): readonly number[] {
  const { items: expected, transpose } = table.options;
  const numeric = kept.filter((column) => !isLabel(table, column) && !holdsText(table, column));
  if (numeric.length === 0) {
    const column = kept.at(-1) ?? 0;
    const fault = `${quote(table.sample[0].cell(column))} is no value, and no other column holds values`;
    table.refuse(
      table.sample[0],
      column,
      `${fault}. Give numbers, or name the items' columns with ${option("columns")}`,
    );
  }
  const choose = `Give ${option("columns")} to choose the items yourself`;
  let [items, summaries]: (readonly number[])[] = [numeric, []];
  if (expected !== numeric.length) {
    const reasons = numeric.length > 1 ? nonValueColumns(table, numeric) : new Map<number, string>();
    const plausible = numeric.filter((column) => !reasons.has(column));
    summaries = summaryColumns(table, plausible);
    const sold = numeric.filter((column) => !summaries.includes(column));
    const likely = valuesBesideOthers(
      table,
      plausible.filter((column) => !summaries.includes(column)),
    );
    if (likely.length < sold.length && expected !== likely.length) {
      const certain = likely.filter((column) => !mayBeId(table, column));
      askForColumns(table, sold, certain.length > 0 ? certain : likely, reasons);
    }
    items = withoutIds(table, likely, expected);
    requireItemsAcross(table, items);
    warnOfEqualColumns(table, items);
  }
  const labels = kept.filter((column) => !items.includes(column) && !summaries.includes(column));
  table.noteSkipped(summaries, ` as a summary of other columns. ${choose}`);
  table.noteSkipped(labels.slice(table.grid.indexColumns), ` as labels. ${choose}`);
  if (
    transpose === undefined &&
    table.named &&
    labels[0] === 0 &&
    holdsText(table, 0) &&
    items.length > table.sample.length
  ) {
    table.notes.warn(
      `${table.name}: took each of the ${items.length} columns as an item, and each of the ${table.sample.length} rows as a person. If the rows are the items, give ${option("transpose")}.`,
      [TRANSPOSE],
    );
  }
  return items;
}
