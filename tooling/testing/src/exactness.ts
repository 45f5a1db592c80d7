import type { ExactIncentives } from "@exactbic/mechanisms";
import { expect } from "vitest";

const ROUNDING = 1e-12;

/** Asserts BIC, interim IR and feasibility, of an auction that earns something: giving nothing is truthful too. */
export function expectExact(found: ExactIncentives, { exPost = false } = {}): void {
  expect(found.gainFromLying, "gain from lying").toBeLessThanOrEqual(ROUNDING);
  expect(found.leastUtility, "least interim utility").toBeGreaterThanOrEqual(-ROUNDING);
  expect(found.mostCopies, "copies of an item").toBe(1);
  expect(Math.abs(found.revenue), "revenue").toBeGreaterThan(1e-3);
  if (exPost) expect(found.overcharge, "payment beyond the bid").toBeLessThanOrEqual(ROUNDING);
}

/** Asserts that a broken twin is caught: some lie gains far more than rounding. */
export function expectInexact(found: ExactIncentives): void {
  expect(found.gainFromLying, "gain from lying").toBeGreaterThan(1e-6);
}
