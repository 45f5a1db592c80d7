import { InputError, option } from "@exactbic/distributions";
import { type Bytes, bytesOf, signature } from "../bytes";
import { ChoiceError } from "../choices";
import { type Cell, type Grid, type Row, recordGrid } from "../grid";
import { LIMITS, tooMany } from "../limits";
import { listNames, nameKey, quote } from "../names";
import type { Notes } from "../notes";

export const NUMPY_SIGNATURE = "934e554d5059";
const BLOCK_VALUES = 2 ** 17;

type Decoder = (view: DataView, at: number, littleEndian: boolean) => number;

const DECODERS: Readonly<Record<string, Decoder | undefined>> = {
  f8: (view, at, little) => view.getFloat64(at, little),
  f4: (view, at, little) => view.getFloat32(at, little),
  i8: (view, at, little) => Number(view.getBigInt64(at, little)),
  u8: (view, at, little) => Number(view.getBigUint64(at, little)),
  i4: (view, at, little) => view.getInt32(at, little),
  u4: (view, at, little) => view.getUint32(at, little),
  i2: (view, at, little) => view.getInt16(at, little),
  u2: (view, at, little) => view.getUint16(at, little),
  i1: (view, at) => view.getInt8(at),
  u1: (view, at) => view.getUint8(at),
};

interface NumpyArray {
  readonly shape: readonly number[];
  /** Whether the first index varies fastest, as in Fortran. */
  readonly columnMajor: boolean;
  /** `count` numbers from the `start`th, in the order in which they are stored. */
  read(start: number, count: number): Float64Array;
}

const viewOf = ({ buffer, byteOffset, length }: Uint8Array): DataView => new DataView(buffer, byteOffset, length);

