import { type Random, standardNormal } from "@exactbic/distributions";
import { commonScale } from "../../exact/calibration";
import type { LevelCompetition, LevelTables } from "../shared/level-competition";
import { PLAN_DEFAULTS } from "./defaults";
import type { Population } from "./population";

/**
 * What a menu should promise, given how often each level is reached.
 *
 * ρ is the least ratio of chance to promise, so one promise that is too high by chance lowers them all. Each therefore
 * stays some standard errors below its chance to win, and the more of them the less revenue rests on it.
 */
export class PromiseRule {
  private readonly chances: Float64Array[];
  private readonly errors: Float64Array[];
  /** `[pool][item]`: each item's share of a bidder's mean value. */
  private readonly valueShares: Float64Array[];

  /** A pool's share p is known with the variance p(1 − p) × `noise`. A `margin` fixes all promises' standard errors. */
  constructor(
    readonly competition: LevelCompetition,
    populations: readonly Population[],
    private readonly noise: readonly number[],
    private readonly margin?: number,
  ) {
    this.valueShares = populations.map(({ grids }) => {
      const total = grids.reduce((sum, { mean }) => sum + mean, 0);
      return Float64Array.from(grids, ({ mean }) => (mean > 0 ? mean / total : 0));
    });
    this.chances = this.tables();
    this.errors = this.tables();
  }

  /** Empty `LevelTables`. */
  tables(): Float64Array[] {
    return this.valueShares.map(({ length }) => new Float64Array(length * this.competition.levels));
  }

  /** Writes the promises. A lone bidder always wins, so her levels are a fixed ladder of lotteries up to 1. */
  promise(reach: LevelTables, promises: LevelTables): void {
    const { competition, chances, errors } = this;
    const { levels, alone } = competition;
    competition.winChances(reach, chances);
    competition.standardErrors(reach, this.noise, errors);
    promises.forEach((own, pool) => {
      for (let cell = 0; cell < own.length; cell++) {
        const level = cell % levels;
        const chance = chances[pool][cell];
        const valueShare = this.valueShares[pool][Math.floor(cell / levels)];
        const overshoots = PLAN_DEFAULTS.overshoot * Math.sqrt(valueShare) * chance;
        // This is roughly the normal quantile that is exceeded so often.
        const margin = this.margin ?? Math.sqrt(-2 * Math.log(overshoots + 1e-12)) - 0.9;
        const safe = alone ? (level + 1) / levels : chance - margin * errors[pool][cell];
        own[cell] = valueShare > 0 ? Math.min(1, Math.max(safe, level > 0 ? own[cell - 1] : 0)) : 0;
      }
    });
  }

  /** Each pool's expected ρ, were the bags to differ from `reach` by the noise of training and reference rows. */
  expectedScales(reach: LevelTables, promises: LevelTables, random: Random): number[] {
    const { levels } = this.competition;
    const noisy = this.tables();
    const scales = promises.map(() => 0);
    for (let draw = 0; draw < PLAN_DEFAULTS.noiseDraws; draw++) {
      noisy.forEach((own, pool) => {
        for (let first = 0; first < own.length; first += levels) {
          own.set(perturbed(reach[pool].subarray(first, first + levels), this.noise[pool], random), first);
        }
      });
      this.competition.winChances(noisy, this.chances);
      promises.forEach((own, pool) => {
        scales[pool] += commonScale(own, this.chances[pool]) / PLAN_DEFAULTS.noiseDraws;
      });
    }
    return scales;
  }
}

/** Descending shares, moved by a Brownian bridge: the normal limit of estimating them from 1 / `noise` rows. */
function perturbed(shares: Float64Array, noise: number, random: Random): Float64Array {
  let [before, moved] = [1, 1];
  return shares.map((share) => {
    const kept = before > 0 ? Math.min(1, share / before) : 0;
    const normal = standardNormal(random);
    moved = Math.max(0, Math.min(moved, moved * kept + normal * Math.sqrt(noise * moved * kept * (1 - kept))));
    before = share;
    return moved;
  });
}
