import { discrete, finiteProduct, seededRandom } from "@exactbic/distributions";
import { blackBox, drawProfiles, exactIncentives, firstPrice, secondPrice, withFreshRows } from "@exactbic/mechanisms";
import { expectExact, expectInexact } from "@exactbic/testing";
import { describe, expect, test } from "vitest";
import { distributionsOf, readAuction, repair, saveAuction } from "..";

const shape = { bidders: 2, items: 2 };
const small = {
  values: "uniform:0,1",
  samples: 400,
  seed: 1,
  surrogatesPerItem: 2,
  discount: 0.2,
  queryBudget: 40_000,
};

/** Second price, with each payment multiplied by a draw that has mean 1 and no bound. */
const unbounded = blackBox({
  ...shape,
  async sample(bids, random) {
    const { allocation, payments } = await secondPrice(shape).sample(bids, random);
    return { allocation, payments: payments.map((payment) => payment / (2 * Math.sqrt(random.uniform()))) };
  },
});

describe.each(["paper-lp", "paper-ex-post"])("%s", (method) => {
  test("is exact on every branch, and a twin whose replicas follow another distribution is not", async () => {
    const types = finiteProduct([discrete([1, 1.1])]);
    const sizes = {
      surrogatesPerItem: 2,
      replicas: 2,
      fullProduct: true,
      temperature: 0.02,
      discount: 0.3,
      dropRate: 0.2,
    };
    const { design } = await repair(firstPrice({ bidders: 2, items: 1 }), {
      method,
      values: types,
      samples: 200,
      seed: 2,
      ...sizes,
      queryBudget: 128,
    });
    const incentives = (replicas, report) =>
      exactIncentives(
        withFreshRows(design, (_, count, random) => replicas.sample(count, random)),
        [types, types],
        { bidders: [0], reports: [[report]] },
      );
    expectExact(await incentives(types, 0), { exPost: method === "paper-ex-post" });
    expectInexact(await incentives(finiteProduct([discrete([0.2])]), 1.001));
  });

  test("repairs an auction with unbounded payments, and runs the same from its file", async () => {
    const auction = await repair(unbounded, { ...small, method, queryBudget: 400_000 });
    const saved = readAuction(saveAuction(auction));
    expect(saved.needsBase).toBe(method === "paper-lp");
    const loaded = saved.open(saved.needsBase ? { base: unbounded } : {});
    const bids = Float64Array.of(0.9, 0.8, 0.2, 0.1);
    expect(await loaded.mechanism.sample(bids, seededRandom(1))).toEqual(
      await auction.mechanism.sample(bids, seededRandom(1)),
    );
    expect(auction.summary.parameters.epsilon).toBeGreaterThanOrEqual(0);
    expect(auction.summary.revenue).toBeGreaterThan(0.03);
  });

  test("refuses too small an ε, naming one that then does", async () => {
    const perverse = blackBox({ ...shape, lottery: (bids) => secondPrice(shape).lottery(bids.map((bid) => 2 - bid)) });
    const { message } = await repair(perverse, { ...small, method, epsilon: 0.01 }).catch((error) => error);
    const epsilon = Number(/would do is ([\d.]+)\./.exec(message)[1]);
    expect((await repair(perverse, { ...small, method, epsilon })).summary.parameters.epsilon).toBe(epsilon);
  });
});

test("under paper-ex-post nobody pays more than her bid for what she won, with all-zero values too", async () => {
  const { mechanism } = await repair(unbounded, { ...small, method: "paper-ex-post" });
  const bids = drawProfiles(distributionsOf("uniform:0,1", 2, 2), 1000, seededRandom("bids")).fill(0, 0, 402);
  const { allocation, payments } = await mechanism.sample(bids, seededRandom(1));
  const worth = (seat) => bids[2 * seat] * allocation[2 * seat] + bids[2 * seat + 1] * allocation[2 * seat + 1];
  expect(payments.filter((payment, seat) => payment > worth(seat))).toHaveLength(0);
  expect(Math.max(...payments)).toBeGreaterThan(0.1);
});
