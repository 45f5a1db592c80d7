import { discrete, finiteDistribution, finiteProduct, rowsFrom, seededRandom } from "@exactbic/distributions";
import { optimalAuction } from "@exactbic/lp-estmechanism";
import { drawProfiles, exactIncentives, withFreshRows } from "@exactbic/mechanisms";
import { expectExact, expectInexact, NOISE_LIMIT, summarise } from "@exactbic/testing";
import { expect, test } from "vitest";
import { distributionsOf, learn, readAuction, saveAuction } from "..";
import { startJob } from "../job";
import { lpLearner } from "./lp-learn";

const yao = finiteProduct([discrete([1, 2]), discrete([1, 2])]);

test("is exact and ex-post rational on every branch, where the LP's own auction is not", async () => {
  const types = finiteDistribution(
    rowsFrom([
      [1, 1.2],
      [2, 1],
      [1.7, 2],
    ]),
    [0.5, 0.3, 0.2],
  );
  const options = { values: types, samples: 6, seed: 3, margin: 0 };
  const { design } = await learn({ ...options, bidders: 2, method: "lp" });
  const fresh = withFreshRows(design, (_, count, random) => types.sample(count, random));
  const tried = {
    bidders: [0],
    reports: [
      [0, 0],
      [1.9, 1.1],
    ],
  };
  expectExact(await exactIncentives(fresh, [types, types], tried), { exPost: true });

  const { terms } = await lpLearner.prepare(startJob("learn", 2, options).job);
  expectInexact(await exactIncentives(optimalAuction(terms.optimal), [types, types], tried));
});

test("keeps 99.5% of Yao's optimum from a million samples", async () => {
  const { mechanism } = await learn({
    values: "discrete:1,2",
    bidders: 2,
    items: 2,
    samples: 1e6,
    seed: 1,
    method: "lp",
  });
  const { revenue } = await exactIncentives(mechanism, [yao, yao]);
  expect(revenue).toBeGreaterThan(0.995 * 3.1875);
  // On one set of stored rows the auction is exact only up to their noise, and so is the bound.
  expect(revenue).toBeLessThan(1.002 * 3.1875);
});

test("rounds unequal bidders' values, earns what it predicts, and runs from its file alone", async () => {
  const values = ["uniform:0,100", "uniform:0,200"];
  const auction = await learn({
    values,
    bidders: 2,
    items: 1,
    samples: 4000,
    seed: 1,
    method: "lp",
    surrogatesPerItem: 8,
  });
  const loaded = readAuction(saveAuction(auction)).open();
  const bids = drawProfiles(distributionsOf(values, 2, 1), 5000, seededRandom("bids"));
  const outcomes = await loaded.mechanism.sample(bids, seededRandom(2));
  expect(outcomes).toEqual(await auction.mechanism.sample(bids, seededRandom(2)));
  const { mean, stderr } = summarise(outcomes.payments);
  expect(Math.abs(2 * mean - auction.summary.revenue)).toBeLessThan(2 * NOISE_LIMIT * stderr);
  // The best posted price to the stronger bidder earns 50.
  expect(2 * mean).toBeGreaterThan(58);
  expect(loaded.explain(1, [150]).chances[0]).toBeGreaterThan(0.9);
  expect(loaded.describe()).toHaveLength(3);
});

test("refuses a larger case, and points to plans", async () => {
  const options = { values: "uniform:0,1", bidders: 3, samples: 100, method: "lp" };
  await expect(learn({ ...options, items: 10 })).rejects.toThrow("`method: plans`");
  await expect(learn({ ...options, items: 2, surrogatesPerItem: 30 })).rejects.toThrow("lower `surrogatesPerItem`");
});
