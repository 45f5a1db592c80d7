import { pickRows } from "@exactbic/distributions";
import { type Control, checkpoint, mapPools, type Pools } from "@exactbic/mechanisms";
import { HeightTuner } from "./height-tuner";
import { type Crowd, idealSupply, LEVELS, levelOf, readLevel, type Supply } from "./ideal-auction";
import { strides } from "./price-tuner";
import type { Types } from "./training-types";

/** A menu that would earn well in the ideal auction. Tables are `[option, item]`. */
export interface Design {
  /** The demand for each option. The rest stays out. */
  readonly shares: Float64Array;
  readonly promises: Float64Array;
  readonly prices: Float64Array;
  /** The most to promise, whatever the surrogate wins: less than 1 where selling more would lose revenue. */
  readonly ceilings: Float64Array;
  /** Virtual values: the revenue from a unit of promise, for each unit of demand. */
  readonly worths: Float64Array;
  /** Where its bid should stand: from 0 to 1 among all the bids that compete, and down to −1 for abstaining. */
  readonly standings: Float64Array;
}

export interface Effort {
  readonly options: number;
  readonly steps: number;
  /** Types in one step. */
  readonly batch: number;
  /** The size of the smallest bag. */
  readonly bagSize: number;
}

/** The first and the last δ of the tuning, in spreads. */
const [HOT, COLD] = [0.01, 0.0015];

/** Standard errors of a bag that margins and calibration will take from a chance, roughly. */
const NOISE_ALLOWED = 2;

/** An option with less than this part of an even share is dropped. */
const LEAST_SHARE = 0.03;

/** Options whose promises all differ by less than this are merged. */
const SAME_PROMISE = 0.01;

/** A level below this abstains. */
const LEAST_LEVEL = 0.1;

/** Discounts each chance by a bag's noise, which weighs most on small chances, so that the design relies less on those. */
function lessNoise({ chances, costs }: Supply, bagSize: number): Supply {
  const relativeError = (chance: number): number => Math.sqrt(Math.max(0, 1 - chance) / (chance * (bagSize + 1)));
  return { costs, chances: chances.map((chance) => chance && chance / (1 + NOISE_ALLOWED * relativeError(chance))) };
}

/** `[item, level]`: stake ÷ mass over neighbouring levels, made to rise with the level. */
function virtualValues({ mass, stake }: Crowd): Float64Array {
  const values = new Float64Array(mass.length);
  for (let first = 0; first < mass.length; first += LEVELS) {
    for (let level = 1; level < LEVELS; level++) {
      let [staked, massed] = [0, 1e-3];
      for (let near = Math.max(1, level - 2); near <= Math.min(LEVELS - 1, level + 2); near++) {
        const weight = 3 - Math.abs(near - level);
        staked += weight * stake[first + near];
        massed += weight * mass[first + near];
      }
      values[first + level] = Math.max(values[first + level - 1], staked / massed);
    }
  }
  return values;
}

/** `[item, level]`: the share of all competing bids that lie below the level, and −1 for level 0. */
function levelStandings(crowds: readonly Crowd[]): Float64Array {
  const standings = new Float64Array(crowds[0].mass.length).fill(-1);
  for (let first = 0; first < standings.length; first += LEVELS) {
    let total = 1e-9;
    for (let entry = first + 1; entry < first + LEVELS; entry++) {
      const here = crowds.reduce((sum, { bidders, mass }) => sum + bidders * mass[entry], 0);
      standings[entry] = total + here / 2;
      total += here;
    }
    for (let entry = first + 1; entry < first + LEVELS; entry++) standings[entry] /= total;
  }
  return standings;
}

/** The options worth keeping, and their shares with those of their near duplicates. */
function distinctOptions({ menu: { shares, promises } }: HeightTuner, items: number): Map<number, number> {
  const same = (a: number, b: number): boolean =>
    promises
      .subarray(a * items, (a + 1) * items)
      .every((x, item) => Math.abs(x - promises[b * items + item]) < SAME_PROMISE);
  const kept = new Map<number, number>();
  for (const option of Array.from(shares.keys()).sort((a, b) => shares[b] - shares[a])) {
    const twin = [...kept.keys()].find((other) => same(option, other)) ?? option;
    if (twin === option && kept.size > 0 && shares[option] * shares.length < LEAST_SHARE) continue;
    kept.set(twin, (kept.get(twin) ?? 1e-9) + shares[option]);
  }
  return kept;
}

/**
 * Rounds heights that share a level, or straddle one, to one height. With few options each is an atom of demand, and
 * such heights stand for a tie, which a real auction gives to equal bids alone.
 */
function tieHeights(tuners: readonly HeightTuner[], items: number): void {
  for (let item = 0; item < items; item++) {
    const bids = tuners.flatMap(({ heights }) =>
      Array.from({ length: heights.length / items }, (_, option) => ({ heights, entry: option * items + item })),
    );
    bids.sort((a, b) => b.heights[b.entry] - a.heights[a.entry]);
    let leader = bids[0].heights[bids[0].entry];
    for (const { heights, entry } of bids) {
      const level = levelOf(heights[entry]);
      if (level < 1 - LEAST_LEVEL || levelOf(leader) - level > 1) leader = heights[entry];
      heights[entry] = leader;
    }
  }
}

function designOf(tuner: HeightTuner, standings: Float64Array, items: number): Design {
  const kept = distinctOptions(tuner, items);
  const pick = (values: Float64Array, width = items): Float64Array =>
    pickRows({ items: width, values }, [...kept.keys()]).values;
  const levels = pick(tuner.heights).map((height) => (levelOf(height) < LEAST_LEVEL ? 0 : levelOf(height)));
  const read = (table: Float64Array): Float64Array =>
    levels.map((level, entry) => readLevel(table, entry % items, level));
  return {
    shares: Float64Array.from(kept.values()),
    promises: pick(tuner.menu.promises),
    prices: pick(tuner.menu.prices, 1),
    ceilings: pick(tuner.menu.promises).map((promise, entry) =>
      levels[entry] > 1 - LEAST_LEVEL ? 1 : levels[entry] && promise,
    ),
    worths: read(virtualValues(tuner)),
    standings: read(standings),
  };
}

/**
 * Tunes a menu for each distribution, all at once: the most revenue from promises that the ideal auction can keep
 * at the demand that they cause. It makes no query, and costs steps × batch × options × items for each distribution.
 */
export async function designMenus(types: Pools<Types>, effort: Effort, control: Control): Promise<Pools<Design>> {
  const { options, steps, batch, bagSize } = effort;
  const biddersIn = (pool: number): number => types.poolOf.filter((other) => other === pool).length;
  const tuners = types.pools.map((pool, index) => new HeightTuner(pool, biddersIn(index), options));
  const supplies = (): Supply[] => idealSupply(tuners).map((supply) => lessNoise(supply, bagSize));
  for (const [pool, supply] of supplies().entries()) tuners[pool].start(supply);
  for (const [step, stride] of strides(steps, batch, HOT, COLD).entries()) {
    for (const [pool, supply] of supplies().entries()) tuners[pool].step(supply, stride);
    await checkpoint(control, "Tuning the menus", step + 1, steps);
  }
  if (tuners.every(({ menu }) => menu.prices.length < options)) tieHeights(tuners, types.pools[0].items);
  const standings = levelStandings(tuners);
  return mapPools(types, ({ items }, pool) => designOf(tuners[pool], standings, items));
}
