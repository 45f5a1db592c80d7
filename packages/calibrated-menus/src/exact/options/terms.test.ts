import { expect, test } from "vitest";
import { fullBagSizes, referenceRowsOf, requireSecret, requireTerms } from "./terms";
import { menuOf, twoItems } from "./tiny-markets.fixture";

const { base, terms } = twoItems;
const withMenu = (change) => ({ menus: [terms.menus[0], { ...terms.menus[1], ...change }] });

test("accepts a menu at the ends of its ranges", () => {
  const extreme = menuOf(1e305, [[0, 1], -1e305, [0, Number.MAX_VALUE]], [[0, 1], 1e305, [0, 0]]);
  expect(() => requireTerms({ ...terms, ...withMenu(extreme) }, base)).not.toThrow();
});

test.each([
  [withMenu({ promises: Float64Array.of(0.5, 0.5, 1.5, 0) }), /bidder 2 needs a promise from 0 to 1/],
  [withMenu({ promises: undefined }), /a promise/],
  [withMenu({ prices: Float64Array.of(0.3, Number.NaN) }), /finite prices/],
  [withMenu({ prices: new Float64Array() }), /finite prices/],
  [withMenu({ prices: undefined }), /finite prices/],
  [withMenu({ surrogates: Float64Array.of(1, 2) }), /surrogate bid/],
  [withMenu({ outsideBid: Float64Array.of(0, -1) }), /outside bid/],
  [withMenu({ temperature: 0 }), /positive, finite temperature/],
  [withMenu({ temperature: Infinity }), /positive, finite temperature/],
  [{ bagSizes: [1, 0.5] }, /bag size of bidder 2/],
  [{ bagSizes: [1] }, /a pool and a bag size/],
  [{ poolOf: [0] }, /a pool and a bag size/],
  [{ poolOf: [0, -1] }, /pool of bidder 2/],
  [{ poolOf: [0, 2] }, /Number the pools/],
  [{ items: 3 }, /base auction has 2 and 2/],
  [{ menus: [terms.menus[0]] }, /for 1 bidders/],
])("refuses broken terms %#", (change, message) => {
  expect(() => requireTerms({ ...terms, ...change }, base)).toThrow(message);
});

test("refuses a secret that no reference rows could have given, allowing for rounding", () => {
  const wins = (...entries) => ({ wins: [new Float64Array(4), Float64Array.from(entries)] });
  const sound = wins(0, 0, 0, 1 + 1e-12);
  expect(() => requireSecret(terms, sound)).not.toThrow();
  const tooMany = { wins: [...sound.wins, ...sound.wins] };
  for (const secret of [{}, tooMany, wins(0, 0), wins(0, 0, 0, 2), wins(0, 0, 0, -1)]) {
    expect(() => requireSecret(terms, secret)).toThrow(/does not fit the menus/);
  }
});

test("a bag takes one row for each rival, and is as large as the scarcest pool allows", () => {
  const poolOf = [0, 0, 0, 1];
  expect(fullBagSizes({ poolOf, pools: [25, 11] }, 100)).toEqual([11, 11, 11, 8]);
  expect(fullBagSizes({ poolOf, pools: [25, 11] }, 9)).toEqual([9, 9, 9, 8]);
  expect(referenceRowsOf({ poolOf, bagSizes: [11, 2, 2, 8] })).toEqual({ poolOf, pools: [24, 11] });
});
