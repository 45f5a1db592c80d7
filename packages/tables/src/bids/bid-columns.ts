import { InputError, option } from "@exactbic/distributions";
import { type Choice, ChoiceError } from "../choices";
import {
  isAuctionHeading,
  isBidderHeading,
  isItemHeading,
  isPersonHeading,
  isRemarkHeading,
  isValueHeading,
} from "../headings";
import { areUnnamed, matchItems } from "../match-items";
import { listNames, nameKey, quote } from "../names";
import type { BidsOptions } from "../options";
import { amountCandidates, holdsFractions, holdsText, isLabel, nonValueColumns, theOnly } from "../table/column-kinds";
import { summaryLabel } from "../table/summary-labels";
import type { Table } from "../table/table";

export interface BidColumns {
  /** Together they name the auction. There are none if the table holds one auction. */
  readonly auction: readonly number[];
  readonly bidder?: number;
  /** The column that names the item, in a long table. */
  readonly item?: number;
  /** The column of each item, or in a long table the one column of amounts. */
  readonly amounts: readonly number[];
  /** What the results call the items. */
  readonly itemNames: readonly string[];
}

type Labels = Pick<BidColumns, "auction" | "bidder">;

/** Without a header, the items come last, after the bidder and before her the auction, unless options name those. */
function byPosition(table: Table, items: readonly string[], given: Labels): BidColumns {
  const columns = table.keptColumns().filter((column) => column !== given.bidder && !given.auction.includes(column));
  const labels = columns.slice(0, -items.length);
  const wanted = [...(given.auction.length > 0 ? [] : ["auction"]), ...(given.bidder === undefined ? ["bidder"] : [])];
  const isMisshapen = table.grid.indexColumns ? labels.length !== wanted.length : labels.length > wanted.length;
  if (columns.length < items.length || isMisshapen || labels.some((column) => holdsFractions(table, column))) {
    throw new InputError(
      `${table.name} has no header, and its ${columns.length - (table.grid.indexColumns ?? 0)} columns do not fit an auction of ${items.length} items. ` +
        `Add the header auction,bidder,${items.join(",")}.`,
    );
  }
  const assumed = [...wanted.slice(wanted.length - labels.length), ...items].join(", ");
  table.notes.note(`${table.name} has no header, so its columns are taken as ${assumed}.`);
  const amounts = columns.slice(labels.length);
  const bidder = given.bidder ?? labels.pop();
  return { auction: [...given.auction, ...labels], bidder, amounts, itemNames: items };
}

/** Words on every row, that are no dates or remarks, and that differ within each auction of a wide table. */
function holdsNames(table: Table, column: number, within: readonly number[]): boolean {
  const cells = table.cells(column);
  const isDate = (cell: unknown): boolean => /\d[-./:]\d\d?[-./: ]|\d:\d\d/.test(`${cell}`);
  if (
    cells.length < table.sample.length ||
    !holdsText(table, column) ||
    isRemarkHeading(table.headings[column]) ||
    cells.some(isDate)
  )
    return false;
  const keys = table.sample.map((row) => [...within, column].map((each) => nameKey(row.cell(each))).join("\n"));
  return new Set(keys).size === keys.length;
}

/** The only column of names, or among several the one headed "Your name" or the like, or else by nothing. */
function loneNames(table: Table, rest: readonly number[], within: readonly number[]): number | undefined {
  const names = rest.filter((column) => holdsNames(table, column, within));
  if (names.length === 1) return names[0];
  return (
    names.find((column) => /name/i.test(table.headings[column])) ??
    rest.find((column) => table.headings[column] === "" && holdsText(table, column))
  );
}

/** Every item is there, and so are other numbers, which may say whose bid it is or in which auction. */
function askForLabels(table: Table, surplus: readonly number[], { auction, bidder }: Labels): never {
  const keys = surplus.map((column) => table.key(column));
  const choices: Choice[] = [
    ...(bidder === undefined ? keys : []).map((key) => ({
      label: `${quote(key)} is the bidder`,
      options: { bidderColumn: key },
    })),
    ...(auction.length === 0 ? keys : []).map((key) => ({
      label: `${quote(key)} is the auction`,
      options: { auctionColumn: [key] },
    })),
  ];
  const fixes = [
    ...(bidder === undefined ? [`${option("bidderColumn")} for the bidder's column`] : []),
    ...(auction.length === 0 ? [`${option("auctionColumn")} for the auction's`] : []),
    `${option("ignoreColumn")} for one that does not matter`,
  ];
  throw new ChoiceError(
    `${table.name} has the auction's items, but it also has ${listNames(keys)}. Give ${fixes.join(", or ")}.`,
    [...choices, table.ignoring(surplus, "Leave them out")],
  );
}

