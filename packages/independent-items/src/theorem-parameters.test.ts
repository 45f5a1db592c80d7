import { expect, it } from "vitest";
import { theoremParameters } from "./theorem-parameters";

const bySymbol = (setting) => Object.fromEntries(theoremParameters(setting).map((entry) => [entry.symbol, entry]));

it("gives Theorem 6.1's values for two bidders, two items and ε = 0.1", () => {
  const found = bySymbol({ bidders: 2, items: 2, epsilon: 0.1 });
  expect(found.N_R.text).toBe("1.68e+22");
  expect([found.N_S, found.τ, found.N_P, found.N_EDGE, found.η, found.A].map(({ value }) => value)).toEqual([
    16_000, 1600, 8.192e10, 5.12e11, 6.25e-5, 4.2,
  ]);
  expect(found.δ.value).toBeCloseTo(0.1 / Math.log(16_000 ** 2), 12);
});

it("prints sizes beyond a double, and scales with H and L", () => {
  expect(bySymbol({ bidders: 10, items: 100, epsilon: 0.1 }).R.text).toBe("1.00e+5400");
  const scaled = bySymbol({ bidders: 2, items: 2, epsilon: 20, maxValue: 100, lipschitz: 2 });
  expect([scaled.N_S.value, scaled.η.value]).toEqual([16_000, 6.25e-3]);
  expect(() => theoremParameters({ bidders: 2, items: 2, epsilon: 0 })).toThrow(/`epsilon`/);
});
