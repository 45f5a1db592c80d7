import { InputError } from "@exactbic/distributions";

const MEGABYTE = 2 ** 20;

/** What a file of values or bids may hold. docs/files.md lists the same figures. */
export const LIMITS = {
  textBytes: 4096 * MEGABYTE,
  jsonBytes: 256 * MEGABYTE,
  packedBytes: 100 * MEGABYTE,
  unpackedBytes: 400 * MEGABYTE,
  /** Of a workbook or a Parquet file, which are held in memory. */
  heldCells: 30_000_000,
  rows: 100_000_000,
  columns: 2_000,
  /** In one auction of a table of bids. */
  bidders: 1_000,
  values: 250_000_000,
  rowCharacters: 1_000_000,
} as const;

/** Refuses more than `limit` bytes. `what` says whose limit it is, such as "a JSON file". */
export function requireSize(name: string, bytes: number, limit: number, what: string, fix: string): void {
  if (bytes > limit) throw new InputError(`${name} is over ${limit / MEGABYTE} MB, the limit for ${what}. ${fix}.`);
}

/** The refusal of more than `limit` of `things`. */
export function tooMany(name: string, limit: number, things: string): InputError {
  return new InputError(`${name} has more than ${limit.toLocaleString("en")} ${things}, the limit. Use fewer.`);
}
