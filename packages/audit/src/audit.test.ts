import { beta, discrete, product, seededRandom, trainingFrom } from "@exactbic/distributions";
import {
  additive,
  blackBox,
  emptyOutcomes,
  firstPrice,
  myersonAuction,
  myersonTerms,
  poolsFrom,
  secondPrice,
  unitDemand,
} from "@exactbic/mechanisms";
import { emptyTable } from "@exactbic/mechanisms/internal";
import { describe, expect, test } from "vitest";
import { estimatedPrice, samplesOnly, uniformValues } from "./auctions.fixture";
import { audit } from "./audit";

const quickly = (seed = 0, effort = 0.03) => ({ effort, random: seededRandom(seed) });

/** A lower bound is at most the truth, up to noise, and a good search comes within `slack` of it. */
function expectGain({ max, stderr }, expected, slack) {
  expect(max).toBeLessThanOrEqual(expected + 6 * stderr + 1e-9);
  expect(max).toBeGreaterThanOrEqual(expected * (1 - slack) - 6 * stderr);
}

describe("the best lie", () => {
  // The highest type bids (n − 1) / n of her value on each item, and gains (n − 1)^(n − 1) / n^n on it.
  test.each([
    [2, 1, 1, 1 / 4],
    [3, 2, 1, 8 / 27],
    [2, 3, 500, 375],
  ])("first-price, %i bidders, %i items worth up to %i: the closed form", async (bidders, items, high, expected) => {
    const found = await audit(firstPrice({ bidders, items }), uniformValues(bidders, items, high), quickly(0, 0.3));
    expectGain(found.gainFromLying, expected, 0.02);
    expect(found.verdict).toBe("lie-found");
    for (const bid of found.gainFromLying.lie.report) expect(bid / high).toBeCloseTo(1 - 1 / bidders, 0.5);
    expectGain(found.gainFromLying.withinRange, expected, 0.02);
    // A winner who saw the bids would pay the second-highest, which is lower by 1 / (n + 1) on average.
    const { mean, stderr } = found.exPostRegret;
    expectGain({ max: mean, stderr }, (items * high) / bidders / (bidders + 1), 0.1);
  });

  test("is found from samples alone", async () => {
    const mechanism = samplesOnly(firstPrice({ bidders: 2, items: 1 }));
    const { gainFromLying } = await audit(mechanism, uniformValues(2, 1), quickly(0, 0.1));
    expect(gainFromLying.evaluation).toBe("samples");
    expectGain(gainFromLying, 0.25, 0.04);
  });

  test("just beats a discrete rival, and is told by a type that exists", async () => {
    const values = product([discrete([1, 2])]);
    const { gainFromLying } = await audit(firstPrice({ bidders: 2, items: 1 }), [values, values], quickly());
    expect(gainFromLying.lie.values).toEqual([2]);
    expectGain(gainFromLying, 0.5, 0.001);
  });

  test("may lie far beyond the support, and be open to one bidder only", async () => {
    const honest = secondPrice({ bidders: 3, items: 2 });
    const lottery = async (bids) => {
      const { allocation, payments } = await honest.lottery(bids);
      return { allocation, payments: payments.map((paid, seat) => (seat % 3 === 2 && bids[2 * seat] > 3 ? 0 : paid)) };
    };
    const { gainFromLying, exPostRegret } = await audit(
      blackBox({ bidders: 3, items: 2, lottery }),
      uniformValues(3, 2),
      quickly(),
    );
    expect(gainFromLying.lie.bidder).toBe(2);
    expect(gainFromLying.lie.report[0]).toBeGreaterThan(3);
    expectGain(gainFromLying, 4 / 3, 0.02);
    expect(gainFromLying.outsideRange.lie).toEqual(gainFromLying.lie);
    expect([gainFromLying.withinRange.max, exPostRegret.mean]).toEqual([0, 0]);
  });

  test("depends on the valuation", async () => {
    // Alone against a reserve of 1/2, a unit-demand bidder of type (1, 1) pays for a second item that she cannot use.
    const mechanism = { ...secondPrice({ bidders: 1, items: 2, reserve: 0.5 }), valuation: unitDemand };
    const found = await audit(mechanism, uniformValues(1, 2), quickly());
    expect(found.gainFromLying.max).toBeCloseTo(0.5, 9);
    expect([found.interimRationality.holds, found.exPostRationality.holds]).toEqual([false, false]);
  });
});

test("bidders who want one item are audited at any number of items", async () => {
  // The one bidder gets the item that she bids most on, and pays half of that bid.
  const sample = async (bids) => {
    const outcomes = emptyOutcomes({ bidders: 1, items: 20 }, bids.length / 20);
    outcomes.payments.forEach((_, auction) => {
      const own = bids.subarray(20 * auction, 20 * auction + 20);
      outcomes.allocation[20 * auction + own.indexOf(Math.max(...own))] = 1;
      outcomes.payments[auction] = Math.max(...own) / 2;
    });
    return outcomes;
  };
  const found = await audit(
    blackBox({ bidders: 1, items: 20, valuation: unitDemand, sample }),
    uniformValues(1, 20),
    quickly(),
  );
  expectGain(found.gainFromLying, 0.5, 0.02);
});

