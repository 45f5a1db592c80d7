import { InputError } from "@exactbic/distributions";
import type { Row } from "./grid";
import { LIMITS, tooMany } from "./limits";

const [LINE_FEED, RETURN, SPACE, QUOTE, ZERO] = Array.from('\n\r "0', (character) => character.charCodeAt(0));
const INCOMPLETE = -1;

/** Up to 15 digits are a whole double, as is each of these, so their quotient is the correctly rounded number. */
const POWERS_OF_TEN = Float64Array.from({ length: 16 }, (_, power) => Number(`1e${power}`));
const SCIENTIFIC = /^\d+(\.\d*)?(e[+-]?\d{1,2})?$/i;

/** A row as positions in the text, so that reading a plain number from it makes no string. */
class TextRow implements Row {
  line = 1;
  width = 0;
  private nextLine = 1;
  private text = "";
  private readonly starts = new Int32Array(LIMITS.columns);
  private readonly ends = new Int32Array(LIMITS.columns);

  constructor(
    private readonly name: string,
    private readonly delimiter: number,
  ) {}

  cell(column: number): string {
    if (column >= this.width) return "";
    const raw = this.text.slice(this.starts[column], this.ends[column]).trim();
    const quoted = raw.charCodeAt(0) === QUOTE && raw.endsWith('"');
    return quoted ? raw.slice(1, -1).replaceAll('""', '"').trim() : raw;
  }

  plainNumber(column: number, mark: number): number {
    if (column >= this.width) return Number.NaN;
    const { text } = this;
    let start = this.starts[column];
    let end = this.ends[column];
    if (text.charCodeAt(start) === SPACE) start++;
    if (text.charCodeAt(start) === QUOTE && text.charCodeAt(end - 1) === QUOTE) {
      start++;
      end--;
    }
    let whole = 0;
    let markAt = -1;
    let at = start;
    for (; at < end; at++) {
      const digit = text.charCodeAt(at) - ZERO;
      if (digit >= 0 && digit <= 9) whole = whole * 10 + digit;
      else if (digit + ZERO === mark && markAt < 0) markAt = at;
      else break;
    }
    const digits = at - start - (markAt < 0 ? 0 : 1);
    if (digits <= 0 || digits > 100) return Number.NaN;
    if (at === end && digits < POWERS_OF_TEN.length)
      return markAt < 0 ? whole : whole / POWERS_OF_TEN[end - markAt - 1];
    if (markAt < 0 && at < end) return Number.NaN;
    const spelled = text[markAt] === "," ? text.slice(start, end).replace(",", ".") : text.slice(start, end);
    return at === end || SCIENTIFIC.test(spelled) ? Number(spelled) : Number.NaN;
  }

  /** Becomes the row at `from`, and returns where the next one starts, or INCOMPLETE if the text ends first. */
  scan(text: string, from: number): number {
    const { delimiter } = this;
    this.text = text;
    this.line = this.nextLine;
    this.width = 0;
    let lines = 1;
    for (let at = from, start = from; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === delimiter) {
        if (code !== SPACE || at > start) this.addCell(start, at);
        start = at + 1;
      } else if (code > QUOTE) {
        // Most characters end here, after two comparisons.
      } else if (code === LINE_FEED || code === RETURN) {
        if (code === RETURN && at + 1 === text.length) break;
        this.addCell(start, at);
        this.nextLine += lines;
        return code === RETURN && text.charCodeAt(at + 1) === LINE_FEED ? at + 2 : at + 1;
      } else if (code === QUOTE && (at === start || text.slice(start, at).trim() === "")) {
        const close = closingQuote(text, at);
        if (close === INCOMPLETE) break;
        const breaks = countBreaks(text, at, close);
        // A stray quote would swallow the rows up to the next one.
        if (breaks > 0 && text.charCodeAt(close + 1) > SPACE && text.charCodeAt(close + 1) !== delimiter) {
          throw this.unclosedQuote();
        }
        lines += breaks;
        at = close;
      }
    }
    return INCOMPLETE;
  }

  unclosedQuote(): InputError {
    const place = `${this.name}, line ${this.line}, column ${this.width + 1}`;
    return new InputError(`${place}: a quotation mark is never closed. Close it or remove it.`);
  }

  private addCell(start: number, end: number): void {
    if (this.width === LIMITS.columns) {
      if (start === end) return;
      throw tooMany(`${this.name}, line ${this.line},`, LIMITS.columns, "columns");
    }
    this.starts[this.width] = start;
    this.ends[this.width++] = end;
  }
}

function closingQuote(text: string, open: number): number {
  let at = text.indexOf('"', open + 1);
  while (at >= 0 && text.charCodeAt(at + 1) === QUOTE) at = text.indexOf('"', at + 2);
  return at;
}

function countBreaks(text: string, from: number, to: number): number {
  let breaks = 0;
  for (let at = from; at < to; at++) {
    const code = text.charCodeAt(at);
    if (code === LINE_FEED || (code === RETURN && text.charCodeAt(at + 1) !== LINE_FEED)) breaks++;
  }
  return breaks;
}

/**
 * The rows of delimited text (RFC 4180, with any mix of line ends and with spaces around quotes), each with the line
 * on which it starts. A space as `delimiter` stands for any run of spaces; without one, each row is one cell.
 */
export function* delimitedRows(name: string, pieces: Iterable<string>, delimiter?: string): Generator<Row> {
  const row = new TextRow(name, delimiter?.charCodeAt(0) ?? -1);
  let rest = "";
  for (const piece of pieces) {
    // Unlike +, join makes one flat string, which is read faster.
    const text = [rest, piece].join("");
    let from = 0;
    for (let next = row.scan(text, from); next !== INCOMPLETE; next = row.scan(text, from)) {
      from = next;
      yield row;
    }
    rest = text.slice(from);
    if (rest.length <= LIMITS.rowCharacters) continue;
    if (/[\r\n]./.test(rest)) throw row.unclosedQuote();
    throw tooMany(`${name}, line ${row.line},`, LIMITS.rowCharacters, "characters");
  }
  if (rest === "") return;
  if (row.scan(`${rest}\n`, 0) === INCOMPLETE) throw row.unclosedQuote();
  yield row;
}
