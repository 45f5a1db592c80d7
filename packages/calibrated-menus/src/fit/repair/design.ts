import { pickRows, rowAt } from "@exactbic/distributions";
import { type Control, checkpoint, type Pools } from "@exactbic/mechanisms";
import { accumulateDownwards } from "../../exact/plans/bags";
import { LevelCompetition } from "../shared/level-competition";
import { scheduleAt } from "../shared/schedule";
import { REPAIR_DEFAULTS } from "./defaults";
import { DesignOptimizer, levelOf, readLevel } from "./design-optimizer";
import type { RepairSizes } from "./sizes";
import type { SyntheticTypes } from "./synthetic-types";

const { levels: LEVELS, schedule, samePromise, leastShare, rounding, margin } = REPAIR_DEFAULTS.design;

/** A menu that would earn well in the level auction. Tables are `[option, item]`. */
export interface Design {
  /** The demand for each option. The rest stays out. */
  readonly shares: Float64Array;
  readonly promises: Float64Array;
  readonly prices: Float64Array;
  /** The most to promise, whatever the surrogate wins: less than 1 where selling more would lose revenue. */
  readonly ceilings: Float64Array;
  /** The revenue from a unit of promise, for each unit of demand. */
  readonly virtualValues: Float64Array;
  /** The rank that its bid should have: from 0 to 1 among all the bids that compete, and down to −1 for abstaining. */
  readonly ranks: Float64Array;
}

/** Discounts a chance by a bag's noise, which weighs most on small chances, so that the design relies less on those. */
function lessNoise(chance: number, bagSize: number): number {
  return chance && chance / (1 + margin * Math.sqrt(Math.max(0, 1 - chance) / (chance * (bagSize + 1))));
}

/** `[item, level − 1]`: each level's virtual value, averaged over its neighbours and made to rise with the level. */
function virtualValuesOf({ mass, marginal }: DesignOptimizer): Float64Array {
  const values = new Float64Array(mass.length);
  for (let cell = 0; cell < values.length; cell++) {
    const level = cell % LEVELS;
    let [revenue, share] = [0, 1e-3];
    for (let offset = Math.max(-2, -level); offset <= 2 && level + offset < LEVELS; offset++) {
      revenue += (3 - Math.abs(offset)) * marginal[cell + offset];
      share += (3 - Math.abs(offset)) * mass[cell + offset];
    }
    values[cell] = Math.max(level > 0 ? values[cell - 1] : 0, revenue / share);
  }
  return values;
}

/** `[item, level − 1]`: the share of all competing bids that lie below the level, counting half of those at it. */
function ranksOf(optimizers: readonly DesignOptimizer[], bidders: readonly number[]): Float64Array {
  const bids = optimizers[0].mass.map((_, cell) =>
    optimizers.reduce((sum, { mass }, pool) => sum + bidders[pool] * mass[cell], 0),
  );
  const reach = accumulateDownwards(bids.slice(), LEVELS);
  return reach.map((above, cell) => 1 - (above - bids[cell] / 2) / (reach[cell - (cell % LEVELS)] + 1e-9));
}

/** The options worth keeping, and their shares with those of their near duplicates. */
function distinctOptions({ menu: { shares, promises } }: DesignOptimizer, items: number): Map<number, number> {
  const of = (option: number): Float64Array => rowAt({ items, values: promises }, option);
  const kept = new Map<number, number>();
  for (const option of Array.from(shares.keys()).sort((a, b) => shares[b] - shares[a])) {
    const isClose = (other: number) =>
      of(option).every((x, item) => Math.abs(x - promises[other * items + item]) < samePromise);
    const same = [...kept.keys()].find(isClose) ?? option;
    if (same === option && kept.size > 0 && shares[option] * shares.length < leastShare) continue;
    kept.set(same, (kept.get(same) ?? 1e-9) + shares[option]);
  }
  return kept;
}

/**
 * Rounds heights that are within a level of each other to one height. With few options each is an atom of demand, and
 * such heights stand for a tie, which a real auction gives to equal bids alone.
 */
function tieHeights(optimizers: readonly DesignOptimizer[], items: number): void {
  for (let item = 0; item < items; item++) {
    const bids = optimizers.flatMap(({ heights }) =>
      Array.from({ length: heights.length / items }, (_, option) => ({ heights, entry: option * items + item })),
    );
    bids.sort((a, b) => b.heights[b.entry] - a.heights[a.entry]);
    let leader = bids[0].heights[bids[0].entry];
    for (const { heights, entry } of bids) {
      const level = levelOf(heights[entry]);
      if (level < 1 - rounding || levelOf(leader) - level > 1) leader = heights[entry];
      heights[entry] = leader;
    }
  }
}

function designOf(optimizer: DesignOptimizer, ranks: Float64Array, items: number): Design {
  const kept = distinctOptions(optimizer, items);
  const pick = (values: Float64Array, width = items): Float64Array =>
    pickRows({ items: width, values }, [...kept.keys()]).values;
  const promises = pick(optimizer.menu.promises);
  const levels = pick(optimizer.heights).map((height) => (levelOf(height) < rounding ? 0 : levelOf(height)));
  const read = (table: Float64Array, abstaining: number): Float64Array =>
    levels.map((level, entry) => readLevel(table, entry % items, level, abstaining));
  return {
    shares: Float64Array.from(kept.values()),
    promises,
    prices: pick(optimizer.menu.prices, 1),
    ceilings: levels.map((level, entry) => (level > 1 - rounding ? 1 : level && promises[entry])),
    virtualValues: read(virtualValuesOf(optimizer), 0),
    ranks: read(ranks, -1),
  };
}

/**
 * Tunes a menu for each pool, all at once: the most revenue from promises that the level auction can keep at the demand
 * that they cause. It makes no query, and costs steps × batch × options × items for each pool.
 */
export async function designMenus(
  { pools, poolOf }: Pools<SyntheticTypes>,
  { options, steps, batch, bagSize }: RepairSizes["design"],
  control: Control,
): Promise<Design[]> {
  const competition = new LevelCompetition(poolOf, LEVELS);
  const optimizers = pools.map((types) => new DesignOptimizer(types, options, batch));
  const marginal = optimizers.map((optimizer) => optimizer.marginal);
  const [chances, shadowPrices] = [0, 1].map(() => marginal.map((table) => table.slice()));
  for (let step = 0; step < steps; step++) {
    const reach = optimizers.map(({ mass }) => accumulateDownwards(mass.slice(), LEVELS));
    competition.winChances(reach, chances);
    competition.shadowPrices(reach, marginal, shadowPrices);
    optimizers.forEach((optimizer, pool) => {
      const safe = chances[pool].map((chance) => lessNoise(chance, bagSize));
      if (step === 0) optimizer.start(safe);
      optimizer.step(safe, shadowPrices[pool], scheduleAt(schedule, step, steps));
    });
    await checkpoint(control, "Tuning the menus", step + 1, steps);
  }
  // A menu starts with fewer options than it may have only if there are no more distinct types.
  if (optimizers.every(({ menu }) => menu.prices.length < options)) tieHeights(optimizers, pools[0].items);
  const ranks = ranksOf(optimizers, competition.bidders);
  return optimizers.map((optimizer) => designOf(optimizer, ranks, pools[0].items));
}
