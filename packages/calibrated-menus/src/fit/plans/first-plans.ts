import { clamp } from "../shared/adam";
import { total } from "../shared/demand";
import { PLAN_DEFAULTS } from "./defaults";
import type { Relaxation } from "./relaxation";
import type { ValueGrid } from "./value-grid";

/** The position of the price that earns most from one buyer. */
function monopolyPosition({ edges, knots, masses }: ValueGrid): number {
  const revenues = masses.map((_, bin) => edges[bin] * total(masses.subarray(bin)));
  return knots[revenues.indexOf(Math.max(...revenues))];
}

/** Sets the cuts. The first plan's rise evenly from the monopoly reserves, and each later plan's lie lower. */
export function startCuts(
  model: Relaxation,
  alone: boolean,
  { below, belowShare }: Record<"below" | "belowShare", number>,
): void {
  const { grids, plans, levels, positions } = model;
  const { loneRange } = PLAN_DEFAULTS;
  grids.map(monopolyPosition).forEach((reserve, item) => {
    for (let plan = 0; plan < plans; plan++) {
      const first = reserve - ((below + belowShare * reserve) * plan) / Math.max(1, plans - 1);
      for (let level = 0; level < levels; level++) {
        const offset = alone ? loneRange * ((level + 0.5) / levels - 0.5) : ((1 - first) * level) / levels;
        positions[(plan * grids.length + item) * levels + level] = clamp(first + offset);
      }
      model.place(plan, item);
    }
  });
}

/** Sets each fee to `share` of what its plan's mean surplus exceeds the first plan's by, given the promises. */
export function startFees({ grids, levels, rises, cuts, samples, fees }: Relaxation, share: number): void {
  const surplusAbove = (cut: number, item: number): number =>
    samples[item].reduce((mean, value, bin) => mean + grids[item].masses[bin] * Math.max(0, value - cut), 0);
  const surpluses = fees.map((_, plan) =>
    total(rises.map((rise, cell) => rise * surplusAbove(cuts[plan * rises.length + cell], Math.floor(cell / levels)))),
  );
  fees.set(surpluses.map((surplus) => share * (surplus - surpluses[0])));
}
