import { InputError } from "@exactbic/distributions";
import { areUnnamed, matchItems } from "../match-items";
import {
  isAuctionHeading,
  isBidderHeading,
  isItemHeading,
  isPersonHeading,
  isValueHeading,
  nameKey,
  quote,
} from "../names";
import type { BidsOptions } from "../options";
import type { Table } from "../table/table";
import { holdsFractions, holdsText, isLabel } from "../values/value-columns";

export interface BidColumns {
  readonly auction?: number;
  readonly bidder?: number;
  /** The column that names the item, in a long file. */
  readonly item?: number;
  /** The column of each item, or in a long file the one column of amounts. */
  readonly amounts: readonly number[];
  /** What the results call the items. */
  readonly itemNames: readonly string[];
}

/** Without a header, the items come last, after the bidder and before her the auction. */
function byPosition(table: Table, items: readonly string[]): BidColumns {
  const columns = table.keptColumns();
  const labels = columns.slice(0, -items.length);
  if (columns.length < items.length || labels.length > 2 || labels.some((column) => holdsFractions(table, column))) {
    throw new InputError(
      `${table.name} has no header, and its ${columns.length} columns do not fit an auction of ${items.length} items. ` +
        `Add the header auction,bidder,${items.join(",")}.`,
    );
  }
  const assumed = [...["auction", "bidder"].slice(2 - labels.length), ...items].join(", ");
  table.notes.note(`${table.name} has no header, so its columns are taken as ${assumed}.`);
  return { auction: labels.at(-2), bidder: labels.at(-1), amounts: columns.slice(labels.length), itemNames: items };
}

function byName(table: Table, items: readonly string[], options: BidsOptions): BidColumns {
  const { headings } = table;
  const keys = new Set(items.map(nameKey));
  const kept = table.keptColumns();
  const isItem = (column: number): boolean => keys.has(nameKey(headings[column]));
  let rest = kept.filter((column) => !isItem(column));
  const take = (test: (column: number) => boolean): number | undefined => {
    const found = rest.find(test);
    rest = rest.filter((column) => column !== found);
    return found;
  };
  const takeHeaded = (test: (heading: string) => boolean, flag?: string): number | undefined =>
    take((column) => (flag ? column === table.find(flag) : false)) ?? take((column) => test(headings[column]));
  const auction = takeHeaded(isAuctionHeading);
  const bidder =
    takeHeaded(isBidderHeading) ??
    takeHeaded(isPersonHeading) ??
    take((column) => headings[column] === "" && holdsText(table, column));
  const item = kept.some(isItem) ? undefined : takeHeaded(isItemHeading, options.itemColumn);
  const amount = item === undefined ? undefined : takeHeaded(isValueHeading, options.valueColumn);
  if (amount !== undefined) {
    table.noteSkipped(rest, "");
    return { auction, bidder, item, amounts: [amount], itemNames: items };
  }
  const skipped = rest.filter((column) => isLabel(table, column) || holdsText(table, column));
  const candidates = kept.filter((column) => ![auction, bidder, ...skipped].includes(column));
  const found = candidates.map((column) => headings[column]);
  const places = matchItems(table.name, found, items, (message) => table.notes.note(message));
  table.noteSkipped(skipped, "");
  const itemNames = areUnnamed(items) && !candidates.some(isItem) ? found : items;
  return { auction, bidder, amounts: places.map((place) => candidates[place]), itemNames };
}

/** Finds the auction, the bidder and each of `items` among the columns of a file of bids. */
export function bidColumns(table: Table, items: readonly string[], options: BidsOptions): BidColumns {
  const columns = table.named ? byName(table, items, options) : byPosition(table, items);
  if (columns.item === undefined || columns.bidder !== undefined) return columns;
  const heading = quote(table.headings[columns.item]);
  throw new InputError(`${table.name} has a row for each ${heading}, and no column "bidder". Add one.`);
}
