import { InputError, option } from "@exactbic/distributions";
import { ChoiceError, optionWith, TRANSPOSE } from "../choices";
import { isItemHeading, isValueHeading } from "../headings";
import { nameKey } from "../names";
import type { ValuesOptions } from "../options";
import { amountCandidates, holdsText, isLabel, theOnly } from "../table/column-kinds";
import type { Table } from "../table/table";
import { wideColumns } from "./wide-columns";

type LongColumns = { readonly shape: "long"; readonly item: number; readonly value: number };
type ValueColumns = LongColumns | { readonly shape: "wide"; readonly items: readonly number[] };

/** One row for each item, and several columns of numbers, is a wide table on its side. */
function requireRepeatedItems(table: Table, item: number, numeric: readonly number[]): void {
  const names = table.cells(item).map(nameKey);
  if (numeric.length < 2 || new Set(names).size < names.length) return;
  const keys = numeric.map((column) => table.key(column));
  throw new ChoiceError(
    `${table.name} has one row for each item. Give ${option("transpose")} if each column is a person, or else ${option("valueColumn")} with the column of values.`,
    [TRANSPOSE, ...keys.map((key) => ({ label: `The values are in ${key}`, options: { valueColumn: key } }))],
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
  const others = [...new Set([...numeric, ...valueHeaded])].filter((column) => column !== item);
  if (!declared && valueHeaded.length === 0) requireRepeatedItems(table, item, others);
  const value = options.valueColumn
    ? table.require(options.valueColumn, "valueColumn")
    : theOnly(table, amountCandidates(table, others), "values", "valueColumn");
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
  return { shape: "wide", items: wideColumns(table, kept) };
}
