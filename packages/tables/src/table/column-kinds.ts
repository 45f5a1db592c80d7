import { option } from "@exactbic/distributions";
import { ChoiceError } from "../choices";
import { UNSAVED_FORMULA } from "../grid";
import { isLabelHeading, isSureValueHeading, isValueHeading } from "../headings";
import { listNames } from "../names";
import { isMissing, isNumber, spelledNumber } from "../spelled-number";
import type { Table } from "./table";
import { bookkeepingHeading } from "./vocabulary";

/** Words throughout. A number anywhere, also one with a unit, makes the other cells bad ones instead. */
export function holdsText(table: Table, column: number): boolean {
  const cells = table.cells(column).filter((cell) => !isMissing(cell));
  return cells.length > 0 && !cells.some((cell) => isNumber(cell) || /^\W?\d[\d.,]* ?[\p{L}%]+$/u.test(`${cell}`));
}

export function holdsFractions(table: Table, column: number): boolean {
  return table.cells(column).some((cell) => {
    const { point, comma } = spelledNumber(cell) ?? { point: 0 };
    return !Number.isInteger(point) && !Number.isInteger(comma);
  });
}

/** A heading such as `id`, or none over the first column, which is how pandas and R write their index. */
export function isLabel(table: Table, column: number): boolean {
  if (column < (table.grid.indexColumns ?? 0) || (table.named && column === 0 && table.headings[0] === "")) return true;
  const heading = table.headings[column];
  // Fractions under a heading such as "Notes" are the values of an item of that name.
  return isLabelHeading(heading) && (/time/i.test(heading) || !holdsFractions(table, column));
}

/** What the rules below see of a column, in the first rows. */
interface Column {
  readonly table: Table;
  readonly index: number;
  /** Without the gaps. */
  readonly numbers: readonly number[];
  /** Whether there are enough rows to judge by, and another column whose values vary as people's do. */
  readonly standsOut: boolean;
}

const allWithin = (numbers: readonly number[], least: number, most: number): boolean =>
  numbers.every((number) => Number.isInteger(number) && number >= least && number <= most);

/** A heading such as `age` or `Duration`, or one such as `group` over small whole numbers. */
function hasBookkeepingHeading({ table, index, numbers }: Column): boolean {
  const kinds = table.titles(index).map(bookkeepingHeading);
  return (
    kinds.includes("sure") || (kinds.includes("possible") && allWithin(numbers, 0, 31) && Math.min(...numbers) <= 2)
  );
}

function isEmpty({ table, index, standsOut }: Column): boolean {
  return standsOut && table.cells(index).every((cell) => isMissing(cell) && cell !== UNSAVED_FORMULA);
}

function isPercentage({ table, index, standsOut }: Column): boolean {
  return (
    standsOut &&
    table.cells(index).every((cell) => `${cell}`.endsWith("%") || (isMissing(cell) && cell !== UNSAVED_FORMULA))
  );
}

function isConstant({ numbers, standsOut }: Column): boolean {
  return standsOut && numbers.length >= 5 && new Set(numbers).size === 1;
}

function isYesOrNo({ numbers, standsOut }: Column): boolean {
  return standsOut && numbers.length >= 5 && (allWithin(numbers, 0, 1) || allWithin(numbers, 1, 2));
}

/** 1, 1, 2, 2, 3, 3 or 1, 2, 3, 1, 2, 3, as the periods and the subjects of an experiment go. */
function isCounter({ numbers, standsOut }: Column): boolean {
  const [first] = numbers;
  const [run, cycle] = [numbers.findIndex((number) => number !== first), new Set(numbers).size];
  const follows = (number: number, row: number): boolean => number === first + (Math.floor(row / run) % cycle);
  return standsOut && (first === 0 || first === 1) && cycle < numbers.length && run > 0 && numbers.every(follows);
}

/** Years; days as a spreadsheet counts them or as 20250301; seconds or milliseconds since 1970. */
function isTime({ numbers }: Column): boolean {
  const [least, most] = [Math.min(...numbers), Math.max(...numbers)];
  const spans = (from: number, to: number, span: number): boolean => least > from && most < to && most - least < span;
  if (numbers.length < 6 || numbers.every((number) => number % 5 === 0 && number < 1e12)) return false;
  const isDay = numbers.every((number) => /^(19|20)\d\d(0\d|1[0-2])[0-3]\d$/.test(`${number}`));
  return (
    allWithin(numbers, 1920, 2035) ||
    isDay ||
    spans(40_000, 55_000, 366) ||
    spans(1e9, 3e9, 1e8) ||
    spans(1e12, 3e12, 1e11)
  );
}

const RULES: readonly (readonly [rule: (column: Column) => boolean, reason: string])[] = [
  [hasBookkeepingHeading, "by its heading"],
  [isEmpty, "empty"],
  [isPercentage, "percentages"],
  [isConstant, "constant"],
  [isYesOrNo, "two codes"],
  [isCounter, "a counter"],
  [isTime, "times"],
];

/** Those of the `numeric` columns that clearly hold no values, each with the reason in a few words. */
export function nonValueColumns(table: Table, numeric: readonly number[]): Map<number, string> {
  const varied = numeric.filter((column) => new Set(table.numbers(column)).size >= 5);
  const reasons = new Map<number, string>();
  for (const index of numeric) {
    const numbers = table.numbers(index).filter((number) => !Number.isNaN(number));
    const column = { table, index, numbers, standsOut: varied.some((other) => other !== index) };
    const broken = RULES.find(([rule]) => rule(column));
    if (broken && !isSureValueHeading(table.headings[index])) reasons.set(index, broken[1]);
  }
  return reasons;
}

/**
 * Those of the `numeric` columns that may hold the values or bids of a long table. A heading such as `value` settles
 * it. `price` and `amount` do so only if nothing else could hold them, since an amount may be a quantity.
 */
export function amountCandidates(table: Table, numeric: readonly number[]): readonly number[] {
  const headed = numeric.filter((column) => isValueHeading(table.headings[column]));
  if (headed.some((column) => isSureValueHeading(table.headings[column]))) return headed;
  const nonValues = nonValueColumns(table, numeric);
  const rest = numeric.filter((column) => headed.includes(column) || !nonValues.has(column));
  return rest.length > 0 ? rest : numeric;
}

/** The one of `candidates`, or else the question which column holds `what`. */
export function theOnly(
  table: Table,
  candidates: readonly number[],
  what: string,
  name: "itemColumn" | "valueColumn" | "bidderColumn",
): number {
  if (candidates.length === 1) return candidates[0];
  const keys = (candidates.length > 0 ? candidates : table.columns).map((column) => table.key(column));
  throw new ChoiceError(
    `${table.name}: which column holds the ${what}? Give ${option(name)} with one of ${listNames(keys)}.`,
    keys.map((key) => ({ label: key, options: { [name]: key } })),
  );
}
