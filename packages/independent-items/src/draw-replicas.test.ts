import { discrete, exactLaw, finiteProduct, rowsFrom, seededRandom, trainingFrom } from "@exactbic/distributions";
import { exactIncentives, firstPrice, poolsFrom, withFreshRows } from "@exactbic/mechanisms";
import { prepareReduction, reductionAuction } from "@exactbic/meta-framework";
import { expectExact, expectInexact } from "@exactbic/testing";
import { expect, it } from "vitest";
import { fullProduct, sampledProduct } from "./draw-replicas";
import { independentItems } from "./preset";

const everything = { bucketWidth: 1 };
const listed = (draw, report) => [...draw.others.values, ...draw.withReport(Float64Array.from(report)).replicas.values];

it("makes every combination of the reference values and hers, with her report last and unrounded", () => {
  const draw = fullProduct({ reference: rowsFrom([[1, 2]]), state: everything, replicas: 4 }, seededRandom(1));
  expect(listed(draw, [7.5, 8.5])).toEqual([1, 2, 7.5, 2, 1, 8.5, 7.5, 8.5]);
  expect(() => fullProduct({ reference: rowsFrom([[1, 2]]), state: everything, replicas: 2 }, seededRandom(1))).toThrow(
    /has 4 replicas/,
  );
});

it("filters reference values by the test that also sets her flag", () => {
  const state = { bucketWidth: 1, buckets: [Float64Array.of(0)] };
  const drawFrom = (...values) =>
    fullProduct({ reference: rowsFrom(values.map((value) => [value])), state, replicas: 2 }, seededRandom(1));
  expect(listed(drawFrom(5, 0.5), [0.1])).toEqual([0.5, 0.1]);
  const flag = (draw, report) => draw.withReport(Float64Array.of(report)).flag;
  expect([flag(drawFrom(5, 0.5), 0.1), flag(drawFrom(5, 0.5), 3), flag(drawFrom(5, 6), 0.1)]).toEqual([
    true,
    false,
    false,
  ]);
});

it("has a true flag only if every item passes the filter", () => {
  const state = { bucketWidth: 1, buckets: [Float64Array.of(0), Float64Array.of(0)] };
  const reference = { items: 2, values: new Float64Array(4).fill(0.5) };
  const draw = fullProduct({ reference, state, replicas: 4 }, seededRandom(1));
  const flag = (...report) => draw.withReport(Float64Array.from(report)).flag;
  expect([flag(0.1, 0.1), flag(0.1, 3), flag(3, 0.1)]).toEqual([true, false, false]);
});

const twoItems = finiteProduct([discrete([0.2, 0.9], [0.7, 0.3]), discrete([0.1, 1], [0.4, 0.6])]);

it("leaves her exchangeable with the sampled combinations", async () => {
  const { results, chances } = await exactLaw((random) => {
    const draw = sampledProduct({ reference: twoItems.sample(2, random), state: everything, replicas: 2 }, random);
    return listed(draw, twoItems.sample(1, random).values);
  });
  for (const [index, [a, b, c, d]] of results.entries()) {
    expect(chances[results.findIndex((other) => other.join() === [c, d, a, b].join())]).toBeCloseTo(chances[index], 14);
  }
});

/** Bidder 1 has one type and one surrogate, which keeps the walk over her rival's product replicas short. */
async function incentives(rival, options, parameters, change = {}) {
  const { items } = rival;
  const own = finiteProduct(new Array(items).fill(discrete([0.5])));
  const base = firstPrice({ bidders: 2, items });
  const surrogates = [
    [[0.5, 0.5]],
    [
      [0.3, 0.8],
      [0.8, 0.6],
    ],
  ].map((rows) => rowsFrom(rows.map((row) => row.slice(0, items))));
  const inputs = {
    ...independentItems({ surrogatesPerItem: 1, ...options }),
    drawSurrogates: () => surrogates.shift(),
    ...change,
  };
  const training = poolsFrom([own.sample(2, seededRandom(1)), rival.types].map(trainingFrom));
  const terms = await prepareReduction(
    inputs,
    { temperature: 0.15, discount: 0.3, dropRate: 0.25, ...parameters },
    { base, training },
    seededRandom(1),
  );
  // Her own replicas bear on nothing that she gets, so each is matched without a draw, except her report.
  const match = (market, random) => async (replicas) => {
    const matches = new Int32Array(replicas.values.length / items);
    if (market.prices.length > 1) return inputs.match(market, random)(replicas);
    return matches.fill((await inputs.match(market, random)({ items, values: replicas.values.slice(-items) }))[0]);
  };
  const mechanism = withFreshRows(reductionAuction(terms, { ...inputs, match }, base), (pool, count, random) =>
    [own, rival][pool].sample(count, random),
  );
  return exactIncentives(mechanism, [own, rival], {
    reports: [0.503].map((bid) => new Array(items).fill(bid)),
    bidders: [0],
  });
}

const oneItem = finiteProduct([discrete([0.2, 0.9, 3], [0.45, 0.3, 0.25])]);
const secondFixed = finiteProduct([discrete([0.2, 0.9], [0.7, 0.3]), discrete([0.6])]);

it.each([
  ["the sampled product", secondFixed, {}, { replicas: 2, referenceRows: 1 }],
  [
    "the full product and PREPROCESS's filter",
    oneItem,
    { fullProduct: true, bucketWidth: 1, bucketThreshold: 2 },
    { replicas: 2, referenceRows: 2 },
  ],
])("is exact on every branch with %s", async (_, rival, options, parameters) => {
  expectExact(await incentives(rival, options, parameters));
});

it("catches a filter that leaves her flag true", async () => {
  const drawReplicas = (problem, random) => {
    const draw = fullProduct(problem, random);
    return { ...draw, withReport: (report) => ({ ...draw.withReport(report), flag: true }) };
  };
  expectInexact(
    await incentives(
      oneItem,
      { bucketWidth: 1, bucketThreshold: 2 },
      { replicas: 2, referenceRows: 2 },
      { drawReplicas },
    ),
  );
});

it("catches combinations that leave her values out", async () => {
  const lawOfPairs = await exactLaw((random) => {
    const shy = { integer: (count) => random.integer(count - 1) };
    const values = listed(
      sampledProduct({ reference: twoItems.sample(1, random), state: everything, replicas: 3 }, shy),
      twoItems.sample(1, random).values,
    );
    return [values[0] === values[2], values[0] === values[4]];
  });
  const agreement = (which) =>
    lawOfPairs.chances.reduce((sum, chance, index) => sum + chance * lawOfPairs.results[index][which], 0);
  expect(agreement(0) - agreement(1)).toBeGreaterThan(0.1);
});
