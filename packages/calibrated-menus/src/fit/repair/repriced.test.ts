import { product, seededRandom, trainingFrom, uniform } from "@exactbic/distributions";
import {
  countQueries,
  drawProfiles,
  firstPrice,
  kDemand,
  poolsFrom,
  profileMechanism,
  unitDemand,
} from "@exactbic/mechanisms";
import { summarise } from "@exactbic/testing";
import { expect, test } from "vitest";
import { lottery } from "../../../../../examples/unit-demand.mjs";
import { calibratedAuction } from "../../exact/options/calibrated-auction";
import { prepareCalibrated } from "./prepare";

const values = product(new Array(3).fill(uniform(0, 1)));
const shape = { bidders: 2, items: 3 };

async function repaired(base, samples, settings) {
  const random = seededRandom(1);
  const training = trainingFrom(values.sample(samples, random));
  const { terms, revenue } = await prepareCalibrated(
    base,
    poolsFrom([training, training]),
    [samples],
    random,
    settings,
  );
  const auction = calibratedAuction(terms, base);
  return { revenue, mechanism: auction.open(await auction.seal([values.sample(samples, random)], random)) };
}

test("a menu keeps the revenue of a smoothed VCG auction for unit-demand bidders", async () => {
  const base = profileMechanism({ lottery, valuation: unitDemand }, shape);
  const { mechanism, revenue } = await repaired(base, 2000, { options: 32, queryBudget: 100_000 });
  const bids = drawProfiles([values, values], 10_000, seededRandom(2));
  const earned = summarise((await mechanism.sample(bids, seededRandom(3))).payments).mean * 2;
  expect(earned).toBeGreaterThan(0.97 * summarise((await base.lottery(bids)).payments).mean * 2);
  expect(Math.abs(earned - revenue)).toBeLessThan(0.03);
});

test.each([1, 4])("repricing %i options stays within the budget of an auction that only samples", async (options) => {
  const { lottery: _, ...sampled } = firstPrice(shape);
  const { mechanism, queries } = countQueries({ ...sampled, valuation: kDemand(2) });
  const { revenue } = await repaired(mechanism, 200, { options, queryBudget: 30_000 });
  expect(queries()).toBeLessThanOrEqual(30_000);
  expect(revenue).toBeGreaterThan(0.5);
});
