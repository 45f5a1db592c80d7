import { Adam, clamp } from "../shared/adam";
import { PLAN_DEFAULTS } from "./defaults";
import { makeAscending } from "./isotonic";
import type { Relaxation } from "./relaxation";

/**
 * Gradient ascent on one pool's cuts and fees. A cut is moved together with its plan's fee, so that those who take
 * the plan are as well off as before on average. Otherwise each step would send them to a neighbouring plan.
 */
export class PlanOptimizer {
  private readonly ofPositions: Adam;
  private readonly ofFees: Adam;
  /** Each plan's share, averaged over recent batches. */
  private readonly shares: Float64Array;

  /** `spread` is that of the pool's utilities, in the model's unit. */
  constructor(
    private readonly model: Relaxation,
    private readonly spread: number,
  ) {
    this.ofPositions = new Adam(model.positions.length);
    this.ofFees = new Adam(model.plans);
    this.shares = new Float64Array(model.plans).fill(1 / model.plans);
  }

  /** Moves one plan's cuts for one item, and returns the change of fee that goes with it. */
  private moveCuts(plan: number, item: number, rate: number): number {
    const { model, ofPositions } = this;
    const { positions, cuts, cutSlopes, rises, planReach, byPosition, levels } = model;
    const first = (plan * model.grids.length + item) * levels;
    const perShare = 1 / (model.shares[plan] + 1e-6);
    const byFee = model.byFee[plan] * perShare;
    let saved = 0;
    for (let at = first, cell = item * levels; at < first + levels; at++, cell++) {
      const byCut = rises[cell] * planReach[at];
      const direction = ofPositions.direction(at, byPosition[at] - byFee * byCut * cutSlopes[at]);
      positions[at] = clamp(positions[at] + rate * direction);
      saved += byCut * cuts[at];
    }
    makeAscending(positions, ofPositions.scales, first, levels);
    model.place(plan, item);
    for (let at = first, cell = item * levels; at < first + levels; at++, cell++) {
      saved -= rises[cell] * planReach[at] * cuts[at];
    }
    return saved * perShare;
  }

  /** Takes one step along the slopes of the model's last batch, at this share of the full learning rate. */
  step(rate: number): void {
    const { model } = this;
    const { cut, fee } = PLAN_DEFAULTS.rate;
    for (const plan of model.live) {
      for (let item = 0; item < model.grids.length; item++) model.fees[plan] += this.moveCuts(plan, item, rate * cut);
      model.fees[plan] += rate * fee * this.spread * this.ofFees.direction(plan, model.byFee[plan]);
      this.shares[plan] += 0.05 * (model.shares[plan] - this.shares[plan]);
    }
  }

  /** How much two plans' prices differ for the takers of the first, level by level, in spreads. */
  private distance(plan: number, other: number): number {
    const { rises, cuts, planReach, shares } = this.model;
    let sum = 0;
    for (let cell = 0, at = plan * rises.length; cell < rises.length; cell++, at++) {
      sum += rises[cell] * planReach[at] * Math.abs(cuts[at] - cuts[other * rises.length + cell]);
    }
    return sum / shares[plan] / this.spread;
  }

  /**
   * Removes each plan that hardly anyone takes, and each that is close to a more popular one. A softmax counts two
   * equal plans twice, so the one that stays gets a discount that keeps their joint share.
   */
  prune(temperature: number): void {
    const { model, shares } = this;
    const { distance, leastShare } = PLAN_DEFAULTS.pruning;
    const ranked = model.live.toSorted((a, b) => shares[b] - shares[a]);
    for (let rank = ranked.length - 1; rank > 0; rank--) {
      const plan = ranked[rank];
      const close = ranked.slice(0, rank).find((other) => this.distance(plan, other) < distance);
      if (close !== undefined) {
        model.fees[close] -= temperature * this.spread * Math.log(1 + shares[plan] / shares[close]);
        shares[close] += shares[plan];
      }
      if (close !== undefined || shares[plan] < leastShare * shares[ranked[0]]) model.remove(plan);
    }
  }
}
