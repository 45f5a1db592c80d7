import { expect, it } from "vitest";
import { withoutOutlier } from "./outlier";

it.each([
  ["a lone high value", [4, 90, 1], [4, 4, 1]],
  ["a value that is only a quarter higher", [4, 5, 1], [4, 5, 1]],
  ["a high value that occurs twice", [90, 1, 90], [90, 1, 90]],
  ["the only value above 0", [0, 7, 0], [0, 7, 0]],
])("lowers only an outlier: %s", (_, values, expected) => {
  const given = Float64Array.from(values);
  expect([...withoutOutlier(given)]).toEqual(expected);
  expect([...given]).toEqual(values);
});
