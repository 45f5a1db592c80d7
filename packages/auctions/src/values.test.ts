import { columnsOf, rowsFrom } from "@exactbic/distributions";
import { expect, it } from "vitest";
import { toSources } from "./values";

const table = [
  [1, 5],
  [2, 7],
  [3, 6],
  [4, 8],
];
const rows = rowsFrom(table);

it("pools the same samples in any order", () => {
  expect(toSources([rows, rowsFrom(table.toReversed())], 2).poolOf).toEqual([0, 0]);
});

it("refuses the same samples as rows for one bidder and as columns for another", () => {
  expect(() => toSources([rows, rows, { columns: columnsOf(rows) }], 3)).toThrow(/bidders 1 and 3 .* same samples/);
});
