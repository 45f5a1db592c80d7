import fc from "fast-check";
import { expect, test } from "vitest";
import { fillUtilities } from "./utilities";

test("gives each option its utility, and writes nothing beyond them", () => {
  const triple = fc.array(fc.nat(9), { minLength: 3, maxLength: 3 });
  const options = fc.array(fc.tuple(triple, fc.integer({ min: 1, max: 200 })), { minLength: 1, maxLength: 10 });
  fc.assert(
    fc.property(options, triple, (menu, bid) => {
      const promises = Float64Array.from(menu.flatMap(([own]) => own));
      const prices = Float64Array.from(menu, ([, price]) => price);
      const expected = menu.map(([own, price]) => own.reduce((sum, each, item) => sum + each * bid[item], -price / 2));
      const utilities = new Float64Array(menu.length + 1).fill(1000);
      const best = fillUtilities(utilities, { promises, prices }, Float64Array.of(7, 7, ...bid), 2, 0.5);
      expect([best, ...utilities]).toEqual([Math.max(...expected), ...expected, 1000]);
    }),
  );
});
