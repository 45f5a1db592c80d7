import { type Distribution, InputError, type Rows } from "@exactbic/distributions";
import { itemNamesOf, type PlainTable, packTable } from "./plain-table";

/** Each item's observed values, as a long file has them. Counts may differ, and items are taken as independent. */
export interface Columns {
  readonly columns: readonly Float64Array[];
}

/** Bidders' values: a distribution or its spec, such as `"uniform:0,1"`, or observed rows or columns. */
export type Values = string | Distribution | Rows | Columns;

/** One for all the bidders, or one for each. */
export type ValuesOfBidders = Values | readonly Values[];

/** `ValuesOfBidders`, or plain tables in their place. A table has a row for each person, such as `[[12.5, 180], …]`. */
export type GivenValues = Values | PlainTable | readonly (Values | PlainTable)[];

/** A record of a table holds numbers alone, so it passes for none of these whatever its items are named. */
function isValues(given: unknown): given is Values {
  if (typeof given !== "object" || given === null || Array.isArray(given)) return typeof given === "string";
  const { sample, columns, values } = given as Partial<Distribution & Columns & Rows>;
  return typeof sample === "function" || Array.isArray(columns) || typeof values === "object";
}

/** Whether `given` can only be a whole table, and not one row of a table. */
function holdsRows(given: unknown): boolean {
  return Array.isArray(given) && typeof given[0] === "object" && given[0] !== null;
}

/** The values of all the bidders as a list of one, or those of each bidder. */
function listOf(given: GivenValues): readonly unknown[] {
  return Array.isArray(given) && given.some((entry) => isValues(entry) || holdsRows(entry)) ? given : [given];
}

/** The names of the items, from the first table of records. */
export function itemNamesIn(given: GivenValues): string[] | undefined {
  return listOf(given)
    .map((entry) => (Array.isArray(entry) ? itemNamesOf(entry) : undefined))
    .find((names) => names !== undefined);
}

/** The values that were given, once for all the bidders or once for each, with plain tables packed into rows. */
export function packValues(given: GivenValues, itemNames: readonly string[] | undefined): Values[] {
  const list = listOf(given);
  return list.map((entry, bidder) => {
    if (isValues(entry)) return entry;
    if (!Array.isArray(entry) || entry.length === 0) {
      throw new InputError(
        'Give values as a table with a row for each person, such as [[12.5, 180], [31, 95], …] or [{ mug: 12.5, lamp: 180 }, …], or as a distribution such as "uniform:0,1".',
      );
    }
    const whose = list.length > 1 ? `bidder ${bidder + 1}'s` : "the";
    return packTable(entry, (row) => `Row ${row + 1} of ${whose} values`, itemNames);
  });
}
