import { product, rowsFrom, seededRandom, uniform } from "@exactbic/distributions";
import { drawProfiles } from "@exactbic/mechanisms";
import { expectMean, NOISE_LIMIT, summarise } from "@exactbic/testing";
import { beforeAll, describe, expect, it } from "vitest";
import { learn } from "../learn";
import { readAuction, saveAuction } from "../saved-auction";

const dollars = { values: "uniform:0,100", bidders: 2, items: 2, seed: 1 };
const values = product([uniform(0, 100), uniform(0, 100)]);

/** The first bidder's payments in real auctions, at her own bid if one is given. */
async function paymentsOfFirst({ mechanism }, auctions, bid) {
  const random = seededRandom("fresh");
  const bids = drawProfiles([values, values], auctions, random);
  for (let auction = 0; bid && auction < auctions; auction++) bids.set(bid, 4 * auction);
  return (await mechanism.sample(bids, random)).payments.filter((_, seat) => seat % 2 === 0);
}

describe("auto", () => {
  const many = { values: "uniform:0,1", bidders: 2, items: 6, samples: 200, seed: 1 };

  it("takes a BIC auction where it earns clearly more, and beats second price with reserves", async () => {
    const { method, summary } = await learn(many);
    expect(method).toBe("entry-fee-bic");
    expect(summary.candidates.map(({ method }) => method)).toEqual(["entry-fee", "myerson", "bundle", "entry-fee-bic"]);
    expect(summary.notes[0]).toMatch(/^Chose entry-fee-bic: it should earn about [\d.]+% more than entry-fee/);
    expect(summary.samples).toEqual([{ training: 100, reference: 100 }]);
    expect(summary.baseline.lead).toBeGreaterThan(NOISE_LIMIT * summary.baseline.leadStderr);
  });

  it("keeps to DSIC auctions when told to, and fits the winner to all the samples", async () => {
    const { method, summary, mechanism } = await learn({ ...many, truthful: "dsic" });
    expect([method, mechanism.guarantees.truthful]).toEqual(["entry-fee", "dsic"]);
    expect(summary.candidates.map(({ method }) => method)).toEqual(["entry-fee", "myerson", "bundle"]);
    expect(summary.samples).toEqual([{ training: 200, reference: 0 }]);
  });

  it("keeps to a DSIC auction for one item, where no other can lead", async () => {
    const { mechanism, summary } = await learn({ ...dollars, items: 1, samples: 400 });
    expect(mechanism.guarantees.truthful).toBe("dsic");
    expect(summary.notes[0]).toContain("No BIC auction should earn clearly more");
  });

  it("tries a plan menu when it is given its settings", async () => {
    const { summary } = await learn({ ...many, items: 4, plans: 2, levels: 4 });
    expect(summary.candidates.map(({ method }) => method)).toContain("plans");
  });

  it("takes Myerson's auction where the values clearly call for ironing", async () => {
    const { method } = await learn({ values: "discrete:1@0.5,2@0.42,10@0.08", bidders: 3, samples: 4000, seed: 1 });
    expect(method).toBe("myerson");
  });

  it("takes a plan menu where the trial clearly favours it, though the rows are few for one", async () => {
    const { method, summary } = await learn({ values: "discrete:1,2", bidders: 2, items: 2, samples: 6000, seed: 1 });
    expect(method).toBe("plans");
    // No DSIC auction earns more than 3.125 here (Yao 2017).
    expect(summary.revenue).toBeGreaterThan(3.1);
  });

  it("learns from the fewest samples of all, and says that the forecast means little", async () => {
    const { mechanism, summary } = await learn({ values: values.sample(4, seededRandom(1)), bidders: 3, seed: 1 });
    expect(mechanism.guarantees.truthful).toBe("dsic");
    expect(summary.candidates.every(({ revenue, stderr }) => revenue >= 0 && stderr >= 0)).toBe(true);
    expect(summary.warnings).toEqual([expect.stringContaining("too thin for the forecast")]);
  });

  it("sets no reserve at a lone outlier", async () => {
    const survey = rowsFrom(Array.from({ length: 24 }, (_, row) => [row > 0 ? 10 + row : 5000]));
    expect((await learn({ values: survey, bidders: 1, seed: 1 })).explain(0, [33]).chances).toEqual([1]);
  });
});

