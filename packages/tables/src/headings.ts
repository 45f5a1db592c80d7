import type { Cell } from "./grid";
import { cleanName } from "./names";

/** oTree writes a participant's answer `x` under `player.x`, or `app.1.player.x`. */
export function withoutQualifier(heading: string): string {
  return heading.replace(/^(\w+\.\d+\.)?player\./, "");
}

/** A heading in lower case with single spaces between its words, and without a unit in brackets. */
export function headingWords(cell: Cell): string {
  return withoutQualifier(cleanName(cell).slice(0, 200))
    .replace(/([a-z])([A-Z])/g, "$1 $2")
    .replace(/ ?[([].*[)\]]$/, "")
    .replace(/[\s_.?-]+/g, " ")
    .trim()
    .toLowerCase();
}

function heading(words: string): (cell: Cell) => boolean {
  const pattern = new RegExp(`^(${words})$`);
  return (cell) => pattern.test(headingWords(cell));
}

const SUFFIX = "( ?(id|name|no|nr|number|#))?";
const PEOPLE = "bidder|buyer|person|respondent|participant|customer|user|subject";
const VALUES = "values?|valuation|bid ?(amount|price|value)|(max(imum)? )?(bid|offer|wtp)|willingness to pay";

export const isAuctionHeading = heading(`(auction|round)${SUFFIX}`);
export const isBidderHeading = heading(`(bidder|buyer)${SUFFIX}`);
export const isPersonHeading = heading(`(${PEOPLE})${SUFFIX}|name`);
export const isItemHeading = heading(`(item|product|good|lot|sku)${SUFFIX}`);
export const isValueHeading = heading(`${VALUES}|price|amount`);
/** Unlike `price` and `amount`, these can mean nothing but what somebody would pay. */
export const isSureValueHeading = heading(VALUES);
export const isRemarkHeading = heading("notes?|comments?|remarks?|date|time ?stamp");

/** Headings of columns that say who, when or which row, and hold no values. */
export const isLabelHeading = heading(
  `(${PEOPLE}|auction|row|sample)${SUFFIX}|(.+ )?(id|uuid)|((first|last|full) )?name|#|no|nr|index|idx|` +
    "unnamed: \\d+|(index )?level \\d|e ?mail|date|time ?stamp|notes?|comments?",
);
