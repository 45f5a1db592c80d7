import { columnsOf, seededRandom } from "@exactbic/distributions";
import type { Source } from "./bytes";
import type { ValuesOptions } from "./options";
import { readValues } from "./values/values";

/** A table's values as plain columns, with its notes as one text. */
export async function read(source: Source, options: ValuesOptions = {}) {
  const table = await readValues(source, { name: "values", ...options });
  const columns = ("columns" in table ? table.columns : columnsOf(table.rows)).map((column) => Array.from(column));
  const notes = table.notes.map(({ message }) => message).join("\n");
  return { items: table.items, columns, long: "columns" in table, notes };
}

/** Amounts in whole cents, from 5 to 40. */
export function amounts(count: number, seed: string | number): number[] {
  const random = seededRandom(seed);
  return Array.from({ length: count }, () => (500 + random.integer(3500)) / 100);
}

/** Twelve people's values for two items, as `read` should give them. */
export const SURVEY = { items: ["Mug", "Cap"], columns: [amounts(12, "mug"), amounts(12, "cap")] };

/** The survey as lines of text, each made by `line` from a person's values and her number. */
export function surveyLines(line: (mug: number, cap: number, row: number) => string): string {
  const [mugs, caps] = SURVEY.columns;
  return mugs.map((mug, row) => `${line(mug, caps[row], row)}\n`).join("");
}