describe("a plan menu", () => {
  let auction;
  beforeAll(async () => {
    auction = await learn({ ...dollars, method: "plans", samples: 20_000, plans: 8 });
  });

  it("has a forecast that real runs bear out", async () => {
    const { revenue, stderr, warnings } = auction.summary;
    const real = summarise(await paymentsOfFirst(auction, 100_000));
    expect(2 * (real.mean - NOISE_LIMIT * real.stderr)).toBeGreaterThan(84);
    expect(Math.abs(2 * real.mean - revenue)).toBeLessThan(NOISE_LIMIT * stderr);
    expect(warnings).toEqual([]);
  });

  it("describes, after saving, the very prices that it quotes", () => {
    const saved = readAuction(saveAuction(auction));
    const bid = [91, 37];
    const { price, mostPaid, details } = saved.explain(0, bid);
    const { facts, table } = saved.describe().find(({ title }) => details[0].title.startsWith(`${title},`));
    const prices = bid.map((value, item) =>
      table.rows.findLast(([name, cut]) => name === `item${item + 1}` && cut <= value),
    );
    expect(prices.reduce((sum, row) => sum + (row?.[3] ?? 0), facts[0][1])).toBeCloseTo(price, 9);
    expect(mostPaid).toBeGreaterThan(price);
    expect(mostPaid).toBeLessThanOrEqual(91 + 37);
    expect(saved.explain(0, [0, 0])).toMatchObject({ chances: [0, 0], price: 0, mostPaid: 0 });
  });

  it("takes columns of unequal length, and shows each distribution's own menu", async () => {
    const random = seededRandom("long");
    const columns = [300, 900].map((count) => Float64Array.from({ length: count }, () => 10 * random.integer(9)));
    const few = rowsFrom(Array.from({ length: 6 }, (_, row) => [row, 0]));
    const auction = await learn({ values: [{ columns }, few], bidders: 2, method: "plans", plans: 2, seed: 1 });
    const titles = auction.describe().map(({ title }) => title);
    expect(titles).toEqual(expect.arrayContaining(["Plans, for bidder 1", "Plans, for bidder 2"]));
    expect(auction.summary.revenue).toBeGreaterThan(10);
  });
});

it("forecasts without bias from fitting, and with an error of the right size", async () => {
  const summaries = [];
  for (let seed = 0; seed < 100; seed++) {
    summaries.push((await learn({ values: "uniform:0,1", bidders: 3, samples: 20, method: "myerson", seed })).summary);
  }
  // No auction earns more than 17/32. On its own 20 rows, Myerson's seems to earn 0.58.
  const { mean, stderr } = summarise(summaries.map(({ revenue }) => revenue));
  expect(mean).toBeLessThan(17 / 32 + 2 * stderr);
  expect(mean).toBeGreaterThan(0.45);
  const stated = summarise(summaries.map((summary) => summary.stderr)).mean;
  expect(Math.abs(Math.log(stated / (stderr * Math.sqrt(summaries.length))))).toBeLessThan(0.35);
});

it.each(["myerson", "bundle", "entry-fee", "entry-fee-bic"])(
  "%s quotes what a bid pays in real runs",
  async (method) => {
    const auction = await learn({ ...dollars, samples: 40_000, method });
    const { price, mostPaid } = auction.explain(0, [80, 62]);
    const paid = await paymentsOfFirst(auction, 1000, [80, 62]);
    expectMean(paid, price);
    expect(Math.max(...paid)).toBeLessThanOrEqual(mostPaid + 1e-9);
  },
);
