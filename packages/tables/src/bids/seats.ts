import { InputError, option } from "@exactbic/distributions";
import { listNames, nameKey, quote } from "../names";
import type { Table } from "../table/table";

/** What the reader of bids needs to know of an auction. */
export interface Seating {
  readonly items: readonly string[];
  readonly bidders: readonly string[];
  /** Whether all bidders have the same distribution, so that a stranger may take any seat. */
  readonly alike: boolean;
  /** Whether it runs with however many bidders come. */
  readonly anyTurnout?: boolean;
  /** If it does not, this may throw an `InputError` that says why, as an auction's `forTurnout` does. */
  readonly requireTurnout?: (bidders: number) => unknown;
  /** Whether it is DSIC, and so stays exact if `absentAsZero` puts a bid of zeros in an absent bidder's seat. */
  readonly dsic?: boolean;
}

/** The seat of `bidder` in an auction whose seats are so far `taken` by these names' keys; or why she has none. */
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
    if (taken.includes(key)) return taken.indexOf(key);
    const seat = usual.get(key);
    const free = seat !== undefined && taken[seat] === undefined ? seat : taken.indexOf(undefined);
    return free >= 0 ? free : `${quote(bidder)} is one bidder too many`;
  };
}

/** Decides whether the labels in `column` are the auction's own names or numbers, or the names of strangers. */
export function seatFinder(table: Table, column: number, seating: Seating, given?: readonly string[]): SeatFinder {
  const { bidders, alike, anyTurnout } = seating;
  if (
    given &&
    ((given.length !== bidders.length && !anyTurnout) || new Set(given.map(nameKey)).size !== given.length)
  ) {
    throw new InputError(
      `The auction is for ${bidders.length} bidders. Give ${option("bidderNames")} as many different names.`,
    );
  }
  if (given) return knownSeats(given, `Correct the name, or ${option("bidderNames")}`);
  const known = knownSeats(bidders, `Use those, or say who is who with ${option("bidderNames")}`);
  const areNumbered = bidders.every((name, seat) => name === String(seat + 1));
  const labels = table.cells(column).map(String);
  // Where the numbers start at 0, bidder 1 is not the auction's first.
  const areStrangers =
    labels.some((label) => /^0+([.,]0+)?$/.test(label)) ||
    labels.every((label) => typeof known(label, []) === "string");
  return areNumbered && alike && areStrangers ? seatsByAppearance(table, bidders.length) : known;
}
