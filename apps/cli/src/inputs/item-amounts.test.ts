import { expect, it } from "vitest";
import { decimalNumber } from "./flags";
import { itemAmounts, joinAmounts } from "./item-amounts";

const parse = (...texts) => joinAmounts("--cost", texts.flatMap(itemAmounts(decimalNumber, "Mug=3")));

it("reads amounts by name, in one flag or in several, and one amount for every item", () => {
  expect(parse("Mug=4.50, Desk lamp = 2", "Cap, red=1,__proto__=7")).toEqual(
    JSON.parse('{ "Mug": 4.5, "Desk lamp": 2, "Cap, red": 1, "__proto__": 7 }'),
  );
  expect(parse("3")).toBe(3);
});

it.each([[["Mug=4,50"]], [["Mug="]], [["=3"]], [["Mug"]], [["Mug=1", "Mug=2"]], [["3", "Mug=2"]], [["Mug=2", "3"]]])(
  "refuses %j",
  (texts) => {
    expect(() => parse(...texts)).toThrow(/Give|Name each/);
  },
);
