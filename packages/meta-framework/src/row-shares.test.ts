import fc from "fast-check";
import { expect, it } from "vitest";
import { dealRows, largestHand, replicaDeal, rowsNeeded } from "./row-shares";

it("never gives two rivals of one bidder the same row", () => {
  fc.assert(
    fc.property(
      fc.array(fc.nat(1), { minLength: 1, maxLength: 6 }),
      fc.integer({ min: 6, max: 40 }),
      (poolOf, count) => {
        const deal = replicaDeal(poolOf);
        const reference = [0, 1].map((pool) => ({
          items: 1,
          values: Float64Array.from({ length: count }, (_, row) => pool * 100 + row),
        }));
        const hand = largestHand(deal, [count, count]);
        expect(Math.max(...rowsNeeded(deal, hand).pools)).toBeLessThanOrEqual(count);
        const hands = dealRows(deal, hand, reference);
        for (const bidder of poolOf.keys()) {
          const rivals = hands.filter((_, other) => other !== bidder).flatMap(({ values }) => [...values]);
          expect(new Set(rivals).size).toBe(hand * (poolOf.length - 1));
        }
      },
    ),
  );
});
