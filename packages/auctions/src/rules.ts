import type { Names, Section } from "./section";

/** An auction's rules as one bidder reads them. They are public, and leave out what only a check of the terms needs. */
export interface Rules {
  /** Whether the truth is her best bid whatever her rivals bid (`dsic`), or on average over truthful rivals (`bic`). */
  readonly truthful: "dsic" | "bic";
  /**
   * What happens to her bid and what she pays, in at most six short steps that address her as "you". They are the
   * same for every bidder, and hold no amounts.
   */
  readonly steps: readonly string[];
  /** Her own amounts, the most important first. Every number is money, and a printer may leave out the last rows. */
  readonly amounts: readonly Section[];
}

/** The step that says what a bidder pays, in an auction that is ex-post individually rational. */
export const PAYS_ONLY_FOR_WINS = "You pay only if you win, and never more than you bid for what you won.";

/** The step that explains the common factor ρ of a calibrated auction. */
export const SCALED_BY_ONE_FACTOR =
  "The chances and the price are then both scaled by one factor near 1, which your bid cannot move.";

const MOST_EXAMPLES = 8;
const MOST_ITEMS_NAMED = 4;
/** A smaller chance would be printed as 0%. */
const LEAST_CHANCE = 0.005;

function chancesInWords(chances: ArrayLike<number>, { items }: Names): string {
  const offered = [...items.keys()].filter((item) => chances[item] >= LEAST_CHANCE);
  const named = offered.toSorted((a, b) => chances[b] - chances[a]).slice(0, MOST_ITEMS_NAMED);
  const words = named.sort((a, b) => a - b).map((item) => `${items[item]} ${Math.round(100 * chances[item])}%`);
  return [...words, ...(offered.length > named.length ? [`and ${offered.length - named.length} more`] : [])].join(", ");
}

/** A few of a menu's offers, spread from the cheapest to the dearest. */
export function exampleOffers(
  offers: readonly { readonly chances: ArrayLike<number>; readonly price: number }[],
  names: Names,
): Section {
  const byPrice = offers.toSorted((a, b) => a.price - b.price);
  const priceOf = new Map(byPrice.map(({ chances, price }) => [chancesInWords(chances, names), price]));
  priceOf.delete("");
  const distinct = [...priceOf].sort(([, a], [, b]) => a - b);
  const title = "Some of the offers";
  if (distinct.length === 0) return { title, note: "No offer has a chance to win anything." };
  const count = Math.min(MOST_EXAMPLES, distinct.length);
  const rows = Array.from({ length: count }, (_, row) => {
    const [chances, price] = distinct[Math.round((row * (distinct.length - 1)) / Math.max(1, count - 1))];
    return [price, chances];
  });
  return { title, table: { columns: ["Expected price", "Chances to win"], rows } };
}
