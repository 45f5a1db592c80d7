import type { Cell } from "./grid";

const PLAIN = /^[!-~]*$/;

/** A name as it is kept: composed accents, single spaces, and no colour codes or other control characters. */
export function cleanName(cell: Cell): string {
  const text = String(cell);
  if (PLAIN.test(text)) return text;
  return text
    .replace(/\p{Cc}\[[\d;]*m|[\u200b\ufeff\p{Bidi_Control}]/gu, "")
    .replace(/[\s\p{Cc}]+/gu, " ")
    .trim()
    .normalize();
}

/** Equal for two spellings of one name. The apostrophe that keeps a formula as text is no part of it. */
export function nameKey(cell: Cell): string {
  return cleanName(cell)
    .replace(/^'(?=[=+\-@])/, "")
    .normalize("NFKC")
    .toLowerCase();
}

/** Why `name` is none, if it is empty or is what programs write for a missing cell. People are called Nan and Na. */
export function lackOfName(name: string): string | undefined {
  if (name === "") return "the cell is empty";
  return /^(null|NULL|NaN|#?N\/A|#[A-Z/0]+[!?])$/.test(name) ? `${quote(name)} is no name` : undefined;
}

/** `item1`, `item2`, …: the names of items that have none. */
export function numberedItems(count: number): string[] {
  return Array.from({ length: count }, (_, item) => `item${item + 1}`);
}

/** A few names, quoted, for a message. */
export function listNames(names: readonly Cell[]): string {
  const shown = names.slice(0, 8).map(quote).join(", ");
  return names.length > 8 ? `${shown} and ${names.length - 8} more` : shown;
}

export function quote(cell: Cell): string {
  const text = String(cell);
  return `"${text.length > 60 ? `${text.slice(0, 57)}…` : text}"`;
}

function heading(words: string): (cell: Cell) => boolean {
  const pattern = new RegExp(`^(${words})$`);
  return (cell) =>
    pattern.test(
      cleanName(cell)
        .replace(/([a-z])(I[dD])$/, "$1 $2")
        .replace(/ ?[([].*[)\]]$/, "")
        .replace(/[_.-]+/g, " ")
        .trim()
        .toLowerCase(),
    );
}

const SUFFIX = "( ?(id|name|no|nr|number|#))?";
const PEOPLE = "bidder|buyer|person|respondent|participant|customer|user|subject";

export const isAuctionHeading = heading(`(auction|round)${SUFFIX}`);
export const isBidderHeading = heading(`(bidder|buyer)${SUFFIX}`);
export const isPersonHeading = heading(`(${PEOPLE})${SUFFIX}|name`);
export const isItemHeading = heading(`(item|product|good|lot|sku)${SUFFIX}`);
export const isValueHeading = heading("values?|valuation|bid|max bid|price|amount|wtp|willingness to pay");

/** Headings of columns that say who, when or which row, and hold no values. */
export const isLabelHeading = heading(
  `(${PEOPLE}|auction|row|sample)${SUFFIX}|(.+ )?(id|uuid)|((first|last|full) )?name|#|no|nr|index|idx|` +
    "unnamed: \\d+|level 0|e ?mail|date|time ?stamp|notes?|comments?",
);
