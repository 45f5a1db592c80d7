import { finiteDistribution, rowsFrom, seededRandom, trainingFrom } from "@exactbic/distributions";
import {
  additive,
  blackBox,
  countQueries,
  exactIncentives,
  firstPrice,
  poolsFrom,
  secondPrice,
  unitDemand,
  withFreshRows,
} from "@exactbic/mechanisms";
import {
  closedFormMatch,
  closedFormPayment,
  iidInputs,
  prepareReduction,
  reductionAuction,
} from "@exactbic/meta-framework";
import { empiricalInterim } from "@exactbic/meta-framework/internal";
import { expectExact, expectInexact } from "@exactbic/testing";
import { describe, expect, test } from "vitest";
import { empiricalMechanism, lpPayments } from "./est-mechanisms";

const oneItem = { bidders: 2, items: 1 };
const values = rowsFrom([[1], [2], [3]]);
const estimated = (estMechanism, base, surrogates = [values, values]) =>
  estMechanism(base, surrogates, seededRandom(1), {});
const near = (numbers, digits) => numbers.map((number) => expect.closeTo(number, digits));
const samplingOnly = (mechanism) => blackBox({ ...mechanism, lottery: undefined });

/** Second price, with each payment multiplied by a draw that has mean 1 and no bound. */
const unbounded = blackBox({
  ...oneItem,
  async sample(bids, random) {
    const { allocation, payments } = await secondPrice(oneItem).sample(bids, random);
    return { allocation, payments: payments.map((payment) => payment / (2 * Math.sqrt(random.uniform()))) };
  },
});

/** The lowest bid wins, which no payments make truthful. */
const perverse = blackBox({ ...oneItem, lottery: (bids) => secondPrice(oneItem).lottery(bids.map((bid) => 10 - bid)) });

describe.each([
  ["Algorithm 11", lpPayments],
  ["Algorithm 12", empiricalMechanism],
])("%s", (_, algorithm) => {
  // Win chances are 1/6, 1/2 and 5/6, and these are the greatest payments that keep them truthful.
  const greatest = [1 / 6, 5 / 6, 11 / 6];

  test("finds bounded payments for an auction whose own are unbounded, from samples alone", async () => {
    const { flag, payments, facts } = await estimated(algorithm({ queries: 30_000 }), unbounded);
    expect([flag, facts.epsilon]).toEqual([true, 0]);
    expect([...payments[1]]).toEqual(near(greatest, 1));
  });

  test("asks a lottery once for each profile", async () => {
    const { mechanism, queries } = countQueries(firstPrice(oneItem));
    expect([...(await estimated(algorithm(), mechanism)).payments[0]]).toEqual(near(greatest, 9));
    expect(queries()).toBe(9);
  });

  test("gives a false flag and an ε that would do, and finds that ε by default", async () => {
    const refused = await estimated(algorithm({ epsilon: 0.1 }), perverse);
    expect(refused.flag).toBe(false);
    expect(refused.message).toMatch(/smallest ε that would do is 0\.667\./);
    expect((await estimated(algorithm({ epsilon: 0.667 }), perverse)).flag).toBe(true);
    expect((await estimated(algorithm(), perverse)).facts.epsilon).toBeCloseTo(2 / 3, 9);
  });

  test("refuses bad options", () => {
    expect(() => algorithm({ epsilon: -1 })).toThrow(/epsilon/);
    expect(() => algorithm({ solver: "simplex" })).toThrow(/no solver/);
  });
});

test("Algorithm 12 draws a lottery's items independently, and refuses a table that is too large", async () => {
  const halves = blackBox({ bidders: 1, items: 2, lottery: () => ({ allocation: [0.5, 0.25], payments: [0] }) });
  const surrogates = [rowsFrom([[1, 1]])];
  const { allocation } = await estimated(empiricalMechanism({ draws: 4000 }), halves, surrogates);
  expect([...empiricalInterim(allocation, surrogates, additive)[0].chances]).toEqual(near([0.5, 0.25], 9));
  expect([...empiricalInterim(allocation, surrogates, unitDemand)[0].chances]).toEqual(near([0.375, 0.125, 0.125], 1));
  await expect(estimated(empiricalMechanism({ draws: 1e7 }), halves, surrogates)).rejects.toThrow(/fewer surrogates/);
});

describe.each([additive, unitDemand])("inside the reduction, for $name bidders", (valuation) => {
  const types = finiteDistribution(
    rowsFrom([
      [1, 0.4],
      [0.9, 0.5],
    ]),
    [0.4, 0.6],
  );
  const lottery = { ...firstPrice({ bidders: 2, items: 2 }), valuation };
  const inputs = {
    ...iidInputs({ surrogates: 2 }),
    drawSurrogates: () => types.types,
    match: closedFormMatch,
    payment: closedFormPayment,
  };

  async function incentives(base, estMechanism, exPost, tamper = (terms) => terms) {
    const random = seededRandom("reduction");
    const training = trainingFrom(types.sample(50, random));
    const parameters = {
      replicas: 2,
      referenceRows: 1,
      temperature: 0.3,
      discount: 0.1,
      dropRate: valuation.additive ? 0.2 : 0,
      exPost,
    };
    const problem = { base, training: poolsFrom([training, training]) };
    const terms = tamper(await prepareReduction({ ...inputs, estMechanism }, parameters, problem, random));
    const fresh = withFreshRows(reductionAuction(terms, inputs, base), (_, count, random) =>
      types.sample(count, random),
    );
    return exactIncentives(fresh, [types, types], { bidders: [0], reports: [[0, 0]] });
  }

  /** Treats wrong chances as the true interim table. */
  const withWrongTable = (terms) => ({
    ...terms,
    bidders: terms.bidders.map((own) => ({
      ...own,
      table: { ...own.table, chances: own.table.chances.map((chance) => chance / 4) },
    })),
  });

  test("Algorithm 11 is exact, even from one sample of the rivals, and its twin is not", async () => {
    const estMechanism = (base, ...rest) => lpPayments({ rivalSamples: 1 })(samplingOnly(base), ...rest);
    expectExact(await incentives(lottery, estMechanism, false));
    expectInexact(await incentives(lottery, estMechanism, false, withWrongTable));
  });

  test("Algorithms 12 and 3 are exact and ex-post rational on a sampling-only auction, and their twin is not", async () => {
    const estMechanism = empiricalMechanism({ draws: 2 });
    expectExact(await incentives(samplingOnly(lottery), estMechanism, true), { exPost: true });
    expectInexact(await incentives(samplingOnly(lottery), estMechanism, true, withWrongTable));
  });
});
