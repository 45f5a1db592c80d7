import { rowsFrom, trainingFrom } from "@exactbic/distributions";
import fc from "fast-check";
import { expect, it } from "vitest";
import { myersonAuction } from "./myerson";
import { myersonTerms } from "./myerson-terms";

const termsFor = (...columns) =>
  myersonTerms(
    {
      poolOf: [0, columns.length - 1, 0],
      pools: columns.map((values) => trainingFrom(rowsFrom(values.map((value) => [value])))),
    },
    { fewTies: true },
  );

it("never ties bids that are far apart, from a few values", async () => {
  const sample = fc.array(fc.integer({ min: 1, max: 900 }), { minLength: 2, maxLength: 9 });
  await fc.assert(
    fc.asyncProperty(sample, fc.integer({ min: 1, max: 2000 }), async (values, bid) => {
      const { allocation } = await myersonAuction(termsFor(values)).lottery(Float64Array.of(bid, 1.11 * bid, 0));
      expect(allocation[0]).toBe(0);
    }),
  );
});

it("keeps ironing that many values call for", () => {
  const values = Array.from({ length: 400 }, (_, row) => (row < 40 ? 2 : 1));
  expect([...termsFor(values).virtualValues.pools[0][0].cuts]).toEqual([1, 2]);
});

it("is DSIC with divided steps and an open top, among unlike bidders", async () => {
  const sample = fc.array(fc.nat(12), { minLength: 1, maxLength: 8 });
  const bids = fc.array(fc.nat(20), { minLength: 4, maxLength: 4 });
  await fc.assert(
    fc.asyncProperty(sample, sample, bids, async (first, second, [truth, lie, ...rivals]) => {
      const { allocation, payments } = await myersonAuction(termsFor(first, second)).lottery(
        Float64Array.of(truth, ...rivals, lie, ...rivals),
      );
      const [honest, lying] = [0, 3].map((seat) => allocation[seat] * truth - payments[seat]);
      expect(honest).toBeGreaterThanOrEqual(Math.max(0, lying) - 1e-9);
    }),
    { numRuns: 1000 },
  );
});
