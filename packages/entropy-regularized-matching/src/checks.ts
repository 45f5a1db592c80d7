export function requireCount(name: string, count: number, least = 1): void {
  if (!Number.isSafeInteger(count) || count < least) {
    throw new RangeError(`${name} must be a whole number of at least ${least}, but is ${count}.`);
  }
}

export function requirePositive(name: string, value: number): void {
  if (!(value > 0 && value < Infinity && 1 / value < Infinity)) {
    throw new RangeError(`${name} must be positive and finite, but is ${value}.`);
  }
}

export function requireLength(name: string, values: ArrayLike<number>, length: number): void {
  if (values.length !== length) throw new RangeError(`${name} must have ${length} entries, but has ${values.length}.`);
}

function notFinite(name: string, values: ArrayLike<number>, index: number): RangeError {
  return new RangeError(`${name}[${index}] must be a finite number, but is ${values[index]}.`);
}

interface Range {
  readonly least: number;
  readonly greatest: number;
  /** The largest absolute value, or 0 if there is none. */
  readonly magnitude: number;
}

/** Short calls let the engine compile the loop properly, which one long call does not. */
const RANGE_CHUNK = 4096;

/** Widens `range`, a least and a greatest value, to hold the entries from `start` up to `end`. */
function widen(range: Float64Array, name: string, values: ArrayLike<number>, start: number, end: number): void {
  let least = range[0];
  let greatest = range[1];
  for (let index = start; index < end; index++) {
    const value = values[index];
    if (typeof value === "number" && value >= least && value <= greatest) continue;
    if (!Number.isFinite(value)) throw notFinite(name, values, index);
    least = Math.min(least, value);
    greatest = Math.max(greatest, value);
  }
  range[0] = least;
  range[1] = greatest;
}

/** The range of `values`, all of which must be finite. */
export function finiteRange(name: string, values: ArrayLike<number>): Range {
  const range = Float64Array.of(Infinity, -Infinity);
  for (let start = 0; start < values.length; start += RANGE_CHUNK) {
    widen(range, name, values, start, Math.min(start + RANGE_CHUNK, values.length));
  }
  const [least, greatest] = range;
  return { least, greatest, magnitude: Math.max(0, -least, greatest) };
}

export function requireFinite(name: string, values: ArrayLike<number>, length = values.length): void {
  requireLength(name, values, length);
  finiteRange(name, values);
}

/** The number of rows of a flat matrix whose rows are `width` long. */
export function rowsOf(name: string, matrix: ArrayLike<number>, width: number): number {
  if (matrix.length % width !== 0) {
    throw new RangeError(`${name} has ${matrix.length} entries, which do not fill rows of ${width}.`);
  }
  return matrix.length / width;
}
