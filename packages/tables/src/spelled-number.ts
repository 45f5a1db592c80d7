import type { Cell } from "./grid";
import type { DecimalMark } from "./options";

/** What a cell says under each decimal mark. A reading is absent where the cell is no number under that mark. */
export interface SpelledNumber extends Partial<Record<DecimalMark, number>> {
  readonly currency?: string;
}

const SYMBOL = String.raw`[A-Z]{0,2}\p{Sc}|[A-Za-z]{3}|kr\.?|zł|Kč|Ft|Fr\.|Rs\.?|円|元`;
const AMOUNT = new RegExp(
  String.raw`^([+-]?)(${SYMBOL})? ?([+-]?)([\d.,](?:[\d.,' ]*[\d.,])?)([eE][+-]?\d+)? ?(${SYMBOL})?$`,
  "u",
);
const ONLY_SYMBOL = new RegExp(`^(${SYMBOL})$`, "u");
const CURRENCY_CODES = new Set(Intl.supportedValuesOf("currency"));

/** Thousands in groups of three, or in India's groups of two and a last of three, all with one separator. */
function grouped(separators: string, mark: string): RegExp {
  const whole = String.raw`\d*|[1-9]\d{0,2}([${separators}])(?:(?:\d{3}\2)*|(?:\d\d\2)+)\d{3}`;
  return new RegExp(String.raw`^(${whole})(?:[${mark}](\d*))?$`);
}
const DIGITS: Record<DecimalMark, RegExp> = { point: grouped(",' ", "."), comma: grouped(".' ", ",") };

function plainCharacters(text: string): string {
  return text
    .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize("NFKC"))
    .replace(/\p{Cf}/gu, "")
    .replace(/\s+/g, " ")
    .replace(/\u2212/g, "-")
    .replace(/\u2019/g, "'")
    .replace(/^\((.+)\)$/, "-$1");
}

/** Whether `text` is a currency's sign or code. Many codes are also words, such as PEN, so most need capitals. */
export function isCurrency(text: string): boolean {
  if (!/^[a-z]{3}$/i.test(text)) return ONLY_SYMBOL.test(text);
  return CURRENCY_CODES.has(text) || /^(usd|eur|gbp|chf)$/i.test(text);
}

/** Reads a number as people write it, with a currency and thousands separators. Undefined if it is none. */
export function spelledNumber(cell: Cell): SpelledNumber | undefined {
  if (typeof cell === "number") return { point: cell, comma: cell };
  const match = cell.length < 400 ? AMOUNT.exec(plainCharacters(cell)) : null;
  if (!match) return undefined;
  const [, outerSign, before, innerSign, digits, exponent = "", after] = match;
  const currency: string | undefined = before ?? after;
  if ((before && after) || (outerSign && innerSign) || !/\d/.test(digits)) return undefined;
  if (currency && !isCurrency(currency)) return undefined;
  const read = (mark: DecimalMark): number | undefined => {
    const [, whole, , fraction = ""] = DIGITS[mark].exec(digits) ?? [];
    if (whole === undefined) return undefined;
    return Number(`${outerSign || innerSign}0${whole.replace(/\D/g, "")}.${fraction}${exponent}`);
  };
  const [point, comma] = [read("point"), read("comma")];
  return point === undefined && comma === undefined ? undefined : { point, comma, currency };
}

/** The decimal mark that this number proves its file to have. "1,234" and "12" prove none, and "$1,234" the point. */
export function provenMark({ point, comma, currency }: SpelledNumber): DecimalMark | undefined {
  if (point === comma) return undefined;
  if (point === undefined) return "comma";
  return comma === undefined || (point > comma && /^[$£¥₹]$/.test(currency ?? "")) ? "point" : undefined;
}

export function isNumber(cell: Cell): boolean {
  return spelledNumber(cell) !== undefined;
}

/** Whether the cell is empty, or holds what programs and people write for "no value". */
export function isMissing(cell: Cell): boolean {
  return /^(|n\/?a|n\.a\.|nan|null|none|nil|missing|[-–—?.]+|\.[a-z]|<na>|#[A-Z/0]+[!?]?)$/i.test(String(cell));
}
