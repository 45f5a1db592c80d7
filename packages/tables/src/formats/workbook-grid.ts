import { option } from "@exactbic/distributions";
import { strFromU8, strToU8, zipSync } from "fflate";
import readWorkbook from "read-excel-file/universal";
import { type Choice, ChoiceError } from "../choices";
import { type Grid, heldRows, UNSAVED_FORMULA } from "../grid";
import { LIMITS, tooMany } from "../limits";
import { listNames, nameKey, quote } from "../names";
import type { Notes } from "../notes";
import { isNumber } from "../spelled-number";
import { hiddenSheets, withErrorsAsText, withReferences, withUnsavedFormulasMarked } from "./sheet-xml";

interface Sheet {
  readonly sheet: string;
  readonly data: readonly unknown[][];
  readonly hidden: boolean;
}

/** The library gets an archive of only what was unpacked and measured here, so that it meets no surprise. */
async function readSheets(name: string, entries: ReadonlyMap<string, Uint8Array>, workbook: string): Promise<Sheet[]> {
  const awaitsCalculation = /fullCalcOnLoad=["'](1|true)/.test(workbook);
  const files: Record<string, Uint8Array> = {};
  let allCells = 0;
  for (const [entry, content] of entries) {
    const { xml, cells } = withReferences(name, strFromU8(content));
    allCells += cells;
    if (allCells > LIMITS.heldCells) throw tooMany(name, LIMITS.heldCells, "cells");
    files[entry] = strToU8(withUnsavedFormulasMarked(withErrorsAsText(xml), awaitsCalculation));
  }
  const sheets = await readWorkbook(zipSync(files, { level: 0 }).buffer as ArrayBuffer);
  const hidden = hiddenSheets(workbook);
  return sheets.map((sheet, at) => ({ ...sheet, hidden: hidden[at] }));
}

function hasNumbers({ data }: Sheet): boolean {
  const cells = [...heldRows(data.slice(0, 100))].flatMap((row) => row.cells);
  return cells.filter((cell) => isNumber(cell) || cell === UNSAVED_FORMULA).length > 1;
}

/** The sheet that `wanted` names or numbers; by default, the first with a table of numbers that is not hidden. */
export async function workbookGrid(
  name: string,
  entries: ReadonlyMap<string, Uint8Array>,
  workbook: Uint8Array,
  wanted: string | undefined,
  notes: Notes,
): Promise<Grid> {
  const sheets = await readSheets(name, entries, strFromU8(workbook));
  const names = listNames(sheets.map(({ sheet, hidden }) => (hidden ? `${sheet} (hidden)` : sheet)));
  const visible = sheets.filter(({ hidden }) => !hidden);
  const chosen =
    wanted === undefined
      ? (visible.find(hasNumbers) ?? (sheets.some(hasNumbers) ? undefined : visible[0]))
      : (sheets.find(({ sheet }) => nameKey(sheet) === nameKey(wanted)) ?? sheets[Number(wanted) - 1]);
  const others = sheets.filter((each) => each !== chosen && each.data.length > 0);
  const choices = others.map(({ sheet }): Choice => ({ label: `Read the sheet ${quote(sheet)}`, options: { sheet } }));
  if (!chosen) {
    const lacking = wanted === undefined ? "visible sheet of numbers" : `sheet ${quote(wanted)}`;
    throw new ChoiceError(`${name} has no ${lacking}. Give ${option("sheet")} with one of ${names}.`, choices);
  }
  if (wanted === undefined && others.length > 0) {
    notes.note(
      `${name}: read the sheet ${quote(chosen.sheet)}, of ${names}. Give ${option("sheet")} for another.`,
      choices,
    );
  }
  return { unit: "row", rows: () => heldRows(chosen.data) };
}
