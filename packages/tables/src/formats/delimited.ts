import { InputError } from "@exactbic/distributions";
import type { Row } from "../grid";
import { LIMITS, tooMany } from "../limits";

/** The bundler writes an enum's members in as literals, which the loops over characters are much faster for. */
enum Code {
  LineFeed = 10,
  Return = 13,
  Space = 32,
  Quote = 34,
  Zero = 48,
}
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
    const quoted = raw.charCodeAt(0) === Code.Quote && raw.endsWith('"');
    return quoted ? raw.slice(1, -1).replaceAll('""', '"').trim() : raw;
  }

  plainNumber(column: number, mark: number, sign = -1): number {
    if (column >= this.width) return Number.NaN;
    const { text } = this;
    let start = this.starts[column];
    let end = this.ends[column];
    if (text.charCodeAt(start) === Code.Space) start++;
    if (text.charCodeAt(start) === Code.Quote && text.charCodeAt(end - 1) === Code.Quote) {
      start++;
      end--;
    }
    if (sign >= 0) {
      if (text.charCodeAt(start) === sign) start++;
      else if (text.charCodeAt(end - 1) === sign) end -= text.charCodeAt(end - 2) === Code.Space ? 2 : 1;
    }
    let whole = 0;
    let markAt = -1;
    let at = start;
    for (; at < end; at++) {
      const digit = text.charCodeAt(at) - Code.Zero;
      if (digit >= 0 && digit <= 9) whole = whole * 10 + digit;
      else if (digit + Code.Zero === mark && markAt < 0) markAt = at;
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
        if (code !== Code.Space || at > start) this.addCell(start, at);
        start = at + 1;
      } else if (code > Code.Quote) {
        // Most characters end here, after two comparisons.
      } else if (code === Code.LineFeed || code === Code.Return) {
        if (code === Code.Return && at + 1 === text.length) break;
        this.addCell(start, at);
        this.nextLine += lines;
        return code === Code.Return && text.charCodeAt(at + 1) === Code.LineFeed ? at + 2 : at + 1;
      } else if (code === Code.Quote && (at === start || text.slice(start, at).trim() === "")) {
        const close = closingQuote(text, at);
        if (close === INCOMPLETE) break;
        const breaks = countBreaks(text, at, close);
        // A stray quote would swallow the rows up to the next one.
        if (breaks > 0 && text.charCodeAt(close + 1) > Code.Space && text.charCodeAt(close + 1) !== delimiter) {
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
  while (at >= 0 && text.charCodeAt(at + 1) === Code.Quote) at = text.indexOf('"', at + 2);
  return at;
}

function countBreaks(text: string, from: number, to: number): number {
  let breaks = 0;
  for (let at = from; at < to; at++) {
    const code = text.charCodeAt(at);
    if (code === Code.LineFeed || (code === Code.Return && text.charCodeAt(at + 1) !== Code.LineFeed)) breaks++;
  }
  return breaks;
}

/**
 * The rows of delimited text (RFC 4180, with any mix of line ends and with spaces around quotes), each with the line
 * on which it starts. A space as `delimiter` stands for any run of spaces; without one, each row is one cell.
 *
 * Papa Parse makes a string of every cell and does not tell a row's line, so the tests only hold this against it.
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
