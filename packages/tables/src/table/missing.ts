import { type Cell, POINT, type Row, UNSAVED_FORMULA } from "../grid";
import { nameKey } from "../names";
import { isMissing, spelledNumber } from "../spelled-number";

/** Tells whether a cell stands for no answer. */
export type GapTest = (row: Row, column: number) => boolean;

/** A gap is an empty cell, what programs write for one, or one of the user's `codes`. The code -99 matches -99.00. */
export function gapTest(codes: readonly (string | number)[] = []): GapTest {
  const texts = new Set(codes.map(nameKey));
  const numbers = new Set(codes.map((code) => spelledNumber(code)?.point ?? Number.NaN));
  const isCode = (cell: Cell): boolean => {
    const { point = Infinity, comma = Infinity } = spelledNumber(cell) ?? {};
    return texts.has(nameKey(cell)) || numbers.has(point) || numbers.has(comma);
  };
  return (row, column) => {
    const plain = row.plainNumber(column, POINT);
    if (plain >= 0) return numbers.has(plain);
    const cell = row.cell(column);
    return cell !== UNSAVED_FORMULA && (isMissing(cell) || (codes.length > 0 && isCode(cell)));
  };
}

/** Whether surveys use this number for "no answer": 99, 998, 9999.99, 888, 777, or -1, -9, -77 and the like. */
export function looksLikeCode(value: number): boolean {
  return /^(9{2,}(\.9+)?|9+[78]|7{3,}|8{3,}|-\d|-9+\d|-(\d)\3+)$/.test(`${value}`);
}
