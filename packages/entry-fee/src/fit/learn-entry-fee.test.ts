import {
  discrete,
  product,
  rowsFrom,
  seededRandom,
  standardNormal,
  trainingFrom,
  uniform,
} from "@exactbic/distributions";
import { drawProfiles, kDemand, poolsFrom, unitDemand } from "@exactbic/mechanisms";
import { describe, expect, it } from "vitest";
import { entryFeeAuction } from "../exact/entry-fee-auction";
import { gainFromBag, learnEntryFee, learnVcgWithReserves } from "./learn-entry-fee";

const alike = (marginal, items) => product(new Array(items).fill(marginal));

/** Heavy-tailed values on very different scales, with a `share` of their variance common to a person's items. */
const lognormal = (items, share) => ({
  items,
  sample: (count, random) =>
    rowsFrom(
      Array.from({ length: count }, () => {
        const level = Math.sqrt(share) * standardNormal(random);
        return Array.from(
          { length: items },
          (_, item) => 1.3 ** item * Math.exp(level + Math.sqrt(1 - share) * standardNormal(random)),
        );
      }),
    ),
});

function trainingOf(distributions, samples, random) {
  const { pools, poolOf } = poolsFrom(distributions);
  return { poolOf, pools: pools.map((pool) => trainingFrom(pool.sample(samples, random))) };
}

/** The revenue on fresh values, as a multiple of that of the textbook auction. */
async function ratio(distributions, samples, { auctions = 2000, ...options } = {}) {
  const random = seededRandom(1);
  const training = trainingOf(distributions, samples, random);
  const reference = poolsFrom(distributions).pools.map((pool) => pool.sample(samples, random));
  const bids = drawProfiles(distributions, auctions, random);
  const revenues = [];
  for (const learner of [learnEntryFee, learnVcgWithReserves]) {
    const auction = entryFeeAuction(await learner(training, random, { effort: 0.25, ...options }), options.valuation);
    const { payments } = await auction.open(await auction.seal(reference, random)).sample(bids, random);
    revenues.push(payments.reduce((sum, payment) => sum + payment));
  }
  return revenues[0] / revenues[1];
}

const copies = (distribution, bidders) => new Array(bidders).fill(distribution);
const plain = alike(uniform(0, 1), 6);

describe("beats the textbook auction", () => {
  it.each([
    ["from 30 samples", copies(plain, 3), 30, {}, 1.07],
    ["with a bag", copies(plain, 3), 30, { referenceCounts: [30] }, 1.09],
    ["for a lone bidder", [plain], 100, {}, 1.2],
    ["for unlike bidders", [plain, alike(uniform(0, 3), 6)], 100, { referenceCounts: [100, 100] }, 1.12],
    ["on correlated items with heavy tails", copies(lognormal(8, 0.4), 3), 40, {}, 1.1],
    ["on atoms", copies(alike(discrete([1, 2, 3, 4]), 6), 2), 200, {}, 1.01],
    ["on 100 items", copies(alike(uniform(0, 1), 100), 2), 20, { auctions: 100 }, 1.3],
    [
      "for unit demand",
      copies(alike(uniform(0, 1), 3), 2),
      300,
      { valuation: unitDemand, referenceCounts: [300] },
      1.005,
    ],
    ["for 2-demand", copies(alike(uniform(0, 1), 4), 2), 300, { valuation: kDemand(2) }, 1.01],
  ])("%s", async (_, distributions, samples, options, least) => {
    expect(await ratio(distributions, samples, options)).toBeGreaterThan(least);
  });
});

it("matches it with 50 bidders, where there is little to gain", async () => {
  expect(await ratio(copies(plain, 50), 100, { auctions: 200 })).toBeGreaterThan(0.99);
});

it("sets the reserve of a two-valued item at exactly the higher value, with no fee", async () => {
  const training = {
    poolOf: [0, 0],
    pools: [trainingFrom(rowsFrom(Array.from({ length: 200 }, (_, row) => [10.1 * (row % 2)])))],
  };
  const terms = await learnEntryFee(training, seededRandom(1), { costs: [4.5], referenceCounts: [4] });
  expect(terms).toMatchObject({ chargesFee: false, winnerCost: 0, bagSize: 1 });
  expect([...terms.bidders.pools[0].reserves]).toEqual([10.1]);
});

it("keeps a reserve where all the values are far above it", async () => {
  const training = trainingOf(copies(alike(uniform(10, 11), 1), 3), 20, seededRandom(1));
  const [reserve] = (await learnEntryFee(training, seededRandom(1), { effort: 0.1 })).bidders.pools[0].reserves;
  expect(reserve).toBeGreaterThan(4.5);
});

it("gives sound terms for values that are all 0, or huge, or tiny", async () => {
  for (const scale of [0, 1e100, 1e-300]) {
    const rows = rowsFrom([1, 2, 3, 5].map((value) => [value * scale, 0, (6 - value) * scale]));
    const terms = await learnEntryFee({ poolOf: [0, 1, 1], pools: [rows, rows].map(trainingFrom) }, seededRandom(1), {
      effort: 0.05,
    });
    expect(entryFeeAuction(terms).bidders).toBe(3);
  }
});

it("expects a gain from a bag on independent items, and less where a person's values go together", async () => {
  const gain = (distribution) =>
    gainFromBag(trainingOf(copies(distribution, 2), 300, seededRandom(1)), seededRandom(2), { referenceCounts: [300] });
  expect(await gain(plain)).toBeGreaterThan(0.01);
  expect(await gain(lognormal(6, 0.9))).toBeLessThan(0.005);
});

it("refuses bad options", async () => {
  const training = trainingOf([plain], 5, seededRandom(1));
  for (const options of [{ effort: 0 }, { units: [1] }, { referenceCounts: [] }]) {
    await expect(learnEntryFee(training, seededRandom(1), options)).rejects.toMatchObject({ name: "InputError" });
  }
});
