import { InputError, option } from "@exactbic/distributions";
import { ChoiceError, optionWith } from "../choices";
import { isItemHeading, isLabelHeading, isValueHeading, listNames, nameKey, quote } from "../names";
import type { ValuesOptions } from "../options";
import { isMissing, isNumber, spelledNumber } from "../spelled-number";
import type { Table } from "../table/table";

type LongColumns = { readonly shape: "long"; readonly item: number; readonly value: number };
type ValueColumns = LongColumns | { readonly shape: "wide"; readonly items: readonly number[] };

/** Words throughout. A number anywhere, also one with a unit, makes the other cells bad ones instead. */
export function holdsText(table: Table, column: number): boolean {
  const cells = table.cells(column).filter((cell) => !isMissing(cell));
  return cells.length > 0 && !cells.some((cell) => isNumber(cell) || /^\W?\d[\d.,]* ?[\p{L}%]+$/u.test(`${cell}`));
}

export function holdsFractions(table: Table, column: number): boolean {
  return table.cells(column).some((cell) => {
    const { point, comma } = spelledNumber(cell) ?? { point: 0 };
    return !Number.isInteger(point) && !Number.isInteger(comma);
  });
}

/** A heading such as `id`, or none over the first column, which is how pandas and R write their index. */
export function isLabel(table: Table, column: number): boolean {
  if (table.named && column === 0 && table.headings[0] === "") return true;
  const heading = table.headings[column];
  // Fractions under a heading such as "Notes" are the values of an item of that name.
  return isLabelHeading(heading) && (/time/i.test(heading) || !holdsFractions(table, column));
}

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

function theOnly(
  table: Table,
  candidates: readonly number[],
  what: string,
  name: "itemColumn" | "valueColumn",
): number {
  if (candidates.length === 1) return candidates[0];
  const keys = (candidates.length > 0 ? candidates : table.columns).map((column) => table.key(column));
  throw new ChoiceError(
    `${table.name}: which column holds the ${what}? Give ${option(name)} with one of ${listNames(keys)}.`,
    keys.map((key) => ({ label: key, options: { [name]: key } })),
  );
}

function longColumns(table: Table, options: ValuesOptions, kept: readonly number[]): LongColumns | undefined {
  const headed = (test: (heading: string) => boolean): number[] => kept.filter((each) => test(table.headings[each]));
  const unlabelled = kept.filter((column) => !isLabel(table, column));
  const numeric = unlabelled.filter((column) => !holdsText(table, column));
  const repeating = unlabelled.filter((column) => {
    const cells = table.cells(column);
    return holdsText(table, column) && new Set(cells.map(nameKey)).size <= cells.length / 2;
  });
  const [itemHeaded, valueHeaded] = [headed(isItemHeading), headed(isValueHeading)];
  const namedItems = itemHeaded.filter((column) => holdsText(table, column));
  const declared = options.itemColumn ?? options.valueColumn;
  if (!declared && namedItems.length === 0 && (itemHeaded.length === 0 || valueHeaded.length === 0)) {
    const hasValues = numeric.length === 1 || numeric.some((column) => valueHeaded.includes(column));
    if (repeating.length === 0 || !hasValues) return undefined;
    if (table.named && (valueHeaded.length === 0 || numeric.length > 1)) {
      const key = table.key(repeating[0]);
      throw new ChoiceError(
        `${table.name}: ${table.label(repeating[0])} may name the items or describe the people. ` +
          `Give ${optionWith("itemColumn", key)} if it names items, or else ${optionWith("ignoreColumn", key)}.`,
        [
          { label: "It names the items", options: { itemColumn: key } },
          table.ignoring([repeating[0]], "It describes the people"),
        ],
      );
    }
  }
  const first = (...lists: (readonly number[])[]): readonly number[] => lists.find(({ length }) => length > 0) ?? [];
  const items = first(namedItems, itemHeaded, repeating);
  if (!options.itemColumn && items.length === 0) return undefined;
  const item = options.itemColumn
    ? table.require(options.itemColumn, "itemColumn")
    : theOnly(table, items, "items", "itemColumn");
  const others = numeric.filter((column) => column !== item);
  const value = options.valueColumn
    ? table.require(options.valueColumn, "valueColumn")
    : theOnly(table, first(valueHeaded, others), "values", "valueColumn");
  if (item === value) throw new InputError(`${table.name}: the items and the values need a column each.`);
  return { shape: "long", item, value };
}

/** Decides whether a table of values is wide or long, and which of its columns matter. */
export function valueColumns(table: Table, options: ValuesOptions): ValueColumns {
  if (options.columns) return { shape: "wide", items: options.columns.map((each) => table.require(each, "columns")) };
  const kept = table.keptColumns();
  const long = longColumns(table, options, kept);
  if (long) {
    const others = kept.filter((column) => column !== long.item && column !== long.value);
    table.noteSkipped(others, "");
    return long;
  }
  if (options.valueColumn) return { shape: "wide", items: [table.require(options.valueColumn, "valueColumn")] };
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
  const items = withoutIds(table, numeric, options.items);
  const skipped = kept.filter((column) => !items.includes(column));
  table.noteSkipped(skipped, ` as labels. Give ${option("columns")} to choose the items yourself`);
  return { shape: "wide", items };
}
