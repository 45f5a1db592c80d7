import { measureRevenue } from "@exactbic/audit";
import { product, uniform } from "@exactbic/distributions";
import { NOISE_LIMIT } from "@exactbic/testing";
import { expect, test } from "vitest";
import { openBase } from "../tasks/base-auction";
import { untruthfulStep } from "./loss";

const grid = (count, offset) => Array.from({ length: count }, (_, at) => (at + offset) / count);

test.each([0.25, 1])("a blend of share %d has the stated ε and excess revenue", async (share) => {
  const { base, x, unavoidable } = untruthfulStep(share);
  const auction = await openBase(base);
  const [values, rivals] = [[...grid(40, 0), 1], grid(400, 0.5)];
  const interim = [];
  for (const bid of values) {
    const { allocation, payments } = await auction.lottery(Float64Array.from(rivals.flatMap((rival) => [bid, rival])));
    const mean = (batch) => rivals.reduce((sum, _, at) => sum + batch[2 * at], 0) / rivals.length;
    interim.push([mean(allocation), mean(payments)]);
  }
  const utilities = (value) => interim.map(([chance, payment]) => value * chance - payment);
  const gains = values.map((value, truth) => Math.max(...utilities(value)) - utilities(value)[truth]);
  expect(Math.max(...gains)).toBeCloseTo(x, 6);

  const { mean, stderr } = await measureRevenue(auction, Array(2).fill(product([uniform(0, 1)])), { effort: 0.2 });
  expect(Math.abs(mean - 5 / 12 - unavoidable)).toBeLessThan(NOISE_LIMIT * stderr);
});
