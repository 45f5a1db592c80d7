import type { Random } from "@exactbic/distributions";
import { countUpTo } from "@exactbic/mechanisms";
import type { Crowd } from "./competition";
import { makeAscending } from "./isotonic";
import type { Relaxation } from "./relaxation";
import { K } from "./tune";
import type { ValueGrid } from "./value-grid";

/** Each bin's ironed virtual value: the slope of the revenue curve's concave hull. */
function virtualValues({ edges, masses }: ValueGrid): Float64Array {
  const weights = masses.map((mass) => mass + 1e-12);
  const slopes = new Float64Array(masses.length);
  for (let bin = masses.length - 1, above = 0; bin >= 0; above += masses[bin--]) {
    slopes[bin] = edges[bin] - ((edges[bin + 1] - edges[bin]) * above) / weights[bin];
  }
  makeAscending(slopes, weights);
  return slopes;
}

/** Each bin's score under a plan that keeps `rent` of Myerson's wedge between value and virtual value. */
function scores(grid: ValueGrid, virtual: Float64Array, rent: number): Float64Array {
  return virtual.map((score, bin) => rent * score + (1 - rent) * grid.edges[bin]);
}

/** The scores at which levels start, spaced so that each level wins about as often as any other. */
function thresholds(
  grids: readonly ValueGrid[],
  scored: readonly Float64Array[],
  crowds: readonly Crowd[],
  levels: number,
): number[] {
  const candidates = Float64Array.from(scored.flatMap((own) => [...own].filter((score) => score > 0))).sort();
  const power = K("TP", 0.5);
  const winsBelow = candidates.map((limit) =>
    grids.reduce((chance, { masses }, pool) => {
      const below = masses.reduce((sum, mass, bin) => sum + (scored[pool][bin] < limit ? mass : 0), 0);
      return chance * below ** (crowds[pool].bidders * power);
    }, 1),
  );
  return Array.from({ length: levels }, (_, level) => {
    const chance = winsBelow[0] + ((1 - winsBelow[0]) * level) / levels;
    return level === 0 ? 0 : (candidates[countUpTo(winsBelow, chance) - 1] ?? 0);
  });
}

/** How much of Myerson's wedge each plan keeps on each item. The first plan is Myerson's auction. */
function rentsOf(plans: number, items: number, random: Random): number[][] {
  const scatter = K("SC", 1) / items;
  return Array.from({ length: plans }, (_, plan) =>
    Array.from({ length: items }, () => {
      const rent = 1 - (K("RR", 0.85) * plan) / (plans - 1) + scatter * (2 * random.uniform() - 1);
      return plan === 0 ? 1 : Math.max(0, Math.min(1, rent));
    }),
  );
}

/**
 * Sets every pool's cuts. Plans range from Myerson's auction, with high cuts, to nearly the efficient one, with low
 * cuts, and all rank bids on one scale of scores.
 */
export function startCuts(models: readonly Relaxation[], crowds: readonly Crowd[], random: Random): void {
  const { plans, levels, grids } = models[0];
  const rents = rentsOf(plans, grids.length, random);
  for (let item = 0; item < grids.length; item++) {
    const own = models.map((model) => model.grids[item]);
    const virtual = own.map(virtualValues);
    const middling = own.map((grid, pool) => scores(grid, virtual[pool], plans > 1 ? 0.5 : 1));
    const alone = crowds.length === 1 && crowds[0].bidders === 1;
    const starts = alone ? new Array<number>(levels).fill(0) : thresholds(own, middling, crowds, levels);
    models.forEach((model, pool) => {
      for (let plan = 0; plan < plans; plan++) {
        const scored = scores(own[pool], virtual[pool], rents[plan][item]);
        const positions = starts.map((start) => own[pool].knots.at(scored.findIndex((score) => score >= start)) ?? 1);
        model.positions.set(positions, (plan * grids.length + item) * levels);
        model.place(plan, item);
      }
    });
  }
}

/** Sets each fee to most of what its plan's mean surplus exceeds the first plan's by, given the promises. */
export function startFees(model: Relaxation): void {
  const { grids, levels, rises, cuts, samples } = model;
  const surpluses = model.fees.map((_, plan) =>
    rises.reduce((sum, rise, cell) => {
      const [item, cut] = [Math.floor(cell / levels), cuts[plan * rises.length + cell]];
      return (
        sum +
        rise * samples[item].reduce((mean, value, bin) => mean + grids[item].masses[bin] * Math.max(0, value - cut), 0)
      );
    }, 0),
  );
  model.fees.set(surpluses.map((surplus) => K("F0", 0.8) * (surplus - surpluses[0])));
}
