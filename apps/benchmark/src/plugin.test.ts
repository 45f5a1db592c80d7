import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { findAdditions } from "./additions";
import { builtIn } from "./suites/suite";
import work from "./worker";

const runs = { auctions: 2000, effort: 0.002 };
const EXAMPLE = fileURLToPath(new URL("../examples/plugin.mjs", import.meta.url));

test("the example's methods and meta-inputs each repair its mechanism, below the optimum", async () => {
  const { mechanisms, methods } = await findAdditions(undefined, EXAMPLE);
  expect(methods.map(({ kind }) => kind)).toEqual(["methods", "methods", "metaInputs"]);
  for (const method of methods) {
    const { status, values } = await work({
      task: "revenue",
      base: mechanisms[0],
      method,
      samples: 200,
      runs,
      seed: 1,
    });
    expect(status).toBe("measured");
    expect(values.mean).toBeGreaterThan(0.05);
    expect(values.mean).toBeLessThan(5 / 12 + 5 * values.stderr);
  }
});

test("a job that exactbic refuses is a result", async () => {
  const base = builtIn("first-price", { bidders: 2, items: 1 });
  const result = await work({
    task: "revenue",
    base,
    method: { kind: "repair", name: "vcg" },
    samples: 2,
    runs,
    seed: 1,
  });
  expect(result).toEqual({ status: "refused", reason: expect.stringContaining("Too few samples") });
});
