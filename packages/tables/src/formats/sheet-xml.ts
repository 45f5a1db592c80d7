import { UNSAVED_FORMULA } from "../grid";
import { LIMITS, tooMany } from "../limits";

const SHEET_ROWS = 2 ** 20;
const ROW_OR_CELL = /<((?:\w+:)?(?:row|c))(\s[^<>]*?)?(\/?)>/g;
const REFERENCE = /\sr\s*=\s*["']([A-Z]*)([^"'<>]*)["']/;
const FORMULA_CELL =
  /<(\w+:)?c(\s[^<>]*)><(?:\w+:)?f(?:\s[^<>]*)?(?:\/>|>[^<]*<\/(?:\w+:)?f>)(?:<(?:\w+:)?v\s*\/>|<(?:\w+:)?v>([^<]*)<\/(?:\w+:)?v>)?<\/(?:\w+:)?c>/g;

function columnLetters(column: number): string {
  return column > 0 ? columnLetters(Math.floor((column - 1) / 26)) + String.fromCharCode(65 + ((column - 1) % 26)) : "";
}

/**
 * Gives each row and cell its reference, which some programs leave out and the library needs. `cells` counts the
 * rectangle from A1 to the farthest value, all of which the library fills in.
 */
export function withReferences(name: string, xml: string): { xml: string; cells: number } {
  let [row, column, rows, columns] = [0, 0, 0, 0];
  const referenced = xml.replace(ROW_OR_CELL, (whole, tag: string, attributes = "", closed: string) => {
    const [reference, letters = "", digits] = REFERENCE.exec(attributes) ?? [];
    const isRow = tag.endsWith("row");
    row = reference ? Number(digits) : row + (isRow ? 1 : 0);
    column =
      reference || isRow
        ? Array.from(letters).reduce((number, letter) => number * 26 + letter.charCodeAt(0) - 64, 0)
        : column + 1;
    if (!(row <= SHEET_ROWS)) throw tooMany(name, SHEET_ROWS, "rows in a sheet");
    if (!isRow && !closed) [rows, columns] = [Math.max(rows, row), Math.max(columns, column)];
    if (columns > LIMITS.columns) throw tooMany(name, LIMITS.columns, "columns");
    return reference ? whole : `<${tag} r="${columnLetters(column)}${row}"${attributes}${closed}>`;
  });
  return { xml: referenced, cells: rows * columns };
}

/** The library would take an error such as #N/A for an empty cell. As text, it gets named. */
export function withErrorsAsText(xml: string): string {
  return xml.replace(/(<(?:\w+:)?c\s[^<>]*?\bt=)"e"/g, '$1"str"');
}

/**
 * Marks the formulas that a program wrote and no spreadsheet has worked out. They have no result, or else all have the
 * result 0 in a workbook that asks to be worked out when it is opened.
 */
export function withUnsavedFormulasMarked(xml: string, awaitsCalculation: boolean): string {
  const arePlaceholders =
    awaitsCalculation && Array.from(xml.matchAll(FORMULA_CELL)).every(([, , , result]) => !result || result === "0");
  return xml.replace(FORMULA_CELL, (whole, prefix = "", attributes: string, result?: string) => {
    // A formula may rightly give the empty text.
    if (result ? !arePlaceholders : result !== undefined && /\st=["']str/.test(attributes)) return whole;
    const untyped = attributes.replace(/\st=["']\w*["']/, "");
    return `<${prefix}c${untyped} t="str"><${prefix}v>${UNSAVED_FORMULA}</${prefix}v></${prefix}c>`;
  });
}

/** For each sheet that the workbook lists, whether it is hidden. */
export function hiddenSheets(workbook: string): boolean[] {
  return Array.from(workbook.matchAll(/<(?:\w+:)?sheet\s[^<>]*>/g), ([tag]) => /\sstate=["'](very)?hidden/i.test(tag));
}
