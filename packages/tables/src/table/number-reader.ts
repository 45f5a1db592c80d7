import { option } from "@exactbic/distributions";
import type { Choice } from "../choices";
import { type Row, UNSAVED_FORMULA } from "../grid";
import { isValueHeading } from "../headings";
import { quote } from "../names";
import type { DecimalMark } from "../options";
import { isMissing, isNumber, provenMark, type SpelledNumber, spelledNumber } from "../spelled-number";
import { looksLikeCode } from "./missing";
import type { Table } from "./table";

const MARK_CODES = { point: ".".charCodeAt(0), comma: ",".charCodeAt(0) };
const NONE = -1;

/** Reads the numbers in some columns of a table. They all share one decimal mark and one currency. */
export class NumberReader {
  private mark?: DecimalMark;
  private markCode = NONE;
  private markCause = "";
  private currency?: string;
  private signCode = NONE;

  /** `ifMissing` is advice to add to the refusal of a missing value. */
  constructor(
    private readonly table: Table,
    private readonly columns: readonly number[],
    private readonly ifMissing: { readonly advice: string; readonly choices: readonly Choice[] },
  ) {
    if (table.options.decimal) this.settle(table.options.decimal, option("decimal"));
  }

  /** A finite number, zero or more. Refuses any other cell. */
  read(row: Row, column: number): number {
    const plain = row.plainNumber(column, this.markCode, this.signCode);
    return plain >= 0 ? plain : this.readSpelled(row, column);
  }

  private readSpelled(row: Row, column: number): number {
    const cell = row.cell(column);
    const refuse = (fault: string, choices?: readonly Choice[]): never =>
      this.table.refuse(row, column, fault, choices);
    if (cell === UNSAVED_FORMULA)
      refuse(
        "this formula has no saved result. Open the workbook in a spreadsheet and save it, which works out every formula",
      );
    if (isMissing(cell))
      refuse(
        `${cell === "" ? "the cell is empty" : `${quote(cell)} is no value`}. ${this.ifMissing.advice}`,
        this.ifMissing.choices,
      );
    const spelled = spelledNumber(cell) ?? refuse(`${quote(cell)} is not a number. ${this.adviceOnText(row)}`);
    const mark = spelled.point === spelled.comma ? "point" : (this.mark ?? this.findMark(row, column, spelled));
    const value =
      spelled[mark] ??
      refuse(`${quote(cell)} is not a number with a decimal ${mark}, as in ${this.markCause}. Use one mark throughout`);
    if (value < 0 && looksLikeCode(value)) {
      const missing = [...(this.table.options.missing ?? []), value].map(String);
      refuse(
        `${quote(cell)} is negative. Give zero or more, or ${option("missing", missing.join())} if it is a code for no answer`,
        [{ label: `${value} means no answer`, options: { missing } }],
      );
    }
    if (value < 0) refuse(`${quote(cell)} is negative. Give zero or more`);
    if (!Number.isFinite(value)) refuse(`${quote(cell)} is too large. Give a finite number`);
    if (spelled.currency) this.checkCurrency(row, column, spelled.currency);
    return Math.abs(value);
  }

  private adviceOnText(row: Row): string {
    const { line } = row;
    const { sample, named, grid } = this.table;
    const isData =
      grid.header !== undefined ||
      this.table.headings.some(isValueHeading) ||
      (named && this.columns.some((column) => isNumber(row.cell(column))));
    if (line !== sample[0].line || isData)
      return `Correct it, or give ${option("ignoreColumn")} if the column is no item, or ${option("missing")} if it means no answer`;
    if (named) return `Correct it, or give ${option("skipLines", line - 1)} if this is the header`;
    return `Correct it, or give ${option("header", "true")} if this is the header, or ${option("skipLines", line)} if it is a title`;
  }

  private checkCurrency(row: Row, column: number, currency: string): void {
    const key = (text: string): string => ({ USD: "$", US$: "$", EUR: "€", GBP: "£" })[text] ?? text;
    if (!this.currency)
      this.table.notes.note(`${this.table.name}: amounts are in ${currency}, and so are the results.`);
    this.currency ??= currency;
    if (this.currency.length === 1) this.signCode = this.currency.charCodeAt(0);
    if (key(currency.toUpperCase()) === key(this.currency.toUpperCase())) return;
    this.table.refuse(
      row,
      column,
      `this amount is in ${currency} and an earlier one in ${this.currency}. Use one currency`,
    );
  }

  private settle(mark: DecimalMark, cause: string): DecimalMark {
    [this.mark, this.markCode, this.markCause] = [mark, MARK_CODES[mark], cause];
    return mark;
  }

  /** Looks through the file for a number that proves the mark. It is needed only once a cell depends on it. */
  private findMark(row: Row, column: number, { point = 0, comma = 0 }: SpelledNumber): DecimalMark {
    const { table } = this;
    for (const other of table.rows()) {
      for (const each of this.columns) {
        const spelled = other.plainNumber(each, NONE) >= 0 ? undefined : spelledNumber(other.cell(each));
        const mark = spelled && provenMark(spelled);
        if (!mark) continue;
        const cause = `${quote(other.cell(each))} on ${table.grid.unit} ${other.line}`;
        if (mark === "comma") table.notes.note(`${table.name}: read commas as decimal marks, as in ${cause}.`);
        return this.settle(mark, cause);
      }
    }
    // "1.234" is a fraction, except where semicolons suggest a country that writes thousands so.
    if (point < comma && table.grid.delimiter !== ";") return this.settle("point", quote(row.cell(column)));
    const readings = `Give ${option("decimal", "point")} for ${point}, or ${option("decimal", "comma")} for ${comma}`;
    return table.refuse(row, column, `${quote(row.cell(column))} can be read in two ways. ${readings}`, [
      { label: `${quote(row.cell(column))} is ${point}`, options: { decimal: "point" } },
      { label: `${quote(row.cell(column))} is ${comma}`, options: { decimal: "comma" } },
    ]);
  }
}
