import { type Random, standardNormal } from "@exactbic/distributions";
import { commonScale } from "../../exact/calibration";
import type { Competition } from "./competition";
import type { Population } from "./population";

/** The draws of the shares' noise over which ρ is averaged. */
const NOISE_DRAWS = 96;

/**
 * What a menu should promise, given how often each level is reached. Every table is `[pool][item, level]`.
 *
 * ρ is the least ratio of chance to promise, so one promise that overshoots by chance lowers them all. Each stays
 * some standard errors below its chance to win, and the more of them the less revenue rests on it.
 */
export class Promiser {
  private readonly chances: Float64Array[];
  private readonly errors: Float64Array[];
  readonly levels: number;
  /** `[pool][item]`: each item's share of a bidder's mean value. */
  private readonly stakes: Float64Array[];

  /** `margin` fixes the standard errors for all promises. */
  constructor(
    readonly competition: Competition,
    populations: readonly Pick<Population, "grids">[],
    private readonly margin?: number,
  ) {
    this.levels = competition.levels;
    this.stakes = populations.map(({ grids }) => {
      const total = grids.reduce((sum, { mean }) => sum + mean, 0);
      return Float64Array.from(grids, ({ mean }) => (mean > 0 ? mean / total : 0));
    });
    this.chances = this.tables();
    this.errors = this.tables();
  }

  tables(): Float64Array[] {
    return this.stakes.map(({ length }) => new Float64Array(length * this.levels));
  }

  /**
   * Roughly the normal quantile at which a promise overshoots this often. It should do so the more often the more
   * revenue rests on it; the constants are the best found by simulation, and revenue is flat around them.
   */
  private marginFor(stake: number, chance: number): number {
    const overshoots = 0.14 * Math.sqrt(stake) * chance;
    return this.margin ?? Math.sqrt(-2 * Math.log(overshoots + 1e-12)) - 0.9;
  }

  /** Writes the promises. A lone bidder always wins, so her levels are a fixed ladder of lotteries up to 1. */
  promise(reach: readonly Float64Array[], promises: readonly Float64Array[]): void {
    const { levels, chances, errors } = this;
    this.competition.winChances(reach, chances);
    this.competition.standardErrors(reach, errors);
    promises.forEach((own, pool) => {
      for (let cell = 0; cell < own.length; cell++) {
        const [level, stake, chance] = [
          cell % levels,
          this.stakes[pool][Math.floor(cell / levels)],
          chances[pool][cell],
        ];
        const safe = this.competition.alone
          ? (level + 1) / levels
          : chance - this.marginFor(stake, chance) * errors[pool][cell];
        own[cell] = stake > 0 ? Math.min(1, Math.max(safe, level > 0 ? own[cell - 1] : 0)) : 0;
      }
    });
  }

  /** Each pool's expected ρ, were the bags to differ from `reach` by the noise of training and reference rows. */
  expectedScales(reach: readonly Float64Array[], promises: readonly Float64Array[], random: Random): number[] {
    const noisy = this.tables();
    const scales = promises.map(() => 0);
    for (let draw = 0; draw < NOISE_DRAWS; draw++) {
      noisy.forEach((own, pool) => {
        for (let first = 0; first < own.length; first += this.levels) {
          const exact = reach[pool].subarray(first, first + this.levels);
          own.set(perturbed(exact, this.competition.crowds[pool].noise, random), first);
        }
      });
      this.competition.winChances(noisy, this.chances);
      promises.forEach((own, pool) => {
        scales[pool] += commonScale(own, this.chances[pool]) / NOISE_DRAWS;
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