/** The items' columns of a wide table. `rest` are the columns that neither an item's name nor a label has claimed. */
function wideAmounts(
  table: Table,
  items: readonly string[],
  rest: readonly number[],
  labels: Labels,
): Pick<BidColumns, "amounts" | "itemNames"> {
  const numeric = rest.filter((column) => !isLabel(table, column) && !holdsText(table, column));
  const named = items
    .map((item) => (table.named ? table.findHeading(item) : undefined))
    .filter((column) => column !== undefined);
  if (new Set(named).size === items.length) {
    // Until the bidder and the auction are known, a counter may be one of them.
    const areKnown = labels.bidder !== undefined && labels.auction.length > 0;
    const nonValues = nonValueColumns(table, numeric);
    const isHarmless = (column: number): boolean =>
      nonValues.has(column)
        ? areKnown
        : table.options.columns !== undefined || summaryLabel(table.headings[column]) === "sure";
    const surplus = numeric.filter((column) => !isHarmless(column));
    if (surplus.length > 0) askForLabels(table, surplus, labels);
    table.noteSkipped(rest, "");
    return { amounts: named, itemNames: items };
  }
  const candidates = [...new Set([...named, ...numeric])].sort((a, b) => a - b);
  const found = candidates.map((column) => table.headings[column]);
  const places = matchItems(table.name, found, items, (message) => table.notes.note(message));
  table.noteSkipped(
    rest.filter((column) => !numeric.includes(column)),
    "",
  );
  return { amounts: places.map((place) => candidates[place]), itemNames: areUnnamed(items) ? found : items };
}

function byName(table: Table, items: readonly string[], options: BidsOptions, given: Labels): BidColumns {
  const ofItems = items.map((item) => table.findHeading(item));
  const kept = table.keptColumns();
  let rest = kept.filter(
    (column) => !ofItems.includes(column) && column !== given.bidder && !given.auction.includes(column),
  );
  const take = (found: number | undefined): number | undefined => {
    rest = rest.filter((column) => column !== found);
    return found;
  };
  const headed = (test: (heading: string) => boolean): number | undefined =>
    rest.find((column) => test(table.headings[column]));
  const flagged = (wanted?: string): number | undefined =>
    rest.find((column) => wanted && column === table.find(wanted));
  const auction = given.auction.length > 0 ? given.auction : [take(headed(isAuctionHeading)) ?? []].flat();
  const item = kept.some((column) => ofItems.includes(column))
    ? undefined
    : take(flagged(options.itemColumn) ?? headed(isItemHeading));
  const bidder =
    given.bidder ??
    take(headed(isBidderHeading) ?? headed(isPersonHeading) ?? loneNames(table, rest, [...auction, item ?? []].flat()));
  if (item === undefined || (flagged(options.valueColumn) ?? headed(isValueHeading)) === undefined) {
    return { auction, bidder, ...wideAmounts(table, items, [...rest, item ?? []].flat(), { auction, bidder }) };
  }
  const numeric = rest.filter(
    (column) => isValueHeading(table.headings[column]) || !(isLabel(table, column) || holdsText(table, column)),
  );
  const amount =
    flagged(options.valueColumn) ?? theOnly(table, amountCandidates(table, numeric), "bids", "valueColumn");
  take(amount);
  const who = bidder ?? theOnly(table, rest.length > 1 ? rest : [], "bidders", "bidderColumn");
  table.noteSkipped(rest, "");
  return { auction, bidder: who, item, amounts: [amount], itemNames: items };
}

/** Finds the auction, the bidder and each of `items` among the columns of a table of bids. */
export function bidColumns(table: Table, items: readonly string[], options: BidsOptions): BidColumns {
  const given = {
    auction: (options.auctionColumn ?? []).map((wanted) => table.require(wanted, "auctionColumn")),
    bidder: options.bidderColumn === undefined ? undefined : table.require(options.bidderColumn, "bidderColumn"),
  };
  return table.named ? byName(table, items, options, given) : byPosition(table, items, given);
}
