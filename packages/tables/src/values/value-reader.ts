import { option } from "@exactbic/distributions";
import { POINT, type Row } from "../grid";
import { quote } from "../names";
import type { ValuesOptions } from "../options";
import { isNumber } from "../spelled-number";
import { gapTest, looksLikeCode } from "../table/missing";
import { NumberReader } from "../table/number-reader";
import type { Table } from "../table/table";

export const IF_MISSING = {
  advice:
    `Fill it in (0 if the item is worth nothing), or give ${option("skipIncomplete")} to leave such rows out, ` +
    `or ${option("fillMissing")} to use every answer for a DSIC auction`,
  choices: [
    { label: "Use every answer, and fill in the gaps", options: { fillMissing: true } },
    { label: "Leave such rows out", options: { skipIncomplete: true } },
  ],
};

function allowsGaps({ skipIncomplete, fillMissing, missing = [] }: ValuesOptions): boolean {
  return Boolean(skipIncomplete || fillMissing) || missing.length > 0;
}

/** Reads a cell of `columns` as a value, or as NaN if it is a gap and the options allow gaps. */
export function valueReader(
  table: Table,
  columns: readonly number[],
  options: ValuesOptions,
): (row: Row, column: number) => number {
  const numbers = new NumberReader(table, columns, IF_MISSING);
  if (!allowsGaps(options)) return (row, column) => numbers.read(row, column);
  const isGap = gapTest(options.missing);
  // A row that will be left out may hold words, such as "refused".
  const isInLostRow = (row: Row, column: number): boolean =>
    !options.fillMissing &&
    !(row.plainNumber(column, POINT) >= 0) &&
    !isNumber(row.cell(column)) &&
    columns.some((other) => isGap(row, other));
  return (row, column) => (isGap(row, column) || isInLostRow(row, column) ? Number.NaN : numbers.read(row, column));
}

/**
 * Warns if an item's largest value is a code such as 9999, over twice any value that is no code. The item's values are
 * every `step`th of `values`.
 */
export function warnOfCodes(table: Table, item: string, values: Float64Array, step: number): void {
  const largestBelow = (limit: number): number => {
    let largest = 0;
    for (let at = 0; at < values.length; at += step)
      if (values[at] > largest && values[at] < limit) largest = values[at];
    return largest;
  };
  const codes: number[] = [];
  let ordinary = largestBelow(Infinity);
  for (; looksLikeCode(ordinary); ordinary = largestBelow(ordinary)) codes.push(ordinary);
  const likely = codes.filter((code) => ordinary > 0 && code > 2 * ordinary);
  if (likely.length === 0) return;
  const missing = [...(table.options.missing ?? []), ...likely].map(String);
  table.notes.warn(
    `${table.name}: took ${likely.join(" and ")} as a value of ${quote(item)}, whose other values are at most ${ordinary}. ` +
      `If it is a code for no answer, give ${option("missing", missing.join())}.`,
    [{ label: `${likely.join(" and ")} means no answer`, options: { missing } }],
  );
}
