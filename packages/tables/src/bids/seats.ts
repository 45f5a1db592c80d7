import { InputError, option } from "@exactbic/distributions";
import { listNames, nameKey, quote } from "../names";
import type { Table } from "../table/table";

/** What the reader of bids needs to know of an auction. */
export interface Seating {
  readonly items: readonly string[];
  readonly bidders: readonly string[];
  /** Whether all bidders have the same distribution, so that a stranger may take any seat. */
  readonly alike: boolean;
}

/** The seat of `bidder` in an auction whose seats are so far `taken` by these names; or why she has none. */
export type SeatFinder = (bidder: string, taken: readonly (string | undefined)[]) => number | string;

function knownSeats(names: readonly string[], fix: string): SeatFinder {
  const seats = new Map(names.map((_, seat) => [String(seat + 1), seat]));
  for (const [seat, name] of names.entries()) seats.set(nameKey(name), seat);
  const known = `The auction's ${names.length} bidders are ${listNames(names)}`;
  return (bidder) =>
    seats.get(bidder) ??
    seats.get(nameKey(bidder).replace(/^(bidder)? ?0*(?=\d)/, "")) ??
    `there is no bidder ${quote(bidder)}. ${known}. ${fix}`;
}

/** Each of the first names keeps one seat throughout, and later ones take a seat that is free. */
function seatsByAppearance(table: Table, count: number): SeatFinder {
  const usual = new Map<string, number>();
  const first: string[] = [];
  return (bidder, taken) => {
    const key = nameKey(bidder);
    if (!usual.has(key) && usual.size < count) {
      usual.set(key, usual.size);
      if (first.push(bidder) === count) {
        table.notes.note(
          `${table.name}: bidders are seated as they first appear: ${listNames(first)}. ` +
            `If the order of the rows depends on the bids, fix the seats with ${option("bidderNames")}.`,
        );
      }
    }
    const again = taken.findIndex((name) => name !== undefined && nameKey(name) === key);
    if (again >= 0) return again;
    const seat = usual.get(key);
    const free = seat !== undefined && taken[seat] === undefined ? seat : taken.indexOf(undefined);
    return free >= 0
      ? free
      : `${quote(bidder)} is one too many, as the auction is for ${count} bidders. Remove the row`;
  };
}

/** Decides whether the labels in `column` are the auction's own names or numbers, or the names of strangers. */
export function seatFinder(table: Table, column: number, seating: Seating, given?: readonly string[]): SeatFinder {
  const { bidders, alike } = seating;
  if (given && (given.length !== bidders.length || new Set(given.map(nameKey)).size !== bidders.length)) {
    throw new InputError(
      `The auction is for ${bidders.length} bidders. Give ${option("bidderNames")} as many different names.`,
    );
  }
  if (given) return knownSeats(given, `Correct the name, or ${option("bidderNames")}`);
  const known = knownSeats(bidders, `Use those, or say who is who with ${option("bidderNames")}`);
  const areNumbered = bidders.every((name, seat) => name === String(seat + 1));
  const isStranger = (cell: unknown): boolean => typeof known(String(cell), []) === "string" && String(cell) !== "0";
  return areNumbered && alike && table.cells(column).every(isStranger)
    ? seatsByAppearance(table, bidders.length)
    : known;
}
