import { InputError, type Rows, rowAt, rowCount } from "@exactbic/distributions";
import type { Valuation } from "./valuation";

/**
 * A bidder's expected outcomes, a row for each of her reports. A row holds her chance of each *prize*: each item if
 * her valuation is additive, and otherwise each non-empty bundle. Her expected value is then a dot product with
 * `prizeValues`, whatever the valuation.
 */
export interface InterimTable {
  readonly prizes: number;
  /** `[report, prize]`. Bundle b − 1 holds item l if bit l of b is set. */
  readonly chances: Float64Array;
  readonly payments: Float64Array;
}

const MOST_ITEMS_IN_BUNDLES = 12;

export function prizeCount(valuation: Valuation, items: number): number {
  if (valuation.additive) return items;
  if (items > MOST_ITEMS_IN_BUNDLES) {
    throw new InputError(
      `A valuation that is not additive is tabulated over all bundles, which works up to ${MOST_ITEMS_IN_BUNDLES} ` +
        `items, and there are ${items}. Use fewer items, or additive values.`,
    );
  }
  return 2 ** items - 1;
}

export function emptyTable(valuation: Valuation, items: number, reports: number): InterimTable {
  const prizes = prizeCount(valuation, items);
  return { prizes, chances: new Float64Array(reports * prizes), payments: new Float64Array(reports) };
}

/** Each type's value for each prize. For an additive valuation these are the types themselves, not a copy. */
export function prizeValues(valuation: Valuation, types: Rows): Rows {
  if (valuation.additive) return types;
  const prizes = prizeCount(valuation, types.items);
  const values = new Float64Array(rowCount(types) * prizes);
  const bundles = Array.from({ length: prizes }, (_, prize) =>
    Float64Array.from({ length: types.items }, (_, item) => ((prize + 1) >> item) & 1),
  );
  for (let row = 0; row < rowCount(types); row++) {
    const type = rowAt(types, row);
    for (let prize = 0; prize < prizes; prize++) {
      // A sum that overflows would make a chance of 0 worth NaN.
      values[row * prizes + prize] = Math.min(valuation.value(type, bundles[prize]), Number.MAX_VALUE);
    }
  }
  return { items: prizes, values };
}

/** The expected value of row `report`, to a type with these prize values. */
export function expectedValue({ prizes, chances }: InterimTable, report: number, values: ArrayLike<number>): number {
  let sum = 0;
  for (let prize = 0; prize < prizes; prize++) sum += chances[report * prizes + prize] * values[prize];
  return sum;
}

/**
 * Adds `weight` times the outcome of a bidder who is additive on what she gets. In a table of bundles each of her
 * `shares` counts for the bundle of that item alone, which gives the right expected value and chance of each item.
 */
export function addSingleItems(
  { prizes, chances, payments }: InterimTable,
  report: number,
  shares: ArrayLike<number>,
  payment: number,
  weight: number,
): void {
  payments[report] += weight * payment;
  for (let item = 0; item < shares.length; item++) {
    chances[report * prizes + (prizes === shares.length ? item : (1 << item) - 1)] += weight * shares[item];
  }
}

/**
 * Adds `weight` times one outcome to row `report`. `shares` is a bundle, or chances of items that are handed out
 * independently (for an additive valuation, in any way).
 */
export function addOutcome(
  table: InterimTable,
  report: number,
  shares: ArrayLike<number>,
  payment: number,
  weight: number,
): void {
  const { prizes, chances } = table;
  // There are as many bundles as items only for a single item, where the two are the same.
  if (prizes === shares.length) {
    addSingleItems(table, report, shares, payment, weight);
    return;
  }
  table.payments[report] += weight * payment;
  for (let prize = 0; prize < prizes; prize++) {
    let chance = weight;
    for (let item = 0; item < shares.length && chance !== 0; item++) {
      chance *= ((prize + 1) >> item) & 1 ? shares[item] : 1 - shares[item];
    }
    chances[report * prizes + prize] += chance;
  }
}

/** Adds `weight` times row `from` of `source` to row `to` of `table`. */
export function addRow(table: InterimTable, to: number, source: InterimTable, from: number, weight: number): void {
  const { prizes } = table;
  table.payments[to] += weight * source.payments[from];
  for (let prize = 0; prize < prizes; prize++) {
    table.chances[to * prizes + prize] += weight * source.chances[from * prizes + prize];
  }
}
