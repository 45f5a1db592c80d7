import { InputError, option, type Rows } from "@exactbic/distributions";

/** One person's values or bids: a list in the order of the items, a record by item name, or a number for one item. */
export type PlainRow = ArrayLike<number> | Readonly<Record<string, number>> | number;

/** A row for each person. */
export type PlainTable = readonly PlainRow[];

function isList(row: unknown): row is ArrayLike<unknown> {
  return Array.isArray(row) || ArrayBuffer.isView(row);
}

function isRecord(row: unknown): row is Readonly<Record<string, unknown>> {
  return typeof row === "object" && row !== null && !isList(row);
}

/** The names of the items, if the first row is a record. */
export function itemNamesOf([first]: PlainTable): string[] | undefined {
  return isRecord(first) ? Object.keys(first) : undefined;
}

const quoted = (value: unknown): string => (typeof value === "string" ? JSON.stringify(value) : String(value));

function cellsOf(row: unknown, place: string, itemNames?: readonly string[]): ArrayLike<unknown> {
  if (!isRecord(row)) return isList(row) ? row : [row];
  if (!itemNames) {
    throw new InputError(`${place} is a record, but the items have no names. Give lists, or ${option("names")}.`);
  }
  const unknown = Object.keys(row).find((name) => !itemNames.includes(name));
  if (unknown !== undefined) {
    throw new InputError(`${place} has ${quoted(unknown)}, which is no item. The items are ${itemNames.join(", ")}.`);
  }
  return itemNames.map((name) => (Object.hasOwn(row, name) ? row[name] : undefined));
}

/**
 * Checks a table and packs it. Records are read in the order of `itemNames`, and nothing is converted or filled in.
 * `placeOf` names a row in a message.
 */
export function packTable(table: PlainTable, placeOf: (row: number) => string, itemNames?: readonly string[]): Rows {
  const items = itemNames?.length ?? cellsOf(table[0], placeOf(0)).length;
  if (items === 0) throw new InputError(`${placeOf(0)} is empty. Give a number for each item.`);
  const values = new Float64Array(table.length * items);
  for (let row = 0; row < table.length; row++) {
    const cells = cellsOf(table[row], placeOf(row), itemNames);
    if (cells.length !== items) {
      throw new InputError(`${placeOf(row)} needs one number for each of the ${items} items, and has ${cells.length}.`);
    }
    for (let item = 0; item < items; item++) {
      const cell = cells[item];
      if (!(typeof cell === "number" && cell >= 0 && cell < Infinity)) {
        const name = itemNames?.[item] ?? `item ${item + 1}`;
        throw new InputError(`${placeOf(row)} has ${quoted(cell)} for ${name}. Give a finite number, zero or more.`);
      }
      values[row * items + item] = cell;
    }
  }
  return { items, values };
}
