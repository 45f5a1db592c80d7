import { rowsFrom, seededRandom } from "@exactbic/distributions";
import { countQueries } from "@exactbic/mechanisms";
import { expect, test } from "vitest";
import { bagQueries, decisiveOptions, sealBags } from "./bag";
import { oneItem } from "./tiny-markets.fixture";

test("an option can decide ρ unless the real profile cannot make it the least", () => {
  const promises = Float64Array.of(0, 0.5, 0.5, 0, 0.5, 0.25, 0, 0);
  // The first option's ratio is from 8 to 10, the second's from 10, and the third's from 11.
  expect(decisiveOptions(promises, Float64Array.of(0, 4, 5, 0, 5.5, 3, 0, 0), 2)).toEqual([0, 1]);
});

test.each([
  ["lottery", 2 * 2],
  ["sampled", 2 * 6],
])("sealing asks about equal profiles once only of a lottery, as predicted: %s", async (kind, expected) => {
  const { base, terms } = oneItem(2, kind);
  const { mechanism, queries } = countQueries(base);
  const [rows, stages] = [rowsFrom([[0], [1], [1], [0], [1], [1]]), []];
  const control = { onProgress: ({ stage }) => stages.push(stage) };
  await sealBags({ ...terms, bagSizes: [6, 0] }, mechanism, [rows], seededRandom(1), control);
  expect([queries(), bagQueries([2, 1], 0, 6, kind === "lottery")]).toEqual([expected, expected]);
  expect(stages).toEqual(["Reading reference rows", "Filling the bags"]);
});
