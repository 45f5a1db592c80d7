import fc from "fast-check";
import { expect, test } from "vitest";
import { payment } from "./payment";

const between = (min, max) => fc.double({ min, max, noNaN: true });

test("she pays the scaled price on average, and at most her bid for any item", () => {
  const item = fc.record({ bid: between(1e-3, Number.MAX_VALUE), chance: between(1e-3, 1) });
  fc.assert(
    fc.property(fc.array(item, { minLength: 1 }), between(1e-3, 1), between(1e-3, 1), (items, share, scale) => {
      const [bid, chances] = [items.map((entry) => entry.bid), items.map((entry) => entry.chance)];
      const offer = { chances, price: share * Math.min(1e6, bid[0] * chances[0]) };
      let mean = 0;
      for (const won of bid.keys()) {
        const kept = bid.map((_, other) => Number(other === won));
        const paid = payment(offer, bid, kept, scale);
        expect(paid).toBeLessThanOrEqual(bid[won]);
        mean += scale * chances[won] * paid;
      }
      expect(mean / (scale * offer.price)).toBeCloseTo(1, 10);
    }),
    { seed: 1 },
  );
});

test("a negative price is a flat rebate, also for a bid of nothing", () => {
  expect(payment({ chances: [0.5], price: -0.2 }, [0], [0], 0.5)).toBe(-0.1);
  expect(payment({ chances: [0], price: 0 }, [0], [0], 0.5)).toBe(0);
});

test("a bid for an item that is not promised has no part in the payment, however large", () => {
  expect(payment({ chances: [0.5, 0], price: 2e-301 }, [1e-300, 1e300], [1, 0], 1) / 4e-301).toBeCloseTo(1, 12);
});

test("a bid of nothing pays nothing, even where rounding has left a price above 0", () => {
  expect(payment({ chances: [0.5], price: 1e-18 }, [0], [1], 1)).toBe(0);
});
