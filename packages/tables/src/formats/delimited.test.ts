import fc from "fast-check";
import Papa from "papaparse";
import { expect, it } from "vitest";
import { HeldRow } from "../grid";
import { delimitedRows } from "./delimited";

const rowsOf = (pieces, delimiter = ",") => Array.from(delimitedRows("file", pieces, delimiter), HeldRow.of);
const cut = (text, size) => text.match(new RegExp(`.{1,${size}}`, "gs")) ?? [];

it("reads back what Papa Parse writes, wherever the text is cut", () => {
  const cell = fc
    .string({ unit: fc.constantFrom("a", "1", ",", ";", '"', "\n", "\r", " ", "é") })
    .map((text) => `x${text}y`);
  fc.assert(
    fc.property(
      fc.array(fc.array(cell, { minLength: 1, maxLength: 4 }), { minLength: 1, maxLength: 6 }),
      fc.constantFrom(",", ";", "\t"),
      fc.constantFrom("\n", "\r\n", "\r"),
      fc.integer({ min: 1, max: 30 }),
      (table, delimiter, newline, size) => {
        const rows = rowsOf(cut(Papa.unparse(table, { delimiter, newline }), size), delimiter);
        expect(rows.map(({ cells }) => cells)).toEqual(table);
      },
    ),
  );
});

it("reads a plain number to the same double as Number does", () => {
  const spelling = fc.oneof(
    fc.stringMatching(/^\d{1,18}(\.\d{1,18})?$/),
    fc.double({ min: 1e-30, max: 1e30, noNaN: true }).map((value) => value.toFixed(6).replace(/^\d+e/, "1.5e")),
    fc.double({ min: 1e-30, max: 1e30, noNaN: true }).map((value) => value.toExponential(12)),
  );
  fc.assert(
    fc.property(spelling, fc.constantFrom(".", ","), (text, mark) => {
      const [row] = delimitedRows("file", [text.replace(".", mark)], ";");
      expect(row.plainNumber(0, mark.charCodeAt(0))).toBe(Number(text));
    }),
    { numRuns: 2000 },
  );
});

it.each(["", ".", '""', "-1", "1.2.3", "0x10", "1e999", "1.5x", "Infinity"])("finds no plain number in %j", (text) => {
  const [row] = delimitedRows("file", [`${text},1`], ",");
  expect(row.plainNumber(0, ".".charCodeAt(0))).toBeNaN();
});

it("counts the lines inside quotes, under any mix of line ends", () => {
  expect(rowsOf(['a\r\n"b\nc\r\nd"\re\n\nf']).map(({ line }) => line)).toEqual([1, 2, 5, 6, 7]);
});

it("refuses a stray quote, too many columns and an endless line", () => {
  expect(() => rowsOf(['a,b\n1,"2\n3,4\n'])).toThrow(/line 2, column 2: a quotation mark is never closed/);
  expect(() => rowsOf(['"Ann,1\n"Bob,2\n'])).toThrow(/line 1, column 1: a quotation mark/);
  expect(() => rowsOf(["1,".repeat(3000)])).toThrow(/more than 2,000 columns/);
  expect(() => rowsOf(["1".repeat(2e6)])).toThrow(/more than 1,000,000 characters/);
});
