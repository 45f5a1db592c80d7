import { finiteRange, requireCount, requireLength, requirePositive, rowsOf } from "./checks";

export interface DualProblem {
  /** [row, column] */
  readonly weights: Float64Array;
  readonly columns: number;
  /** δ, in the units of the weights. */
  readonly temperature: number;
  /** Whether each column has a dummy of weight 0 that counts towards its demand. Default true. */
  readonly dummies?: boolean;
  /** Each row's mass: non-negative, at any scale. Default equal. */
  readonly rowMass?: ArrayLike<number>;
  /** The demand wanted for each column: positive, at any scale. Default equal. */
  readonly columnShare?: ArrayLike<number>;
}

/** Some rows of the weights, each with a positive mass. The masses sum to 1. */
export interface RowSample {
  readonly rows: Int32Array;
  readonly mass: Float64Array;
}

/** A problem that has passed its checks, with its defaults filled in and its masses normalised. */
export interface CheckedProblem {
  readonly weights: Float64Array;
  readonly columns: number;
  readonly dummies: boolean;
  readonly everyRow: RowSample;
  readonly share: Float64Array;
  /** The width of the range of the weights that matter, which bounds the optimal prices at a low temperature. */
  readonly spread: number;
}

function normalised(name: string, values: ArrayLike<number> | undefined, length: number): Float64Array {
  if (!values) return new Float64Array(length).fill(1 / length);
  requireLength(name, values, length);
  const { least, greatest } = finiteRange(name, values);
  if (least < 0 || greatest === 0) throw new RangeError(`${name} must be non-negative, and not all 0.`);
  const scaled = Float64Array.from(values, (value) => value / greatest);
  const total = scaled.reduce((sum, value) => sum + value);
  return scaled.map((value) => value / total);
}

function withMass(masses: Float64Array): RowSample {
  const [rows, mass] = [new Int32Array(masses.length), new Float64Array(masses.length)];
  let count = 0;
  for (let row = 0; row < masses.length; row++) {
    if (masses[row] === 0) continue;
    rows[count] = row;
    mass[count++] = masses[row];
  }
  return { rows: rows.subarray(0, count), mass: mass.subarray(0, count) };
}

export function checkedProblem({
  weights,
  columns,
  temperature,
  dummies = true,
  ...masses
}: DualProblem): CheckedProblem {
  requireCount("columns", columns);
  requirePositive("temperature", temperature);
  const rows = rowsOf("weights", weights, columns);
  requireCount("The number of rows", rows);
  const share = normalised("columnShare", masses.columnShare, columns);
  if (share.includes(0)) throw new RangeError("columnShare must be positive. Leave out a column that takes nothing.");
  const { least, greatest } = finiteRange("weights", weights);
  const spread = dummies ? Math.max(greatest, 0) - Math.max(least, 0) : greatest - least;
  if (spread === Infinity) throw new RangeError("The range of the weights overflows. Use smaller units.");
  return { weights, columns, dummies, everyRow: withMass(normalised("rowMass", masses.rowMass, rows)), share, spread };
}

const GOLDEN_RATIO = (Math.sqrt(5) - 1) / 2;

/** About `size` rows that represent all: one from each equal slice of the mass, at a place with no period. */
export function thinned(sample: RowSample, size: number): RowSample {
  if (2 * size > sample.rows.length) return sample;
  const mass = new Float64Array(sample.rows.length);
  for (let slice = 0, at = 0, passed = sample.mass[0]; slice < size; slice++) {
    const point = (slice + ((slice * GOLDEN_RATIO + 0.5) % 1)) / size;
    while (passed < point && at < mass.length - 1) passed += sample.mass[++at];
    mass[at] += 1 / size;
  }
  const kept = withMass(mass);
  return { rows: kept.rows.map((at) => sample.rows[at]), mass: kept.mass };
}