/** The array in a .npy file, or why it is no table of numbers. Its header is matched as text, and never evaluated. */
function parseArray(bytes: Bytes): NumpyArray | string {
  const damaged = "is damaged or cut short. Save it again";
  if (bytes.size < 12 || !signature(bytes).startsWith(NUMPY_SIGNATURE)) return damaged;
  const lead = viewOf(bytes.read(0, 12));
  const [start, length] = lead.getUint8(6) === 1 ? [10, lead.getUint16(8, true)] : [12, lead.getUint32(8, true)];
  const header = new TextDecoder().decode(bytes.read(start, Math.min(length, 2 ** 16)));
  const [, endian, type = "records"] = /["']descr["']: *["']([<>|=])([A-Za-z]\d*)/.exec(header) ?? [];
  const order = /["']fortran_order["']: *(True|False)/.exec(header)?.[1];
  const sizes = /["']shape["']: *\(([\d,L ]*)\)/.exec(header)?.[1];
  if (order === undefined || sizes === undefined) return damaged;
  if (type === "O") return "holds pickled Python objects, which are never loaded. Save it with .astype(float)";
  const decode = DECODERS[type];
  if (!decode) return `holds data of the type ${quote(type)}. Save it as float64, float32 or integers`;
  const shape = (sizes.match(/\d+/g) ?? []).map(Number);
  if (shape.length < 1 || shape.length > 3)
    return `has ${shape.length} dimensions. Give person × item, or auction × bidder × item`;
  if (shape.includes(0)) return "is empty. Give an array with rows of numbers";
  const width = Number(type.slice(1));
  if (start + length + shape.reduce((product, size) => product * size, width) > bytes.size) return damaged;
  return {
    shape,
    columnMajor: order === "True",
    read(first, count) {
      const view = viewOf(bytes.read(start + length + first * width, count * width));
      const numbers = new Float64Array(count);
      for (let at = 0; at < count; at++) numbers[at] = decode(view, at * width, endian !== ">");
      return numbers;
    },
  };
}

/** One row of numbers, filled anew for each row of the array. */
class NumberRow implements Row {
  line = 0;
  readonly numbers: Float64Array;

  constructor(readonly width: number) {
    this.numbers = new Float64Array(width);
  }

  cell(column: number): Cell {
    const number = this.numbers[column] ?? "";
    return Number.isNaN(number) ? "NaN" : number;
  }

  plainNumber(column: number): number {
    const number = this.numbers[column];
    return number >= 0 && number < Infinity ? Math.abs(number) : Number.NaN;
  }
}

/** An array of three dimensions is auction × bidder × item, and its rows begin with the two indices. */
function arrayGrid(name: string, { shape, columnMajor, read }: NumpyArray): Grid {
  const [auctions, bidders, items] = shape.length === 3 ? shape : [shape[0], 1, shape[1] ?? 1];
  const indexColumns = shape.length === 3 ? 2 : 0;
  if (items > LIMITS.columns) throw tooMany(name, LIMITS.columns, "columns");
  const size = bidders * items;
  const step = Math.ceil(BLOCK_VALUES / size);
  function* rows(): Generator<Row> {
    const row = new NumberRow(indexColumns + items);
    for (let first = 0; first < auctions; first += step) {
      const count = Math.min(step, auctions - first);
      const block = columnMajor ? new Float64Array(count * size) : read(first * size, count * size);
      for (let entry = 0; columnMajor && entry < size; entry++) {
        const place = (entry % bidders) * items + Math.floor(entry / bidders);
        for (const [at, number] of read(entry * auctions + first, count).entries()) block[at * size + place] = number;
      }
      for (let at = 0; at < count * bidders; at++) {
        if (indexColumns > 0) row.numbers.set([first + Math.floor(at / bidders) + 1, (at % bidders) + 1]);
        for (let item = 0; item < items; item++) row.numbers[indexColumns + item] = block[at * items + item];
        row.line++;
        yield row;
      }
    }
  }
  return { unit: "row", header: false, indexColumns, rows };
}

function gridOrRefusal(name: string, array: NumpyArray | string): Grid {
  if (typeof array === "string") throw new InputError(`${name} ${array}.`);
  return arrayGrid(name, array);
}

/** A .npy file as a grid. It is read in blocks, and never held whole. */
export function npyGrid(bytes: Bytes): Grid {
  return gridOrRefusal(bytes.name, parseArray(bytes));
}

/** Arrays of one dimension and one length, as the columns of a table. */
function columnsGrid(arrays: ReadonlyMap<string, NumpyArray>): Grid {
  const columns = Array.from(arrays.values(), ({ shape, read }) => read(0, shape[0]));
  function* records(): Generator<unknown[]> {
    for (const row of columns[0].keys()) yield columns.map((column) => column[row]);
  }
  return recordGrid([...arrays.keys()], records);
}

/** The entries of a .npz file as a grid: the array that is `wanted`, the only table, or an item from each array. */
export function npzGrid(
  name: string,
  entries: ReadonlyMap<string, Uint8Array>,
  wanted: string | undefined,
  notes: Notes,
): Grid {
  const all = Array.from(entries, ([entry, content]) => [entry.slice(0, -4), parseArray(bytesOf(content))] as const);
  const keys = all.map(([key]) => key);
  const numeric = all.flatMap(([key, array]) => (typeof array === "string" ? [] : [[key, array] as const]));
  const tables = numeric.filter(([, { shape }]) => shape.length > 1);
  const areColumns =
    tables.length === 0 && numeric.length > 1 && new Set(numeric.map(([, { shape }]) => shape[0])).size === 1;
  if (wanted === undefined && areColumns) return columnsGrid(new Map(numeric));
  const candidates =
    wanted === undefined
      ? ([tables, numeric].find(({ length }) => length > 0) ?? all.slice(0, 1))
      : all.filter(([key], at) => nameKey(key) === nameKey(wanted) || `${at + 1}` === wanted).slice(0, 1);
  if (candidates.length !== 1) {
    throw new ChoiceError(
      `${name} holds the arrays ${listNames(keys)}. Give ${option("sheet")} with the one to read.`,
      numeric.map(([key]) => ({ label: key, options: { sheet: key } })),
    );
  }
  const [[key, array]] = candidates;
  if (wanted === undefined && all.length > 1)
    notes.note(`${name}: read the array ${quote(key)}, of ${listNames(keys)}. Give ${option("sheet")} for another.`);
  return gridOrRefusal(`${name}: the array ${quote(key)}`, array);
}
