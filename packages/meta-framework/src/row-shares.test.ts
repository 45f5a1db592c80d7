import fc from "fast-check";
import { expect, it } from "vitest";
import { mostRowsEach, rowShares, sharingOfAlgorithmTwo } from "./row-shares";

it("never gives two rivals of one bidder the same row", () => {
  fc.assert(
    fc.property(
      fc.array(fc.nat(1), { minLength: 1, maxLength: 6 }),
      fc.integer({ min: 6, max: 40 }),
      (poolOf, count) => {
        const sharing = sharingOfAlgorithmTwo(poolOf);
        const reference = [0, 1].map((pool) => ({
          items: 1,
          values: Float64Array.from({ length: count }, (_, row) => pool * 100 + row),
        }));
        const rowsEach = mostRowsEach(sharing, [count, count]);
        const shares = rowShares(sharing, rowsEach, 1);
        expect(Math.max(...shares.referenceRows.pools)).toBeLessThanOrEqual(count);
        const own = shares.perBidder(reference);
        for (const bidder of poolOf.keys()) {
          const rivals = own.filter((_, other) => other !== bidder).flatMap(({ values }) => [...values]);
          expect(new Set(rivals).size).toBe(rowsEach * (poolOf.length - 1));
        }
      },
    ),
  );
});
