import { makeAscending } from "../shared/isotonic";
import type { Relaxation } from "./relaxation";

/** How far one step goes. */
export interface Pace {
  readonly position: number;
  readonly fee: number;
  /** How hard a cut inside an atom is pushed to the atom's nearer end, in steps. */
  readonly rounding: number;
}

const MOMENTUM = 0.9;
const MEMORY = 0.99;
/** A plan is retired below this share of the most popular one's takers. */
const UNPOPULAR = 0.001;
const TINY = 1e-12;

/** Kingma and Ba's Adam, with its two running means. */
class Moments {
  readonly means: Float64Array;
  readonly squares: Float64Array;
  /** The root of each mean square, by which its step was last divided. */
  readonly scales: Float64Array;

  constructor(size: number) {
    this.means = new Float64Array(size);
    this.squares = new Float64Array(size);
    this.scales = new Float64Array(size);
  }

  /** The direction to move in, about 1 in size at most. */
  direction(index: number, slope: number): number {
    const mean = MOMENTUM * this.means[index] + (1 - MOMENTUM) * slope + TINY * TINY;
    const square = MEMORY * this.squares[index] + (1 - MEMORY) * slope * slope + TINY * TINY;
    const scale = Math.sqrt(square);
    this.means[index] = mean;
    this.squares[index] = square;
    this.scales[index] = scale;
    return mean / scale;
  }
}

/**
 * Gradient ascent on one pool's cuts and fees. A cut is moved together with its plan's fee, so that those who take
 * the plan are as well off as before on average. Otherwise each step would tip them to a neighbouring plan.
 */
export class Climber {
  private readonly ofPositions: Moments;
  private readonly ofFees: Moments;
  private readonly before: Float64Array;
  /** Each plan's share, averaged over recent batches. */
  private readonly shares: Float64Array;

  constructor(
    private readonly model: Relaxation,
    private readonly freedom: Float64Array,
  ) {
    this.ofPositions = new Moments(model.positions.length);
    this.ofFees = new Moments(model.plans);
    this.before = new Float64Array(model.levels);
    this.shares = new Float64Array(model.plans).fill(1 / model.plans);
  }

  /** Moves one plan's cuts for one item, and returns the change of fee that goes with it. */
  private moveCuts(plan: number, item: number, pace: Pace): number {
    const { model, before, ofPositions } = this;
    const { positions, cuts, cutSlopes, fractions, rises, planReach, byPosition, levels } = model;
    const first = (plan * model.grids.length + item) * levels;
    const perShare = 1 / (model.shares[plan] + 1e-6);
    const rate = pace.position * this.freedom[item];
    const byFee = model.byFee[plan] * perShare;
    for (let level = 0, at = first, cell = item * levels; level < levels; level++, at++, cell++) {
      const slope = byPosition[at] - byFee * rises[cell] * planReach[at] * cutSlopes[at];
      let step = ofPositions.direction(at, slope);
      if (cutSlopes[at] === 0) step += fractions[at] < 0.5 ? -pace.rounding : pace.rounding;
      const moved = positions[at] + rate * step;
      positions[at] = Math.max(0, Math.min(1, moved));
      before[level] = cuts[at];
    }
    makeAscending(positions, ofPositions.scales, first, levels);
    model.place(plan, item);
    let change = 0;
    for (let level = 0, at = first, cell = item * levels; level < levels; level++, at++, cell++) {
      change += rises[cell] * planReach[at] * (before[level] - cuts[at]);
    }
    return change * perShare;
  }

  /** One step along the slopes of the model's last batch. */
  step(pace: Pace): void {
    const { model } = this;
    for (const plan of model.live) {
      for (let item = 0; item < model.grids.length; item++) model.fees[plan] += this.moveCuts(plan, item, pace);
      model.fees[plan] += pace.fee * this.ofFees.direction(plan, model.byFee[plan]);
      this.shares[plan] += 0.05 * (model.shares[plan] - this.shares[plan]);
    }
  }

  /** How much two plans' prices differ for the takers of the first, level by level. */
  private distance(plan: number, other: number): number {
    const { rises, cuts, planReach, shares } = this.model;
    let sum = 0;
    for (let cell = 0, at = plan * rises.length; cell < rises.length; cell++, at++) {
      sum += rises[cell] * planReach[at] * Math.abs(cuts[at] - cuts[other * rises.length + cell]);
    }
    return sum / shares[plan];
  }

  /**
   * Retires each plan that hardly anyone takes, and each that is within `tolerance` of a more popular one. A softmax
   * counts twins twice, so the one that stays gets a discount that keeps their joint share.
   */
  prune(tolerance: number, temperature: number): void {
    const { model, shares } = this;
    const ranked = model.live.toSorted((a, b) => shares[b] - shares[a]);
    for (let rank = ranked.length - 1; rank > 0; rank--) {
      const plan = ranked[rank];
      const twin = ranked.slice(0, rank).find((other) => this.distance(plan, other) < tolerance);
      if (twin !== undefined) {
        model.fees[twin] -= temperature * Math.log(1 + shares[plan] / shares[twin]);
        shares[twin] += shares[plan];
      }
      if (twin !== undefined || shares[plan] < UNPOPULAR * shares[ranked[0]]) model.retire(plan);
    }
  }
}
