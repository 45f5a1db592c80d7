import type { Random } from "@exactbic/distributions";
import { countUpTo } from "@exactbic/mechanisms/internal";
import { makeAscending } from "../shared/isotonic";
import type { Competition, Crowd } from "./competition";
import type { Relaxation } from "./relaxation";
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

/** The scores at which levels start, closer together among the bids that are likelier to win. */
function thresholds(
  grids: readonly ValueGrid[],
  scored: readonly Float64Array[],
  crowds: readonly Crowd[],
  levels: number,
): number[] {
  const candidates = Float64Array.from(scored.flatMap((own) => [...own].filter((score) => score > 0))).sort();
  const winsBelow = candidates.map((limit) =>
    grids.reduce((chance, { masses }, pool) => {
      const below = masses.reduce((sum, mass, bin) => sum + (scored[pool][bin] < limit ? mass : 0), 0);
      return chance * below ** (crowds[pool].bidders / 2);
    }, 1),
  );
  return Array.from({ length: levels }, (_, level) => {
    const chance = winsBelow[0] + ((1 - winsBelow[0]) * level) / levels;
    return level === 0 ? 0 : (candidates[countUpTo(winsBelow, chance) - 1] ?? 0);
  });
}

/** How much of Myerson's wedge a plan gives up on an item. With few items, plans also differ in which they favour. */
function concession(plan: number, plans: number, items: number, random: Random): number {
  if (plan === 0) return 0;
  return Math.max(0, Math.min(1, (0.85 * plan) / (plans - 1) + (2 * random.uniform() - 1) / items));
}

/** A lone bidder's levels start this far apart in all, or else they would move as one and never offer a lottery. */
const FAN = 0.8;

/**
 * Sets every pool's cuts. Plans range from Myerson's auction, the first, with high cuts, to nearly the efficient one,
 * with low cuts, and all rank bids on one scale of scores.
 */
export function startCuts(
  models: readonly Relaxation[],
  { crowds, alone }: Competition,
  freedom: Float64Array,
  random: Random,
): void {
  const { plans, levels } = models[0];
  const fan = (level: number): number => (alone ? FAN * ((level + 0.5) / levels - 0.5) : 0);
  freedom.forEach((free, item) => {
    const grids = models.map((model) => model.grids[item]);
    const virtual = grids.map(virtualValues);
    const scoresAt = (given: number) => grids.map((grid, pool) => scores(grid, virtual[pool], 1 - given * free ** 2));
    const starts = alone
      ? new Array<number>(levels).fill(0)
      : thresholds(grids, scoresAt(plans > 1 ? 0.5 : 0), crowds, levels);
    for (let plan = 0; plan < plans; plan++) {
      scoresAt(concession(plan, plans, freedom.length, random)).forEach((scored, pool) => {
        const knotOf = (start: number): number => grids[pool].knots[scored.findIndex((score) => score >= start)] ?? 1;
        const positions = starts.map((start, level) => Math.max(0, Math.min(1, knotOf(start) + fan(level))));
        models[pool].positions.set(positions, (plan * freedom.length + item) * levels);
        models[pool].place(plan, item);
      });
    }
  });
}

/** Sets each fee to `share` of what its plan's mean surplus exceeds the first plan's by, given the promises. */
export function startFees(model: Relaxation, share: number): void {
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
  model.fees.set(surpluses.map((surplus) => share * (surplus - surpluses[0])));
}
