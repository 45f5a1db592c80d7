import { product, seededRandom, trainingFrom, uniform } from "@exactbic/distributions";
import { drawProfiles, firstPrice, openOnFreshRows, poolsFrom } from "@exactbic/mechanisms";
import { preparePractical, reductionAuction } from "@exactbic/meta-framework";
import { expectMean } from "@exactbic/testing";
import { expect, it } from "vitest";
import { drawnSurrogates, quantileSurrogates } from "./draw-surrogates";
import { independentItems } from "./preset";
import { productFamily } from "./product-family";

const values = product([uniform(0, 100), uniform(0, 100)]);
const base = firstPrice({ bidders: 2, items: 2 });

function prepare(overrides, options, seed = 1) {
  const training = trainingFrom(values.sample(1000, seededRandom(seed)));
  return preparePractical(
    productFamily(2, options),
    { base, training: poolsFrom([training, training]), referenceCounts: [1000] },
    overrides,
    seededRandom(seed),
  );
}

it("takes quantiles or draws of each item as surrogates, in every combination", () => {
  const training = { aligned: false, columns: [Float64Array.of(4, 1, 3, 2), Float64Array.of(10, 20)] };
  expect([...quantileSurrogates(2)(training, seededRandom(1)).values]).toEqual([2, 10, 2, 20, 4, 10, 4, 20]);
  expect(new Set(drawnSurrogates(2)(training, seededRandom(1)).values).size).toBe(4);
  expect(() => drawnSurrogates(3)(training, seededRandom(1))).toThrow(/need 6/);
});

it("earns what it forecasts, with flags seldom false, over fresh training and reference rows", async () => {
  const [gaps, random] = [[], seededRandom("runs")];
  let unsold = 0;
  for (let seed = 0; seed < 8; seed++) {
    const { terms, forecast } = await prepare({ size: 2, discount: 0.25, temperature: 0.5 }, {}, seed);
    expect(forecast.flagRate).toBeLessThan(0.01);
    const auction = reductionAuction(terms, independentItems({ surrogatesPerItem: 2 }), base);
    for (let draw = 0; draw < 10; draw++) {
      const mechanism = await openOnFreshRows(auction, (_, count, fresh) => values.sample(count, fresh), random);
      const { payments } = await mechanism.sample(drawProfiles([values, values], 40, random), random);
      unsold += Number(payments.every((payment, seat) => seat % 2 === 1 || payment === 0));
      gaps.push(payments.reduce((a, b) => a + b) / 40 - forecast.revenue);
    }
  }
  expectMean(gaps, 0);
  expect(unsold).toBeLessThanOrEqual(3);
});

it("finds the discount that a first-price auction needs", async () => {
  const { terms, forecast } = await prepare({ queryBudget: 200 });
  expect(terms.parameters.discount).toBeGreaterThan(0);
  expect(forecast.revenue).toBeGreaterThan(45);
});

it("sizes a full product as a power that the surrogates divide", async () => {
  const { terms } = await prepare({ size: 2, discount: 0.25, temperature: 2, replicas: 400 }, { fullProduct: true });
  expect(terms.parameters).toMatchObject({ replicas: 400, referenceRows: 19 });
});

it.each([
  [{ size: 100 }, {}, /10000 surrogates/],
  [{ size: 2, replicas: 6 }, {}, /multiple of the 4/],
  [{ size: 2, replicas: 1e9 }, {}, /memory/],
  [{ size: 2, replicas: 4_000_000 }, { fullProduct: true }, /Too few samples: these sizes need up to 3998/],
  [{ size: 2, race: true, temperature: 0.01, queryBudget: 1000 }, {}, /Raise `temperature`/],
  [{ size: 2 }, { bucketThreshold: 5000 }, /Lower `bucketThreshold`/],
])("refuses %j %j", async (overrides, options, message) => {
  await expect(prepare(overrides, options)).rejects.toThrow(message);
});