test("chances that add up to one item for a bidder who wants one are audited as matchings", async () => {
  // Drawn independently, the two items would be worth less to her than the price.
  const lottery = (bids) => ({
    allocation: bids.map(() => 0.5),
    payments: Array.from({ length: bids.length / 2 }, (_, at) => (bids[2 * at] + bids[2 * at + 1]) / 2),
  });
  const found = await audit(
    blackBox({ bidders: 1, items: 2, valuation: unitDemand, lottery }),
    uniformValues(1, 2),
    quickly(),
  );
  expect([found.interimRationality.holds, found.exPostRationality.holds, found.closedFormCheck.agrees]).toEqual([
    true,
    true,
    true,
  ]);
});

test("a lottery that is random is refused", async () => {
  const random = seededRandom(1);
  const lottery = (bids) => ({ allocation: bids.map(() => random.uniform()), payments: bids });
  await expect(audit(blackBox({ bidders: 1, items: 1, lottery }), uniformValues(1, 1))).rejects.toThrow(/two answers/);
});

test("a bidder whose only value is 0 is searched too", async () => {
  const values = [product([discrete([0])]), ...uniformValues(1, 1)];
  const { gainFromLying } = await audit(firstPrice({ bidders: 2, items: 1 }), values, quickly(0, 0.003));
  expect(gainFromLying.withinRange.lie.bidder).toBe(1);
});

describe("a truthful auction", () => {
  const values = [product([beta(2, 5), discrete([0, 1, 3])]), product([beta(1, 1), discrete([1, 2])])];
  const myerson = myersonAuction(
    myersonTerms(poolsFrom(values.map((own) => trainingFrom(own.sample(300, seededRandom(1)))))),
  );

  test.each([1, 2, 3, 4])("Myerson's shows nothing, with or without its lottery (seed %i)", async (seed) => {
    const found = await audit(myerson, values, quickly(seed));
    expect(found.gainFromLying).toMatchObject({ max: 0, lie: null, beyondNoise: false });
    expect(found.exPostRegret.mean).toBeLessThan(1e-12);
    expect([found.interimRationality, found.exPostRationality, found.feasibility].map(({ holds }) => holds)).toEqual([
      true,
      true,
      true,
    ]);
    const sampled = await audit(samplesOnly(myerson), values, quickly(seed));
    expect(sampled.verdict).toBe("no-lie-found");
    expect(sampled.gainFromLying.max).toBeGreaterThanOrEqual(0);
  });
});

describe("reference rows", () => {
  const sealed = (design) => ({ design, mechanism: design.open(0.8) });
  const values = uniformValues(1, 1);

  test.each([1, 2, 3, 4])("a gain on the stored rows is not held against an exact auction (seed %i)", async (seed) => {
    const found = await audit(sealed(estimatedPrice(3)), values, quickly(seed));
    expect(found).toMatchObject({ verdict: "no-lie-found", gainFromLying: { referenceRows: "fresh" } });
    // At the price 0.8 b², type 1 bids 1 / 1.6 and gets 0.3125 in place of 0.2.
    expect(found.storedRows.gainFromLying.max).toBeCloseTo(0.1125, 4);
    expect(found.storedRows.revenue.mean).toBeGreaterThan(1.3 * found.revenue.mean);
  });

  test("four seals raise no false alarm, though some look significant", async () => {
    const design = estimatedPrice(500, { operations: 5e6 });
    const scores = [];
    for (let seed = 0; seed < 40; seed++) {
      const { verdict, gainFromLying, revenue } = await audit(sealed(design), values, quickly(seed, 0.004));
      expect([verdict, revenue.rounds, revenue.referenceRows]).toEqual(["no-lie-found", 4, "fresh"]);
      scores.push(gainFromLying.max / (gainFromLying.stderr || 1));
    }
    expect(Math.max(...scores)).toBeGreaterThan(1);
  });

  test("a biased auction is caught over fresh rows", async () => {
    const found = await audit(sealed(estimatedPrice(200, { bias: 0.1 })), values, quickly(0, 0.1));
    expect(found.verdict).toBe("lie-found");
    expectGain(found.gainFromLying, 1 / 2.4 - 0.4, 0.1);
  });

  test("seals that cost too much are never made, and the figures say so", async () => {
    const design = { ...estimatedPrice(1e6, { operations: 1e10 }), seal: () => expect.unreachable() };
    const found = await audit(sealed(design), values, quickly());
    expect(found).toMatchObject({ verdict: "stored-rows-only", revenue: { referenceRows: "stored" } });
    expect(found.gainFromLying).toEqual(found.storedRows.gainFromLying);
  });
});

