import type { Cell } from "./grid";

const PLAIN = /^[!-~]*$/;

/** Most labels of auctions and bidders are, and need no cleaning. */
export function isDigits(cell: Cell): boolean {
  if (typeof cell === "number") return Number.isSafeInteger(cell);
  for (let at = 0; at < cell.length; at++) if (cell[at] < "0" || cell[at] > "9") return false;
  return cell !== "";
}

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
  if (isDigits(cell)) return `${cell}`;
  const name = cleanName(cell).replace(/^'(?=[=+\-@])/, "");
  return (PLAIN.test(name) ? name : name.normalize("NFKC")).toLowerCase();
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
