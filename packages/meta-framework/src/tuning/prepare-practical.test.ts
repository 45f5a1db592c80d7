import { product, seededRandom, trainingFrom, uniform } from "@exactbic/distributions";
import { poolsFrom, secondPrice } from "@exactbic/mechanisms";
import { expect, it } from "vitest";
import { iidFamily } from "./iid-family";
import { preparePractical } from "./prepare-practical";

it.each([1, 2, 3, 4])("picks about the best size when each bidder has her own random surrogates (%i)", async (seed) => {
  const training = trainingFrom(product([uniform(0, 1)]).sample(1000, seededRandom(seed)));
  const base = secondPrice({ bidders: 2, items: 1 });
  const problem = { base, training: poolsFrom([training, training]), referenceCounts: [1000] };
  const revenueAt = async (size) => {
    const overrides = { size, discount: 0.05, temperature: 0.003 };
    return (await preparePractical(iidFamily, problem, overrides, seededRandom(seed))).forecast.revenue;
  };
  const chosen = await revenueAt(undefined);
  for (const size of [2, 4, 8]) expect(chosen).toBeGreaterThan((await revenueAt(size)) - 0.02);
});
