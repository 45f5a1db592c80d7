import { InputError } from "./input-error";

/** A table of values with a row for each person and a column for each item, stored row by row. */
export interface Rows {
  readonly items: number;
  readonly values: Float64Array;
}

export function rowCount(rows: Rows): number {
  return rows.values.length / rows.items;
}

/** One row, as a view. */
export function rowAt(rows: Rows, index: number): Float64Array {
  return rows.values.subarray(index * rows.items, (index + 1) * rows.items);
}

/** The rows from `start` up to `end`, as a view. */
export function sliceRows(rows: Rows, start: number, end = rowCount(rows)): Rows {
  return { items: rows.items, values: rows.values.subarray(start * rows.items, end * rows.items) };
}

/** A copy of the rows at `indices`, in that order. */
export function pickRows({ items, values }: Rows, indices: ArrayLike<number>): Rows {
  const picked = new Float64Array(indices.length * items);
  for (let row = 0; row < indices.length; row++) {
    for (let item = 0; item < items; item++) picked[row * items + item] = values[indices[row] * items + item];
  }
  return { items, values: picked };
}

/** A copy of every column. */
export function columnsOf(rows: Rows): Float64Array[] {
  return Array.from({ length: rows.items }, (_, item) => {
    const column = new Float64Array(rowCount(rows));
    for (let row = 0; row < column.length; row++) column[row] = rows.values[row * rows.items + item];
    return column;
  });
}

/** Rows made of the first `count` values of each column. */
export function zipColumns(columns: readonly ArrayLike<number>[], count: number): Rows {
  const items = columns.length;
  const values = new Float64Array(count * items);
  columns.forEach((column, item) => {
    for (let row = 0; row < count; row++) values[row * items + item] = column[row];
  });
  return { items, values };
}

/** Every combination of one value from each column. The last item varies fastest. */
export function productRows(columns: readonly ArrayLike<number>[]): Rows {
  const items = columns.length;
  const count = columns.reduce((product, column) => product * column.length, 1);
  const values = new Float64Array(count * items);
  for (let row = 0; row < count; row++) {
    for (let item = items - 1, rest = row; item >= 0; item--) {
      values[row * items + item] = columns[item][rest % columns[item].length];
      rest = Math.floor(rest / columns[item].length);
    }
  }
  return { items, values };
}

/** Rows from nested arrays, such as `[[0.2, 0.9], [0.5, 0.1]]`. */
export function rowsFrom(table: readonly ArrayLike<number>[]): Rows {
  const items = table[0]?.length;
  if (!items) throw new InputError("There are no values. Give at least one row with a value for each item.");
  const values = new Float64Array(table.length * items);
  table.forEach((row, index) => {
    if (row.length !== items) {
      throw new InputError(`Row ${index + 1} has ${row.length} values and row 1 has ${items}. Give one for each item.`);
    }
    // A typed array would turn null or "" into 0.
    for (let item = 0; item < items; item++) {
      values[index * items + item] = typeof row[item] === "number" ? row[item] : Number.NaN;
    }
  });
  return { items, values };
}

/** Refuses a value that is negative or not finite, naming its row and column. `what` names the table. */
export function requireValues(what: string, { items, values }: Rows): void {
  for (let index = 0; index < values.length; index++) {
    if (values[index] >= 0 && values[index] < Infinity) continue;
    const place = `row ${Math.floor(index / items) + 1}, column ${(index % items) + 1}`;
    throw new InputError(`${what}: ${place} is ${values[index]}. Give a finite number, zero or more.`);
  }
}

/** 0, 1, …, `count` − 1. */
export function indicesUpTo(count: number): Uint32Array {
  const indices = new Uint32Array(count);
  for (let index = 0; index < count; index++) indices[index] = index;
  return indices;
}
