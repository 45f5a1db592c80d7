import { type TieRule, tieRule } from "@exactbic/mechanisms/internal";

/** The tie rule is exact for up to this many rivals, which is accurate enough for any number of them. */
const MOST_RIVALS_IN_RULE = 63;
const LEAST_CHANCE = 1e-9;

/** A table `[item, level − 1]` for each pool. */
export type LevelTables = readonly Float64Array[];

/**
 * The auction that gives each item to the highest level, with ties at random, in expectation. `reach` is the share of
 * a pool's bidders who submit the level or a higher one. It serves estimates only: a real auction reads its bags.
 */
export class LevelCompetition {
  /** The number of bidders in each pool. */
  readonly bidders: number[] = [];
  /** Whether there is one bidder, who always wins. */
  readonly alone: boolean;
  private readonly rule: TieRule;
  /** For each pool, the chance to beat one of its bidders, as of the last `beatAll`. */
  private readonly beats: Float64Array;

  constructor(
    poolOf: readonly number[],
    readonly levels: number,
  ) {
    for (const pool of poolOf) this.bidders[pool] = (this.bidders[pool] ?? 0) + 1;
    this.alone = poolOf.length === 1;
    this.rule = tieRule(Math.min(MOST_RIVALS_IN_RULE, poolOf.length - 1));
    this.beats = new Float64Array(this.bidders.length);
  }

  private above(reach: Float64Array, cell: number): number {
    return (cell + 1) % this.levels === 0 ? 0 : reach[cell + 1];
  }

  /** The node's weight times the chance to beat every bidder, oneself included, with that node's tie-breaker. */
  private beatAll(reach: LevelTables, cell: number, node: number): number {
    const u = this.rule.nodes[node];
    let chance = this.rule.weights[node];
    for (let pool = 0; pool < reach.length; pool++) {
      const beats = Math.max(LEAST_CHANCE, 1 - (1 - u) * reach[pool][cell] - u * this.above(reach[pool], cell));
      this.beats[pool] = beats;
      for (let power = this.bidders[pool], square = beats; power > 0; power >>= 1, square *= square) {
        if (power & 1) chance *= square;
      }
    }
    return chance;
  }

  /** Writes each level's chance to win. */
  winChances(reach: LevelTables, chances: LevelTables): void {
    for (const own of chances) own.fill(0);
    for (let cell = 0; cell < reach[0].length; cell++) {
      for (let node = 0; node < this.rule.nodes.length; node++) {
        const all = this.beatAll(reach, cell, node);
        for (let pool = 0; pool < reach.length; pool++) chances[pool][cell] += all / this.beats[pool];
      }
    }
  }

  /** Writes the standard error of each chance to win, where a pool's share p has the variance p(1 − p) × `noise`. */
  standardErrors(reach: LevelTables, noise: readonly number[], errors: LevelTables): void {
    const { bidders, beats } = this;
    const pools = bidders.length;
    const slopes = new Float64Array(pools * pools);
    for (let cell = 0; cell < reach[0].length; cell++) {
      slopes.fill(0);
      for (let node = 0; node < this.rule.nodes.length; node++) {
        const all = this.beatAll(reach, cell, node);
        for (let own = 0; own < pools; own++) {
          for (let other = 0; other < pools; other++) {
            const rivals = bidders[other] - (own === other ? 1 : 0);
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
          variance += slopes[own * pools + other] ** 2 * noise[other] * (ofOneRow + noise[other]);
        }
        errors[own][cell] = Math.sqrt(variance);
      }
    }
  }

  /**
   * Writes each level's shadow price: how fast the revenue from her rivals falls as one bidder of a pool reaches the
   * level more often. `marginal` is the derivative of the revenue from one bidder by the level's chance to win.
   */
  shadowPrices(reach: LevelTables, marginal: LevelTables, prices: LevelTables): void {
    const { bidders, beats } = this;
    for (const own of prices) own.fill(0);
    for (let cell = 0; cell < reach[0].length; cell++) {
      for (let node = 0; node < this.rule.nodes.length; node++) {
        const [all, u] = [this.beatAll(reach, cell, node), this.rule.nodes[node]];
        let everyone = 0;
        for (let pool = 0; pool < bidders.length; pool++)
          everyone += (bidders[pool] * marginal[pool][cell]) / beats[pool];
        for (let pool = 0; pool < bidders.length; pool++) {
          const slope = (all / beats[pool]) * (everyone - marginal[pool][cell] / beats[pool]);
          prices[pool][cell] += (1 - u) * slope;
          if ((cell + 1) % this.levels !== 0) prices[pool][cell + 1] += u * slope;
        }
      }
    }
  }
}
