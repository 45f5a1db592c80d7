import { InputError, option } from "@exactbic/distributions";
import { strToU8, Unzip, UnzipInflate, unzipSync, zipSync } from "fflate";
import readWorkbook from "read-excel-file/universal";
import type { Bytes } from "../bytes";
import { type Grid, heldRows } from "../grid";
import { LIMITS, requireSize, tooMany } from "../limits";
import { listNames, nameKey, quote } from "../names";
import type { Notes } from "../notes";
import { isNumber } from "../spelled-number";

const FIX = "Save the sheet as CSV";
const SHEET_ROWS = 2 ** 20;
/** A sheet's XML packs some 10 to 30 times. Small files may pack better, and do no harm. */
const [MOST_PACKING, HARMLESS_BYTES] = [200, 2 ** 24];

const isNeeded = (entry: string): boolean => /\.(xml|rels)$/i.test(entry);

function bomb(name: string): InputError {
  return new InputError(`${name} unpacks to far more than a workbook of its size, like a zip bomb. ${FIX}.`);
}

function declaredSize(name: string, archive: Uint8Array): number {
  let size = 0;
  unzipSync(archive, {
    filter(entry) {
      if (isNeeded(entry.name)) size += entry.originalSize;
      return false;
    },
  });
  if (size > HARMLESS_BYTES && size > MOST_PACKING * archive.length) throw bomb(name);
  requireSize(`${name}, unpacked,`, size, LIMITS.unpackedBytes, "a workbook", FIX);
  return size;
}

/** Unpacks a little at a time, since the sizes that an archive declares may be false. */
function unpack(name: string, archive: Uint8Array): Map<string, Uint8Array[]> {
  const entries = new Map<string, Uint8Array[]>();
  let allowed = declaredSize(name, archive);
  const unzip = new Unzip((entry) => {
    if (!isNeeded(entry.name)) return;
    const pieces: Uint8Array[] = [];
    entries.set(entry.name, pieces);
    entry.ondata = (error, piece) => {
      if (error) throw error;
      allowed -= piece.length;
      pieces.push(piece);
    };
    entry.start();
  });
  unzip.register(UnzipInflate);
  for (let at = 0, step = 2 ** 14; at < archive.length; at += step) {
    unzip.push(archive.subarray(at, at + step), at + step >= archive.length);
    if (allowed < 0) throw bomb(name);
  }
  return entries;
}

/** The cells of the rectangle from A1 to the farthest value, all of which the reader fills in. */
function extent(name: string, xml: string): number {
  let [rows, columns] = [0, 0];
  for (const [, tag, letters, digits, closed] of xml.matchAll(
    /<(?:\w+:)?(row|c)\s(?:[^<>]*?\s)?r\s*=\s*["']([A-Z]*)([^"'<>]*)["'][^<>]*?(\/?)>/g,
  )) {
    if (!(Number(digits) <= SHEET_ROWS)) throw tooMany(name, SHEET_ROWS, "rows in a sheet");
    if (tag === "row" || closed) continue;
    const column = Array.from(letters).reduce((number, letter) => number * 26 + letter.charCodeAt(0) - 64, 0);
    [rows, columns] = [Math.max(rows, Number(digits)), Math.max(columns, column)];
  }
  if (columns > LIMITS.columns) throw tooMany(name, LIMITS.columns, "columns");
  return rows * columns;
}

/** An archive of only what was unpacked and measured here, so that the reader meets no surprise. */
function checkedArchive(name: string, archive: Uint8Array): ArrayBuffer {
  const files: Record<string, Uint8Array> = {};
  let cells = 0;
  for (const [entry, pieces] of unpack(name, archive)) {
    const decoder = new TextDecoder();
    const xml = pieces.map((piece) => decoder.decode(piece, { stream: true })).join("");
    cells += extent(name, xml);
    if (cells > LIMITS.heldCells) throw tooMany(name, LIMITS.heldCells, "cells");
    // The reader would take an error such as #N/A for an empty cell. As text, it gets named.
    files[entry] = strToU8(xml.replace(/(<(?:\w+:)?c\s[^<>]*?\bt=)"e"/g, '$1"str"'));
  }
  if (!("xl/workbook.xml" in files)) throw new InputError(`${name} is an archive, but no xlsx workbook. ${FIX}.`);
  return zipSync(files, { level: 0 }).buffer as ArrayBuffer;
}

async function readSheets(bytes: Bytes): Promise<{ sheet: string; data: unknown[][] }[]> {
  requireSize(bytes.name, bytes.size, LIMITS.workbookBytes, "a workbook", FIX);
  try {
    return await readWorkbook(checkedArchive(bytes.name, bytes.read(0, bytes.size)));
  } catch (error) {
    if (error instanceof InputError) throw error;
    const reason = error instanceof Error ? error.message : String(error);
    throw new InputError(`${bytes.name} is not a workbook that can be read (${reason}). Save it again, or as CSV.`);
  }
}

function countNumbers(data: readonly unknown[][]): number {
  return [...heldRows(data.slice(0, 100))].flatMap(({ cells }) => cells.filter(isNumber)).length;
}

/** The sheet that `wanted` names or numbers; by default, the first with a table of numbers. */
export async function workbookGrid(bytes: Bytes, wanted: string | undefined, notes: Notes): Promise<Grid> {
  const sheets = await readSheets(bytes);
  const names = listNames(sheets.map(({ sheet }) => sheet));
  const chosen =
    wanted === undefined
      ? (sheets.find(({ data }) => countNumbers(data) > 1) ?? sheets[0])
      : (sheets.find(({ sheet }) => nameKey(sheet) === nameKey(wanted)) ?? sheets[Number(wanted) - 1]);
  if (!chosen) throw new InputError(`${bytes.name} has no sheet ${quote(wanted ?? 1)}. Its sheets are ${names}.`);
  if (wanted === undefined && sheets.filter(({ data }) => data.length > 0).length > 1) {
    notes.note(
      `${bytes.name}: read the sheet ${quote(chosen.sheet)}, of ${names}. Give ${option("sheet")} for another.`,
    );
  }
  return { unit: "row", rows: () => heldRows(chosen.data) };
}
