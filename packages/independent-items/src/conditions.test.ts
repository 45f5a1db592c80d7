import { discrete, finiteDistribution, finiteProduct, rowsFrom, seededRandom } from "@exactbic/distributions";
import { firstPrice } from "@exactbic/mechanisms";
import { checkConditions } from "@exactbic/meta-framework";
import { expect, test } from "vitest";
import { independentItems } from "./preset";

const types = finiteProduct([discrete([1, 2]), discrete([1, 3])]);
const base = firstPrice({ bidders: 2, items: 2 });
const rates = { temperature: 0.1, discount: 0.1, dropRate: 0.2 };

function check(options, sizes, given) {
  const inputs = independentItems({ surrogatesPerItem: 2, trainingReplicas: 1024, ...options });
  const small = { base, bidders: [types, types], preparations: 20, trials: 200, ...given };
  return checkConditions(inputs, { ...rates, ...sizes }, small, seededRandom("presets"));
}

test.each([
  ["sampled replicas", {}, 1],
  ["the full product", { fullProduct: true }, 1],
  [
    "DRAW's filter, which here drops the rarer value of each item",
    { fullProduct: true, bucketThreshold: 1001, drawSurrogates: true },
    2,
  ],
])("%s: the conditions on exactness hold on every branch", async (_, options, referenceRows) => {
  const { failed, findings } = await check(
    options,
    { replicas: 4, referenceRows },
    { only: "exactness", trainingRows: 2001 },
  );
  expect(failed).toEqual([]);
  expect(findings.find(({ condition }) => condition === "B2").exact).toBe(true);
});

test("all the conditions hold with enough samples", async () => {
  expect((await check({}, { replicas: 1200, referenceRows: 1000 })).failed).toEqual([]);
});

test("correlated items break B2", async () => {
  const correlated = finiteDistribution(
    rowsFrom([
      [1, 1],
      [2, 3],
    ]),
  );
  const given = { only: "exactness", bidders: [correlated, correlated] };
  expect((await check({}, { replicas: 4, referenceRows: 1 }, given)).failed).toEqual(["B2"]);
});
