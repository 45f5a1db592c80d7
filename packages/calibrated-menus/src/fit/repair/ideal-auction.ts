/**
 * The base auction that a design imagines: each item goes to the highest *level*, ties at random, and level 0
 * abstains. An option has a *height* from 0 to 1 for each item, which lies between two levels and mixes them.
 */
export const LEVELS = 33;

/** The heights below this mix abstaining with level 1. That is the widest step in the chance to win. */
export const FIRST_STEP = 0.25;

const LEVELS_PER_HEIGHT = (LEVELS - 2) / (1 - FIRST_STEP);

/** The level of a height, with its fraction. It stays just short of the top, so there is always a level above. */
export function levelOf(height: number): number {
  if (height < FIRST_STEP) return height / FIRST_STEP;
  return Math.min(LEVELS - 1 - 1e-9, 1 + (height - FIRST_STEP) * LEVELS_PER_HEIGHT);
}

/** The derivative of `levelOf`. */
export function levelSlope(height: number): number {
  return height < FIRST_STEP ? 1 / FIRST_STEP : LEVELS_PER_HEIGHT;
}

/** A table `[item, level]` read between levels. */
export function readLevel(table: Float64Array, item: number, level: number): number {
  const below = Math.floor(level);
  const entry = item * LEVELS + below;
  return table[entry] + (level - below) * (table[entry + 1] - table[entry]);
}

/** Shares `amount` between the two levels around `level`. */
export function addToLevel(table: Float64Array, item: number, level: number, amount: number): void {
  const below = Math.floor(level);
  table[item * LEVELS + below] += (below + 1 - level) * amount;
  table[item * LEVELS + below + 1] += (level - below) * amount;
}

/** Bidders with one distribution. The tables are `[item, level]`. */
export interface Crowd {
  readonly bidders: number;
  /** The chance that one of them is at the level. */
  readonly mass: Float64Array;
  /** The revenue from one of them for each unit of the level's chance to win: mass × virtual value. */
  readonly stake: Float64Array;
}

/** What being at each level, `[item, level]`, gives a bidder and takes from her rivals. */
export interface Supply {
  readonly chances: Float64Array;
  /** The revenue from her rivals that is lost, against her abstaining. */
  readonly costs: Float64Array;
}

/** Gauss and Legendre's rule on [0, 1], for her place among those who tie with her. */
const TIE_RULE = [
  [0.5 - Math.sqrt(0.15), 5 / 18],
  [0.5, 8 / 18],
  [0.5 + Math.sqrt(0.15), 5 / 18],
];

/** The supply of each crowd. Costs crowds² × items × levels. */
export function idealSupply(crowds: readonly Crowd[]): Supply[] {
  const size = crowds[0].mass.length;
  const supplies = crowds.map(() => ({ chances: new Float64Array(size), costs: new Float64Array(size) }));
  const [below, beaten] = [new Float64Array(crowds.length), new Float64Array(crowds.length)];
  for (let first = 0; first < size; first += LEVELS) {
    const outbid = new Float64Array(crowds.length);
    below.fill(1);
    crowds.forEach(({ mass }, crowd) => {
      for (let level = 1; level < LEVELS; level++) below[crowd] -= mass[first + level];
    });
    for (let entry = first + 1; entry < first + LEVELS; entry++) {
      for (let crowd = 0; crowd < crowds.length; crowd++) supplies[crowd].costs[entry] = outbid[crowd];
      for (const [place, weight] of TIE_RULE) {
        let [everyone, atStake] = [1, 0];
        for (let crowd = 0; crowd < crowds.length; crowd++) {
          const { bidders, mass, stake } = crowds[crowd];
          beaten[crowd] = Math.max(1e-6, below[crowd] + place * mass[entry]);
          everyone *= beaten[crowd] ** bidders;
          atStake += (bidders * stake[entry]) / beaten[crowd];
        }
        for (let crowd = 0; crowd < crowds.length; crowd++) {
          const chance = (weight * everyone) / beaten[crowd];
          const lost = chance * (atStake - crowds[crowd].stake[entry] / beaten[crowd]);
          supplies[crowd].chances[entry] += chance;
          supplies[crowd].costs[entry] += (1 - place) * lost;
          outbid[crowd] += lost;
        }
      }
      for (let crowd = 0; crowd < crowds.length; crowd++) below[crowd] += crowds[crowd].mass[entry];
    }
  }
  return supplies;
}
