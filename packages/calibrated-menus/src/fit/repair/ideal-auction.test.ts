import fc from "fast-check";
import { expect, test } from "vitest";
import { idealSupply, LEVELS } from "./ideal-auction";

const table = (max) => fc.float64Array({ minLength: LEVELS, maxLength: LEVELS, min: 0, max, noNaN: true });
const crowd = fc.record({ bidders: fc.integer({ min: 1, max: 3 }), mass: table(0.9 / LEVELS), stake: table(0.1) });
const overLevels = (values, weights) =>
  values.reduce((sum, value, level) => sum + (level > 0 ? value * weights[level] : 0), 0);

test("the item is sold exactly when someone does not abstain", () => {
  fc.assert(
    fc.property(fc.tuple(crowd, crowd), (crowds) => {
      const supplies = idealSupply(crowds);
      const sold = crowds.reduce(
        (sum, { bidders, mass }, index) => sum + bidders * overLevels(mass, supplies[index].chances),
        0,
      );
      const unsold = crowds.reduce(
        (all, { bidders, mass }) =>
          all *
          (1 -
            overLevels(
              mass,
              mass.map(() => 1),
            )) **
            bidders,
        1,
      );
      expect(sold + unsold).toBeCloseTo(1, 10);
    }),
    { seed: 1 },
  );
});

test("a level's cost is the revenue that her rivals lose when she moves there from abstaining", () => {
  fc.assert(
    fc.property(crowd, crowd, fc.integer({ min: 1, max: LEVELS - 1 }), (first, rivals, level) => {
      const own = { ...first, bidders: 1 };
      const revenueAgainst = (mass) =>
        rivals.bidders * overLevels(rivals.stake, idealSupply([{ ...own, mass }, rivals])[1].chances);
      const lost = revenueAgainst(own.mass) - revenueAgainst(own.mass.with(level, own.mass[level] + 0.01));
      expect(idealSupply([own, rivals])[0].costs[level]).toBeCloseTo(lost / 0.01, 8);
    }),
    { seed: 1 },
  );
});
