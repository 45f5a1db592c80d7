import { expect, it } from "vitest";
import { repair } from "..";

const job = { values: "uniform:0,1", items: 2, seed: 1, queryBudget: 400_000 };

it("takes vcg where a menu's bags would be tiny", async () => {
  const { method, summary } = await repair("second-price:0.5", { ...job, bidders: 3, samples: 100 });
  expect(method).toBe("vcg");
  expect(summary.candidates.map((candidate) => candidate.method)).toEqual(["calibrated", "vcg"]);
});

it("takes a menu where the base auction's own payments are far from truthful", async () => {
  const { method, summary } = await repair("first-price", { ...job, values: "beta:2,5", bidders: 2, samples: 1000 });
  expect(method).toBe("calibrated");
  expect(summary.candidates[0].revenue).toBeGreaterThan(summary.candidates[1].revenue);
  expect(summary.candidates[0].revenue).toBeLessThan(summary.revenue);
});
