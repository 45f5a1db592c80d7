import { everyBranch } from "@exactbic/distributions";
import fc from "fast-check";
import { expect, test } from "vitest";
import { commonScale, keepChance, keepItems } from "./calibration";

const chance = fc.oneof(fc.constant(0), fc.double({ min: 1e-9, max: 1, noNaN: true }));

test("every promise is kept in the same proportion, and one of them in full", () => {
  fc.assert(
    fc.property(fc.array(fc.tuple(chance, chance), { minLength: 1 }), (pairs) => {
      const scale = commonScale(
        pairs.map(([promise]) => promise),
        pairs.map(([, available]) => available),
      );
      const kept = pairs.map(([promise, available]) => keepChance(scale, promise, available));
      pairs.forEach(([promise, available], index) => {
        expect(available * kept[index]).toBeCloseTo(scale * promise, 12);
      });
      if (scale > 0 && pairs.some(([promise]) => promise > 0)) expect(Math.max(...kept)).toBeCloseTo(1, 12);
    }),
    { seed: 1 },
  );
});

test("the scale may pass 1, and is 1 without promises", () => {
  expect(commonScale([0.25, 0], [0.5, 0])).toBe(2);
  expect(commonScale([0, 0], [0.5, 0])).toBe(1);
});

test("only items that were won are kept, each with its own chance", async () => {
  const mean = [0, 0, 0];
  const run = (random) => {
    const won = Float64Array.of(1, 0, 1);
    keepItems(won, 0.5, [0.4, 0.4, 0], [0.8, 0.2, 0.3], random);
    return won;
  };
  await everyBranch(run, (kept, weight) => {
    for (const item of mean.keys()) mean[item] += weight * kept[item];
  });
  expect(mean).toEqual([0.25, 0, 0]);
});

test("no coin is flipped for an item that was not won, so a saved auction keeps its outcomes for a seed", () => {
  const flipped = [];
  keepItems(Float64Array.of(0, 1), 1, [0.1, 0.2], [0.5, 0.5], { coin: (each) => flipped.push(each) });
  expect(flipped).toEqual([0.4]);
});
