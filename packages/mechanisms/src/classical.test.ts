import { discrete, finiteProduct, product, seededRandom, trainingFrom, uniform } from "@exactbic/distributions";
import { expectExact, expectInexact, expectMean } from "@exactbic/testing";
import fc from "fast-check";
import { expect, it } from "vitest";
import { bundleSecondPrice, firstPrice, secondPrice } from "./classical";
import { exactIncentives } from "./exact-incentives";
import { myersonAuction } from "./myerson";
import { myersonTerms } from "./myerson-terms";
import { poolsFrom } from "./pools";
import { drawProfiles } from "./profiles";
import { ironedVirtualValues } from "./virtual-values";

const myersonFor = (marginals) =>
  myersonAuction({
    items: 1,
    bundled: false,
    virtualValues: poolsFrom(marginals.map((one) => [ironedVirtualValues(one)])),
  });

it("charges first and second prices, and splits ties", async () => {
  const bids = Float64Array.of(5, 1, 3, 1);
  const shape = { bidders: 2, items: 2 };
  expect([...(await firstPrice(shape).lottery(bids)).payments]).toEqual([5.5, 0.5]);
  const reserved = await secondPrice({ ...shape, reserve: 4 }).lottery(bids);
  expect([[...reserved.allocation], [...reserved.payments]]).toEqual([
    [1, 0, 0, 0],
    [4, 0],
  ]);
  const bundled = await bundleSecondPrice(shape).sample(bids, seededRandom(1));
  expect([[...bundled.allocation], [...bundled.payments]]).toEqual([
    [1, 1, 0, 0],
    [4, 0],
  ]);
});

it("finds second-price auctions exactly truthful with ties, and first-price not", async () => {
  const types = new Array(3).fill(finiteProduct([discrete([1, 2]), discrete([0, 3])]));
  const [shape, reports] = [
    { bidders: 3, items: 2, reserve: 0.5 },
    [
      [0, 0],
      [1.5, 9],
    ],
  ];
  expectExact(await exactIncentives(secondPrice(shape), types, { reports }), { exPost: true });
  expectExact(await exactIncentives(bundleSecondPrice(shape), types, { reports }), { exPost: true });
  expectInexact(await exactIncentives(firstPrice(shape), types, { reports }));
});

it("makes Myerson's auction exactly truthful, and earn its ironed virtual surplus, on any atoms", async () => {
  const marginal = fc
    .array(fc.integer({ min: 1, max: 12 }), { minLength: 1, maxLength: 5 })
    .map((values) => discrete(values));
  await fc.assert(
    fc.asyncProperty(fc.array(marginal, { minLength: 1, maxLength: 3 }), async (marginals) => {
      const found = await exactIncentives(
        myersonFor(marginals),
        marginals.map((one) => finiteProduct([one])),
        { reports: [[0], [4.5], [99]] },
      );
      expectExact(found, { exPost: true });
      const scores = marginals.map((one) => {
        const { cuts, scores } = ironedVirtualValues(one);
        return { ...one, values: one.values.map((value) => scores[cuts.findLastIndex((cut) => cut <= value)] ?? 0) };
      });
      const { types, chances } = finiteProduct(scores);
      const surplus = chances.reduce(
        (sum, chance, row) =>
          sum + chance * Math.max(...types.values.subarray(row * types.items, (row + 1) * types.items)),
        0,
      );
      expect(found.revenue).toBeCloseTo(surplus, 9);
    }),
    { numRuns: 60 },
  );
});

it("catches a Myerson auction that charges a tie the full next cut", async () => {
  const marginal = discrete([3, 4]);
  const sound = myersonFor([marginal, marginal]);
  const sample = async (bids, random) => {
    const { allocation } = await sound.sample(bids, random);
    return { allocation, payments: allocation.map((won, bidder) => won * bids[bidder]) };
  };
  expectInexact(await exactIncentives({ ...sound, sample }, new Array(2).fill(finiteProduct([marginal]))));
});

it.each([
  [false, 5 / 6],
  [true, 0.839],
])("earns the known revenue from samples of two uniform items (bundled: %s)", async (bundled, revenue) => {
  const [values, random] = [product([uniform(0, 1), uniform(0, 1)]), seededRandom(2)];
  const training = trainingFrom(values.sample(50_000, random));
  const auction = myersonAuction(myersonTerms(poolsFrom([training, training]), { bundled }));
  const { payments } = await auction.sample(drawProfiles([values, values], 30_000, random), random);
  expectMean(payments, revenue / 2);
});

it("takes a reserve for each item", async () => {
  const { allocation, payments } = await secondPrice({ bidders: 2, items: 2, reserve: [2, 5] }).lottery(
    Float64Array.of(3, 4, 1, 1),
  );
  expect([...allocation, ...payments]).toEqual([1, 0, 0, 0, 2, 0]);
  expect(() => secondPrice({ bidders: 2, items: 3, reserve: [2, 5] })).toThrow(/2 reserves for 3 items/);
  expect(() => secondPrice({ bidders: 2, items: 2, reserve: [2, Number.NaN] })).toThrow(/zero or more/);
});
