import { InputError, option } from "@exactbic/distributions";
import { ChoiceError } from "../choices";
import type { Grid } from "../grid";
import type { TableOptions } from "../options";
import { isNumber } from "../spelled-number";
import { delimitedRows } from "./delimited";

/** The comma comes last, since it also stands inside numbers. */
const DELIMITERS = ["\t", ";", "|", ","];
const LINES_TO_LOOK_AT = 200;

function isSpaceSeparated(lines: readonly string[]): boolean {
  const several = lines.filter((line) => line.split(/ +/).filter(isNumber).length > 1);
  return several.length > lines.length / 2 && !several.every(isNumber);
}

function isHeaderOver(line: string, next: string | undefined, delimiter: string): boolean {
  const cells = next?.split(delimiter) ?? [];
  return !isNumber(line) && cells.length > 1 && cells.some((cell) => isNumber(cell.trim()));
}

/** Commas that all stand as thousands separators do, or one before digits that no whole number has, as in `12,05`. */
function spellsOneNumber(lines: readonly string[]): boolean {
  return lines.every((line) => /^\d{1,3}(,\d{3})?$/.test(line)) || lines.some((line) => /^\d+,0\d+$/.test(line));
}

/** Lines such as `12,5` are two whole numbers or one with a decimal comma. A heading of one cell suggests one. */
function isOneColumnWithCommas(name: string, lines: readonly string[], options: TableOptions): boolean {
  const first = lines.findIndex(isNumber);
  if (first < 0 || !lines.slice(first).every(isNumber)) return false;
  if (options.decimal === "comma") return true;
  if (first > 0 ? lines[first - 1].includes(",") : (options.items ?? 1) > 1 || !spellsOneNumber(lines)) return false;
  if (options.decimal || lines.slice(first).some((line) => !line.includes(","))) return true;
  throw new ChoiceError(
    `${name}: "${lines[first]}" may be one number or two cells. For one number give ${option("decimal", "comma")} ` +
      `or ${option("decimal", "point")}; for two cells, ${option("delimiter", "comma")}.`,
    [
      { label: "One number with a decimal comma", options: { decimal: "comma" } },
      { label: "One number with thousands", options: { decimal: "point" } },
      { label: "Two cells", options: { delimiter: "comma" } },
    ],
  );
}

/** The first delimiter that most lines with a digit have outside quotes. Undefined for a single column. */
function findDelimiter(name: string, start: string, options: TableOptions): string | undefined {
  const declared = /^"?sep=(.)"?[\r\n]/i.exec(start);
  if (declared) return declared[1];
  const lines = start
    .replace(/"[^"]*"/g, (quoted) => (isNumber(quoted.slice(1, -1).trim()) ? "0" : "text"))
    .split(/\r\n?|\n/)
    .slice(options.skipLines, (options.skipLines ?? 0) + LINES_TO_LOOK_AT)
    .map((line) => line.replace(/^ +| +$/g, ""))
    .filter((line) => line.trim() !== "");
  const withDigits = lines.filter((line) => /\d/.test(line) && !line.startsWith("# "));
  const separates = (delimiter: string, line: string): boolean => line.trim().includes(delimiter);
  const found =
    DELIMITERS.find((each) => withDigits.filter((line) => separates(each, line)).length > withDigits.length / 2) ??
    // Titles, or rows cut short, may outnumber the whole rows.
    DELIMITERS.find((each) => lines.some((line, at) => line.includes(each) && isHeaderOver(line, lines[at + 1], each)));
  if (found === "," && isOneColumnWithCommas(name, lines, options)) return undefined;
  return found ?? (isSpaceSeparated(withDigits) ? " " : undefined);
}

function characterOf(delimiter: string): string {
  const named: Record<string, string> = { tab: "\t", "\\t": "\t", space: " ", comma: ",", semicolon: ";" };
  const character = Object.hasOwn(named, delimiter) ? named[delimiter] : delimiter;
  if (/^[^"\r\n\d]$/.test(character)) return character;
  throw new InputError(`Give ${option("delimiter")} as comma, semicolon, tab, space or one character.`);
}

/** Delimited text as a grid. `start` is its beginning, and `pieces` gives all of it anew on each call. */
export function textGrid(name: string, start: string, pieces: () => Iterable<string>, options: TableOptions): Grid {
  const delimiter =
    options.delimiter === undefined ? findDelimiter(name, start, options) : characterOf(options.delimiter);
  return { unit: "line", delimiter, rows: () => delimitedRows(name, pieces(), delimiter) };
}
