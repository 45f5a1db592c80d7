import { secondPrice } from "@exactbic/mechanisms";
import { expect, it } from "vitest";
import { repair } from "../index";

const { lottery, ...samplingOnly } = secondPrice({ bidders: 2, items: 1, reserve: 0.5 });
const options = { values: "uniform:0,1", samples: 4000, method: "paper", seed: 1 };

it("keeps most of the revenue of an auction that only samples, within the budget", async () => {
  const { summary } = await repair(samplingOnly, { ...options, surrogatesPerItem: 2, queryBudget: 200_000 });
  expect(summary.parameters.edgeWeights).toBe("raced");
  expect(summary.revenue / summary.baseRevenue).toBeGreaterThan(0.6);
  expect(summary.queries).toBeLessThanOrEqual(200_000);
  expect(summary.warnings).toEqual([]);
});

it("warns when races keep under a quarter, and names the method that does better", async () => {
  const { summary } = await repair(samplingOnly, { ...options, queryBudget: 300 });
  expect(summary.warnings).toEqual([expect.stringMatching(/under a quarter.*`method: calibrated`/)]);
});
