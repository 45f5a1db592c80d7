import { seededRandom } from "@exactbic/distributions";
import { expect, test } from "vitest";
import { repair } from "../repair";

const job = { values: "uniform:0,100", bidders: 2, items: 2, samples: 400, options: 6, method: "calibrated", seed: 1 };
const auction = await repair("first-price", { ...job, temperature: 1 });

test("the losses explain the gap to the base auction's revenue", () => {
  const { revenue, baseRevenue, losses, warnings } = auction.summary;
  expect(losses.reduce((rest, { amount }) => rest - amount, baseRevenue)).toBeCloseTo(revenue, 9);
  expect(revenue).toBeGreaterThan(70);
  expect(warnings).toEqual([]);
});

test("a forecast from few rows is called too high, and one from many is not", async () => {
  expect(auction.summary.notes.join()).toMatch(/about 3% too high/);
  const { summary } = await repair("first-price", { ...job, samples: 10_000 });
  expect(summary.notes.join()).not.toMatch(/too high/);
});

test("a bidder can work out her quote from the printed menu", () => {
  const bid = [70, 55];
  const { facts, table } = auction.describe()[1];
  const temperature = new Map(facts).get("temperature");
  const weights = table.rows.map(([, x, y, price]) => Math.exp((x * bid[0] + y * bid[1] - price) / temperature));
  const total = weights.reduce((sum, weight) => sum + weight);
  const chances = [1, 2].map((column) =>
    table.rows.reduce((sum, row, at) => sum + (row[column] * weights[at]) / total, 0),
  );
  const quote = auction.explain(1, bid);
  expect(quote.chances[0]).toBeCloseTo(chances[0], 9);
  expect(quote.price).toBeCloseTo(chances[0] * bid[0] + chances[1] * bid[1] - temperature * Math.log(total), 9);
});

test("the most that a quote names is the most that a run charges", async () => {
  const bids = Float64Array.from({ length: 800 }, (_, index) => [70, 55, 0, 0][index % 4]);
  const { payments } = await auction.mechanism.sample(bids, seededRandom(1));
  expect(Math.max(...payments)).toBeCloseTo(auction.explain(0, [70, 55]).mostPaid, 9);
  expect(auction.explain(1, [0, 0])).toMatchObject({ chances: [0, 0], price: 0, mostPaid: 0 });
});

test("an auction that gives nothing away is repaired with a warning", async () => {
  const lottery = (bids) => ({ allocation: bids.map(() => 0), payments: new Float64Array(bids.length / 2) });
  const { summary } = await repair({ bidders: 2, items: 2, lottery }, job);
  expect(summary.revenue).toBe(0);
  expect(summary.warnings[0]).toMatch(/earns nothing/);
});
