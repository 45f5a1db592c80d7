import type { Cell, Names, PublicAuction, Section } from "@exactbic/auctions";
import { bidderName, moneyFormat } from "../figures";

/** Bidders who have the same amounts. */
interface Group {
  readonly bidders: number[];
  readonly amounts: readonly Section[];
}

const MOST_NAMED = 4;

/** The first few of a list, and how many more there are. */
export function listed(words: readonly string[], most: number): string {
  return words.length > most ? `${words.slice(0, most).join(", ")} and ${words.length - most} more` : words.join(", ");
}

function forWhom(names: Names, bidders: readonly number[]): string {
  if (bidders.length === names.bidders.length) return "";
  if (bidders.length === 1) return `, for ${bidderName(names, bidders[0])}`;
  return `, for bidders ${listed(
    bidders.map((bidder) => names.bidders[bidder]),
    MOST_NAMED,
  )}`;
}

/** The same sections, with every number written as money, all to the same decimal. */
function inMoney(sections: readonly Section[]): Section[] {
  const cells = sections.flatMap(({ facts = [], table }) => [...facts, ...(table?.rows ?? [])].flat());
  const money = moneyFormat(cells.filter((cell) => typeof cell === "number"));
  const written = (cell: Cell): string => (typeof cell === "number" ? money(cell) : cell);
  return sections.map(({ facts, table, ...words }) => ({
    ...words,
    ...(facts && { facts: facts.map(([label, value]) => [label, written(value)] as const) }),
    ...(table && { table: { ...table, rows: table.rows.map((row) => row.map(written)) } }),
  }));
}

/** The amounts of `bidders` as money. Those that several of them share are given once. */
export function amountSections(auction: PublicAuction, bidders: readonly number[]): Section[] {
  const groups = new Map<string, Group>();
  for (const bidder of bidders) {
    const { amounts } = auction.rules(bidder);
    const key = JSON.stringify(amounts);
    const group = groups.get(key) ?? { bidders: [], amounts };
    group.bidders.push(bidder);
    groups.set(key, group);
  }
  return inMoney(
    [...groups.values()].flatMap((group) =>
      group.amounts.map((section) => ({ ...section, title: section.title + forWhom(auction.names, group.bidders) })),
    ),
  );
}
