import { InputError, type Rows, rowAt, rowCount } from "@exactbic/distributions";
import { expectedValue, type InterimTable, prizeValues, type Valuation } from "@exactbic/mechanisms";

/** The paper's v̂(t, t′): each type's interim value for each report. */
export interface ValueMatrix {
  readonly size: number;
  /** `[report, type]`. */
  readonly values: Float64Array;
  /** The greatest value, or 1 if all are 0. Tolerances are relative to it. */
  readonly scale: number;
}

const MOST_TYPES = 5000;

export function requireFewTypes(size: number): void {
  if (size > MOST_TYPES) {
    throw new InputError(`The payment LP takes up to ${MOST_TYPES} surrogates, and there are ${size}. Use fewer.`);
  }
}

/** `table` has a row for each of the `types`; its payments are ignored. */
export function valueMatrix(valuation: Valuation, types: Rows, table: InterimTable): ValueMatrix {
  const size = rowCount(types);
  requireFewTypes(size);
  if (table.payments.length !== size) {
    throw new InputError(`${size} types need an interim table of ${size} rows, and it has ${table.payments.length}.`);
  }
  const prizes = prizeValues(valuation, types);
  const values = new Float64Array(size * size);
  for (let type = 0; type < size; type++) {
    const own = rowAt(prizes, type);
    for (let report = 0; report < size; report++) values[report * size + type] = expectedValue(table, report, own);
  }
  return { size, values, scale: values.reduce((most, value) => Math.max(most, value), 0) || 1 };
}

export function truthfulValues({ size, values }: ValueMatrix): Float64Array {
  return Float64Array.from({ length: size }, (_, type) => values[type * size + type]);
}

/** The value that `type` gives up by making `report`. */
export function lossFromLying({ size, values }: ValueMatrix, type: number, report: number): number {
  return values[type * size + type] - values[report * size + type];
}
