import { type TieRule, tieRule } from "@exactbic/mechanisms/internal";

/** The bidders of one pool. */
export interface Crowd {
  readonly bidders: number;
  /** The variance of an estimated share p is p(1 − p) times this, from training and reference rows together. */
  readonly noise: number;
}

/** Estimates need no finer a rule than this many rivals' worth. */
const MOST_RIVALS_IN_RULE = 63;
const LEAST_CHANCE = 1e-9;

/**
 * The level auction in expectation. Every table is `[pool][item, level]`, and `reach` is the share of a pool's
 * bidders who submit the level or a higher one. It serves estimates only: an auction takes its chances from bags.
 */
export class Competition {
  /** Whether there is one bidder, who always wins. */
  readonly alone: boolean;
  private readonly rule: TieRule;
  /** For each pool, the chance to beat one of its bidders, as of the last `beatAll`. */
  private readonly beats: Float64Array;

  constructor(
    readonly crowds: readonly Crowd[],
    readonly levels: number,
  ) {
    const bidders = crowds.reduce((sum, crowd) => sum + crowd.bidders, 0);
    this.alone = bidders === 1;
    this.rule = tieRule(Math.min(MOST_RIVALS_IN_RULE, bidders - 1));
    this.beats = new Float64Array(crowds.length);
  }

  private above(reach: Float64Array, cell: number): number {
    return (cell + 1) % this.levels === 0 ? 0 : reach[cell + 1];
  }

  /** The node's weight times the chance to beat every bidder, oneself included, with that node's tie-breaker. */
  private beatAll(reach: readonly Float64Array[], cell: number, node: number): number {
    const u = this.rule.nodes[node];
    let chance = this.rule.weights[node];
    for (let pool = 0; pool < reach.length; pool++) {
      const beats = Math.max(LEAST_CHANCE, 1 - (1 - u) * reach[pool][cell] - u * this.above(reach[pool], cell));
      this.beats[pool] = beats;
      for (let power = this.crowds[pool].bidders, square = beats; power > 0; power >>= 1, square *= square) {
        if (power & 1) chance *= square;
      }
    }
    return chance;
  }

  /** Writes each level's chance to win. */
  winChances(reach: readonly Float64Array[], chances: readonly Float64Array[]): void {
    for (const own of chances) own.fill(0);
    for (let cell = 0; cell < reach[0].length; cell++) {
      for (let node = 0; node < this.rule.nodes.length; node++) {
        const all = this.beatAll(reach, cell, node);
        for (let pool = 0; pool < reach.length; pool++) chances[pool][cell] += all / this.beats[pool];
      }
    }
  }

  /** Writes the standard error of each chance to win, to first order in the noise of the shares. */
  standardErrors(reach: readonly Float64Array[], errors: readonly Float64Array[]): void {
    const { crowds, beats } = this;
    const pools = crowds.length;
    const slopes = new Float64Array(pools * pools);
    for (let cell = 0; cell < reach[0].length; cell++) {
      slopes.fill(0);
      for (let node = 0; node < this.rule.nodes.length; node++) {
        const all = this.beatAll(reach, cell, node);
        for (let own = 0; own < pools; own++) {
          for (let other = 0; other < pools; other++) {
            const rivals = crowds[other].bidders - (own === other ? 1 : 0);
            slopes[own * pools + other] += (rivals * all) / (beats[own] * beats[other]);
          }
        }
      }
      for (let own = 0; own < pools; own++) {
        let variance = 0;
        for (let other = 0; other < pools; other++) {
          // One row counts 1 if it is above, and a half if it ties.
          const above = this.above(reach[other], cell);
          const tied = reach[other][cell] - above;
          const ofOneRow = Math.max(0, above + tied / 4 - (above + tied / 2) ** 2);
          variance += slopes[own * pools + other] ** 2 * crowds[other].noise * (ofOneRow + crowds[other].noise);
        }
        errors[own][cell] = Math.sqrt(variance);
      }
    }
  }

  /**
   * Writes the tolls: how fast Σ bidders × `worth` × chance to win falls as one bidder of a pool reaches a level
   * more often. `worth` is what one bidder's promise earns at the margin.
   */
  tolls(reach: readonly Float64Array[], worth: readonly Float64Array[], tolls: readonly Float64Array[]): void {
    const { crowds, beats } = this;
    for (const own of tolls) own.fill(0);
    for (let cell = 0; cell < reach[0].length; cell++) {
      for (let node = 0; node < this.rule.nodes.length; node++) {
        const [all, u] = [this.beatAll(reach, cell, node), this.rule.nodes[node]];
        let everyone = 0;
        for (let pool = 0; pool < crowds.length; pool++)
          everyone += (crowds[pool].bidders * worth[pool][cell]) / beats[pool];
        for (let pool = 0; pool < crowds.length; pool++) {
          const slope = (all / beats[pool]) * (everyone - worth[pool][cell] / beats[pool]);
          tolls[pool][cell] += (1 - u) * slope;
          if ((cell + 1) % this.levels !== 0) tolls[pool][cell + 1] += u * slope;
        }
      }
    }
  }
}
