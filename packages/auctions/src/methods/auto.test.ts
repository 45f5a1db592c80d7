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

describe("auto, with samples enough", () => {
  let auction;
  beforeAll(async () => {
    auction = await learn({ ...dollars, samples: 20_000, plans: 8 });
  });

  it("chooses the plan menu, and prints a comparison that real runs bear out", async () => {
    const { candidates, notes, revenue } = auction.summary;
    expect(auction.method).toBe("plans");
    expect(candidates.map(({ method }) => method)).toEqual(["myerson", "bundle", "plans"]);
    expect(notes[0]).toMatch(/^Chose plans: it leads/);
    const real = summarise(await paymentsOfFirst(auction, 100_000));
    expect(2 * (real.mean - NOISE_LIMIT * real.stderr)).toBeGreaterThan(84);
    expect(Math.abs(2 * real.mean - revenue)).toBeLessThan(NOISE_LIMIT * candidates[2].stderr);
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
});

it("keeps to a DSIC auction for one item, where no menu can lead", async () => {
  const { method, summary } = await learn({ ...dollars, items: 1, samples: 4000 });
  expect(method).toBe("myerson");
  expect(summary.notes[0]).toContain("not clearly ahead");
});

it("learns from a survey of 25, and from the fewest samples of all", async () => {
  for (const people of [25, 4]) {
    const survey = values.sample(people, seededRandom("survey"));
    const { mechanism, summary } = await learn({ values: survey, bidders: 3, seed: 1 });
    expect(mechanism.guarantees.truthful).toBe("dsic");
    expect(summary.candidates.every(({ revenue, stderr }) => revenue >= 0 && stderr >= 0)).toBe(true);
  }
});

it("does not print the revenue of the rows that Myerson's price was fitted to", async () => {
  const printed = [];
  for (let seed = 0; seed < 300; seed++) {
    printed.push(
      (await learn({ values: "uniform:0,1", bidders: 1, samples: 16, method: "myerson", seed })).summary.revenue,
    );
  }
  // No price earns more than 1/4. On its own 8 rows, the best one seems to earn over 1/3.
  const { mean, stderr } = summarise(printed);
  expect(mean).toBeLessThan(0.25 + NOISE_LIMIT * stderr);
  expect(mean).toBeGreaterThan(0.15);
});

it.each(["myerson", "bundle"])("%s quotes what a bid pays in real runs", async (method) => {
  const auction = await learn({ ...dollars, samples: 120_000, method });
  const { price, mostPaid } = auction.explain(0, [80, 62]);
  const paid = await paymentsOfFirst(auction, 5000, [80, 62]);
  expectMean(paid, price);
  expect(Math.max(...paid)).toBeLessThanOrEqual(mostPaid + 1e-9);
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

it("sets no reserve at a lone outlier", async () => {
  const survey = rowsFrom(Array.from({ length: 24 }, (_, row) => [10 + row]));
  for (const row of [0, 1, 2, 3, 4, 5]) {
    const auction = await learn({ values: { items: 1, values: survey.values.with(row, 5000) }, bidders: 1, seed: 1 });
    expect(auction.explain(0, [33]).chances).toEqual([1]);
  }
});
