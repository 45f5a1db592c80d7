import { tieRule } from "@exactbic/mechanisms/internal";
import fc from "fast-check";
import { expect, it } from "vitest";
import { Supply } from "./supply";

const [items, levels, rows] = [2, 3, 2];
const terms = { items, levels, menus: { poolOf: [0, 0, 0] }, bagRows: [rows] };
const arrayOf = (each, length) => fc.array(each, { minLength: length, maxLength: length });
const member = arrayOf(fc.nat(levels), items);
const byCell = (entry) =>
  Array.from({ length: items * levels }, (_, cell) => entry(Math.floor(cell / levels), (cell % levels) + 1));

it("is her chance to win against one member of each rival's bag, the rival included", () => {
  fc.assert(
    fc.property(arrayOf(arrayOf(member, rows + 1), 2), member, ([first, second], hers) => {
      const counts = ([, ...stored]) => byCell((item, level) => stored.filter((row) => row[item] >= level).length);
      const supply = new Supply(terms, { bags: [[counts(first), counts(second)]] }, tieRule(2));
      const chances = byCell((item, level) => {
        const pairs = first.flatMap((one) => second.map((other) => [one[item], other[item]]));
        const wins = pairs.map((pair) =>
          Math.max(...pair) > level ? 0 : 1 / (1 + pair.filter((own) => own === level).length),
        );
        return expect.closeTo(wins.reduce((sum, chance) => sum + chance) / pairs.length, 12);
      });
      expect([...supply.availableTo(1, Uint8Array.of(...first[0], ...hers, ...second[0]))]).toEqual(chances);
    }),
  );
});