describe("a closed form", () => {
  const withFacing = (mechanism, price) => ({
    ...mechanism,
    facing: async () => (reports) => {
      const table = emptyTable(additive, 1, reports.values.length);
      table.chances.set(reports.values.map((bid) => Math.min(1, bid)));
      table.payments.set(table.chances.map(price));
      return table;
    },
  });
  const mechanism = firstPrice({ bidders: 2, items: 1 });

  test("is used where it is true", async () => {
    const found = await audit(
      withFacing(mechanism, (bid) => bid * bid),
      uniformValues(2, 1),
      quickly(0, 0.2),
    );
    expect(found).toMatchObject({ closedFormCheck: { agrees: true }, gainFromLying: { evaluation: "closed-form" } });
    expect(found.gainFromLying.max).toBeCloseTo(0.25, 4);
  });

  test("in the form of a lottery is checked too", async () => {
    const twoFaced = { ...secondPrice({ bidders: 2, items: 1 }), sample: mechanism.sample };
    expect((await audit(twoFaced, uniformValues(2, 1), quickly())).verdict).toBe("closed-form-disagrees");
  });

  test("cannot hide a lie by describing another auction", async () => {
    const found = await audit(
      withFacing(mechanism, (bid) => (bid * bid) / 2),
      uniformValues(2, 1),
      quickly(0, 0.2),
    );
    expect(found.verdict).toBe("closed-form-disagrees");
    expect(found.closedFormCheck.payment.mean).toBeCloseTo(1 / 6, 1);
  });
});

test("overselling and overcharging are counted", async () => {
  const sample = async (bids) => ({ allocation: bids.map((bid) => Number(bid > 0.5)), payments: bids.map(() => 0.1) });
  const found = await audit(
    { ...samplesOnly(secondPrice({ bidders: 2, items: 1 })), sample },
    uniformValues(2, 1),
    quickly(),
  );
  expect(found.feasibility.mean).toBeCloseTo(0.25, 1);
  expect(found.exPostRationality.mean).toBeCloseTo(0.75, 1);
  expect(found.exPostRationality.largestOvercharge).toBe(0.1);
  expect(found.interimRationality.mean).toBeCloseTo(-0.1, 9);
  expect([found.feasibility.holds, found.interimRationality.holds]).toEqual([false, false]);
});

test("an item with two units may go to two bidders, and not to three", async () => {
  const sample = async (bids) => ({ allocation: bids.map((bid) => Number(bid > 0.5)), payments: bids.map(() => 0) });
  const mechanism = { ...samplesOnly(secondPrice({ bidders: 3, items: 1 })), units: [2], sample };
  expect((await audit(mechanism, uniformValues(3, 1), quickly())).feasibility.mean).toBeCloseTo(1 / 8, 1);
});

test("an auction that states a lottery is judged on it, unless it promises that no run overcharges", async () => {
  const charging = (share, rational = "no") => {
    const lottery = (bids) => ({ allocation: bids.map(() => 0.5), payments: bids.map((bid) => share * bid) });
    const mechanism = blackBox({ bidders: 1, items: 1, guarantees: { truthful: "no", rational }, lottery });
    return audit(mechanism, uniformValues(1, 1), quickly()).then((found) => found.exPostRationality);
  };
  expect(await charging(0.5)).toMatchObject({ holds: true, judgedOn: "lottery" });
  expect(await charging(0.6)).toMatchObject({
    mean: 1,
    judgedOn: "lottery",
    largestOvercharge: expect.closeTo(0.1, 2),
  });
  expect(await charging(0.5, "ex-post")).toMatchObject({ mean: expect.closeTo(0.5, 1), judgedOn: "runs" });
});

describe("the work", () => {
  const [mechanism, values] = [samplesOnly(firstPrice({ bidders: 2, items: 2 })), uniformValues(2, 2)];

  test("is the same for the same seed, and its result is plain data", async () => {
    const [first, again, other] = await Promise.all([5, 5, 6].map((seed) => audit(mechanism, values, quickly(seed))));
    expect(JSON.parse(JSON.stringify(first))).toEqual(again);
    expect(other.revenue.mean).not.toBe(first.revenue.mean);
  });

  test("shrinks for dear auctions, and is refused where the least is too much", async () => {
    let auctions = 0;
    const sample = (bids, random) => {
      auctions += bids.length / 4;
      return mechanism.sample(bids, random);
    };
    const costing = (operations) => ({ ...mechanism, sample, auctionCost: { operations, queries: 0 } });
    expect((await audit(costing(5e8), values)).exPostRegret).toBeNull();
    expect(auctions).toBeLessThan(150);
    await expect(audit(costing(5e10), values)).rejects.toThrow(/250 minutes.*`effort` of 10/);
  });

  test("stops when aborted", async () => {
    const controller = new AbortController();
    const options = { signal: controller.signal, onProgress: () => controller.abort(new Error("enough")) };
    await expect(audit(mechanism, values, { ...quickly(), ...options })).rejects.toThrow("enough");
  });
});
