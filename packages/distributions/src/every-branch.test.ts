import fc from "fast-check";
import { expect, it } from "vitest";
import { everyBranch, exactLaw } from "./every-branch";

it("visits each order of a shuffle once, with equal chance", async () => {
  const { results, chances } = await exactLaw((random) => {
    const items = [0, 1, 2, 3];
    random.stream("any").shuffle(items);
    return items;
  });
  expect(results).toHaveLength(24);
  for (const chance of chances) expect(chance).toBeCloseTo(1 / 24, 15);
});

it("gives exact means of asynchronous experiments whose later choices depend on earlier ones", async () => {
  const weights = fc
    .array(fc.integer({ min: 0, max: 9 }), { minLength: 1, maxLength: 5 })
    .filter((list) => list.some(Boolean));
  await fc.assert(
    fc.asyncProperty(weights, fc.double({ min: 0, max: 1, noNaN: true }), async (list, chance) => {
      let [mean, total] = [0, 0];
      const experiment = async (random) =>
        random.binomial(random.weightedIndex(list), chance) + Number(random.coin(chance));
      await everyBranch(experiment, (heads, weight) => {
        mean += heads * weight;
        total += weight;
      });
      const trials = list.reduce((sum, weight, index) => sum + weight * index, 0) / list.reduce((a, b) => a + b);
      expect(total).toBeCloseTo(1, 12);
      expect(mean).toBeCloseTo((trials + 1) * chance, 12);
    }),
  );
});

it("refuses what it cannot walk", async () => {
  await expect(exactLaw((random) => random.uniform())).rejects.toThrow(/continuous/);
  await expect(exactLaw((random) => random.integer(100), { maxBranches: 10 })).rejects.toThrow(/over 10 branches/);
  let cached;
  const forgetful = (random) => {
    cached ??= random.integer(2);
    return cached;
  };
  await expect(exactLaw(forgetful)).rejects.toThrow(/did not repeat/);
});
