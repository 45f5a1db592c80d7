import fc from "fast-check";
import { expect, it } from "vitest";
import { mostRowsEach, noSharing, rowShares, sharingOfAlgorithmTwo } from "./row-shares";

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

it.each([
  [
    "the same rows in Algorithm 2",
    sharingOfAlgorithmTwo,
    [
      [0, 1, 2, 3, 4],
      [0, 1, 2, 3, 4],
    ],
  ],
  [
    "rows of their own in the predecessors",
    noSharing,
    [
      [0, 1],
      [2, 3],
    ],
  ],
])("gives two bidders of one pool %s", async (_, sharingOf, expected) => {
  const sharing = sharingOf([1, 1]);
  const shares = rowShares(sharing, mostRowsEach(sharing, [0, 5]), 1);
  const reference = [[], [0, 1, 2, 3, 4, 5]].map((values) => ({ items: 1, values: Float64Array.from(values) }));
  const secret = await shares.seal(reference);
  expect(secret.map(({ values }) => values.length)).toEqual([0, new Set(expected.flat()).size]);
  expect(shares.perBidder(secret).map(({ values }) => [...values])).toEqual(expected);
});
