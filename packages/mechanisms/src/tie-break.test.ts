import { expect, it } from "vitest";
import { tieRule } from "./tie-break";

it.each([0, 1, 2, 3, 9, 100, 999])("splits a tie with up to %d rivals evenly", (rivals) => {
  const { nodes, weights } = tieRule(rivals);
  for (let tied = 0; tied <= rivals; tied++) {
    const chance = nodes.reduce((sum, u, node) => sum + weights[node] * u ** tied, 0);
    expect(chance).toBeCloseTo(1 / (tied + 1), 13);
  }
});
