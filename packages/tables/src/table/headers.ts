import { type Cell, HeldRow } from "../grid";
import { headingWords, isLabelHeading } from "../headings";
import { isCurrency, isMissing, isNumber } from "../spelled-number";

/** The headings of a table, made from one or more of its rows. */
export interface Header {
  readonly cells: readonly Cell[];
  /** The rows that it was made from. An option may name a column by its cell in any of them. */
  readonly rows: readonly HeldRow[];
}

export const hasNumber = (row: HeldRow): boolean => row.cells.some(isNumber);
export const filled = (row: HeldRow): Cell[] => row.cells.filter((cell) => cell !== "");

const UNIT = /^(dollars?|euros?|pounds?|cents?|points|tokens|ecu|years?|units?|each|%)$/i;

function isUnit(text: string): boolean {
  const bare = text
    .replace(/^((price|value|amount|wtp) )?(in )?(US )?/i, "")
    .replace(/( ?\/ ?| per )\p{L}+$| each$/u, "");
  return /^[([].*[)\]]$|^[-–—:]+$|^\{"ImportId"/.test(text) || UNIT.test(bare) || isCurrency(bare);
}

/** A row below the header of units or dashes, or of the ids that Qualtrics needs to import the file again. */
export function isUnitsRow(row: HeldRow): boolean {
  return filled(row).every((cell) => isUnit(`${cell}`));
}

/**
 * NumPy writes a header as a comment: `# Mug Cap`. The last comment above the numbers is made a header if it has a
 * name for each column, and the comments above it are dropped.
 */
export function withHashHeader(rows: readonly HeldRow[], delimiter = ","): readonly HeldRow[] {
  const first = rows.findIndex((row) => !`${row.cell(0)}`.startsWith("#"));
  if (first < 1 || !hasNumber(rows[first])) return rows;
  const [comment, { width }] = [rows[first - 1], rows[first]];
  // A "#" in a cell of its own heads a column of row numbers.
  if (comment.cell(0) === "#" && comment.width === width && !comment.cells.join("").includes(",")) {
    return [new HeldRow(comment.line, ["", ...comment.cells.slice(1)]), ...rows.slice(first)];
  }
  const text = comment.cells.join(delimiter).replace(/^#+(?!\d)\s*/, "");
  const names = [delimiter, ",", /\s+/].map((each) => text.split(each)).find(({ length }) => length === width);
  if (!names || names.some(isNumber) || /[:=]/.test(text) || (width === 1 && text.includes(" "))) return rows;
  return [
    new HeldRow(
      comment.line,
      names.map((name) => name.trim()),
    ),
    ...rows.slice(first),
  ];
}

/** A variable's name as survey tools and statistics packages make them up: `Q1_2`, `V3`, `VAR00004`. */
const isCode = (cell: Cell): boolean => /^(q|qid|v|var|x)_?\d+([_.#]\w+)*$/i.test(`${cell}`);
const letters = (cell: Cell): string => headingWords(cell).replace(/\s/g, "");

/** The item that a question is about, from `Most you would pay - Mug` or from a short label. */
function subjectOf(label: Cell): string | undefined {
  const subject = `${label}`.split(" - ").at(-1) ?? "";
  return subject !== "" && subject.length <= 40 && !subject.endsWith("?") ? subject : undefined;
}

/** Names of variables above their labels, as Qualtrics, SPSS and Stata write them. A code gives way to its label. */
function namesOverLabels(names: HeldRow, labels: HeldRow, numeric: readonly number[]): Cell[] | undefined {
  if (numeric.some((column) => names.cell(column) === "" || isMissing(labels.cell(column)))) return undefined;
  const isEchoed = (name: Cell, column: number): boolean =>
    letters(name).length > 2 && letters(labels.cell(column)).includes(letters(name));
  const areQuestions = numeric.every(
    (column) => !/\s/.test(`${names.cell(column)}`) && /\?|(\S+ ){4}/.test(`${labels.cell(column)}`),
  );
  if (!areQuestions && !names.cells.some((name, column) => isCode(name) || isEchoed(name, column))) return undefined;
  const cells = names.cells.map((name, column) => (isCode(name) && subjectOf(labels.cell(column))) || name);
  return cells.map((cell, column) => (cells.indexOf(cell) === cells.lastIndexOf(cell) ? cell : names.cell(column)));
}

/**
 * Headings under headings of groups, as merged cells, SurveyMonkey and pandas's MultiIndex give them. Each column takes
 * its lowest heading, and those above it too where the lowest is not enough to tell it from another.
 */
function groupsOverNames(stack: readonly HeldRow[], numeric: readonly number[]): Cell[] | undefined {
  const [top, names] = stack;
  const width = Math.max(top.width, names.width);
  const groups = numeric.map((column) => top.cell(column));
  const spans = groups.includes("") || new Set(groups).size < groups.length || names.cell(0) === "";
  const isTitle = filled(top).length < 2 && top.cell(0) !== "";
  const isNamed = numeric.some((column) => !isMissing(names.cell(column)));
  if (!spans || isTitle || !isNamed || /\S+ \S+ \S|:$/.test(`${top.cell(0)}`)) return undefined;
  const own = (column: number): Cell[] =>
    stack.map((row) => row.cell(column)).filter((cell) => !/^(|(open-ended )?response|unnamed: .*)$/i.test(`${cell}`));
  const lowest = Array.from({ length: width }, (_, column) => own(column).at(-1) ?? "");
  const groupOf = (column: number): Cell => top.cells.slice(0, column + 1).findLast((cell) => cell !== "") ?? "";
  return lowest.map((cell, column) =>
    lowest.indexOf(cell) === lowest.lastIndexOf(cell) ? cell : `${groupOf(column)} ${cell}`.trim(),
  );
}

/** The row on which pandas writes the name of its index, below the headings. */
const namesIndex = (row: HeldRow, above: HeldRow): boolean =>
  row.width === 1 && (above.cell(0) === "" || isLabelHeading(row.cell(0)));

/** A header of several rows right above the first row with a number, if they fit one of the known forms. */
export function stackedHeader(rows: readonly HeldRow[]): { header: Header; start: number } | undefined {
  const start = rows.findIndex(hasNumber);
  let end = start;
  while (end > 0 && isUnitsRow(rows[end - 1])) end--;
  if (end < 2) return undefined;
  const stack = rows.slice(end > 2 && namesIndex(rows[end - 1], rows[end - 2]) ? end - 3 : end - 2, end);
  if (stack[0].line + 1 !== stack[1].line) return undefined;
  const numeric = [...rows[start].cells.keys()].filter((column) => isNumber(rows[start].cell(column)));
  const cells = namesOverLabels(stack[0], stack[1], numeric) ?? groupsOverNames(stack, numeric);
  return cells && cells.length >= rows[start].width ? { header: { cells, rows: stack }, start } : undefined;
}
