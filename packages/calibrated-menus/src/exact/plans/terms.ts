import { InputError } from "@exactbic/distributions";
import type { Pools } from "@exactbic/mechanisms";

/** An entry fee and, for each item, the bids at which a bidder moves up a level. */
export interface Plan {
  readonly fee: number;
  /** `[item, level − 1]`: the least bid that reaches the level. A bid below an item's first cut abstains. */
  readonly cuts: Float64Array;
}

/** What one distribution's bidders are offered. A menu with no plan sells them nothing. */
export interface PlanMenu {
  /** x̃, `[item, level − 1]`: the chance to win that the level promises, under every plan. */
  readonly promises: Float64Array;
  readonly plans: readonly Plan[];
}

/** The public terms of a plan auction, as plain data and in the user's units. */
export interface PlanTerms {
  readonly items: number;
  /** The levels of each item, not counting level 0, which abstains. All menus bid on this one ladder. */
  readonly levels: number;
  readonly menus: Pools<PlanMenu>;
  /** For each pool, the reference rows in one bag. */
  readonly bagRows: readonly number[];
}

export type Ladder = Pick<PlanTerms, "items" | "levels">;

/** A level is stored in a byte. */
export const MOST_LEVELS = 255;

function isWhole(value: number, least: number): boolean {
  return Number.isSafeInteger(value) && value >= least;
}

/** Whether each item's entries are from 0 to `most` and never decrease with the level. */
function ascends({ items, levels }: Ladder, entries: Float64Array, most: number): boolean {
  return (
    entries.length === items * levels &&
    entries.every((entry, cell) => entry <= most && entry >= (cell % levels === 0 ? 0 : entries[cell - 1]))
  );
}

function flawOfMenu(ladder: Ladder, { promises, plans }: PlanMenu): string | undefined {
  if (!ascends(ladder, promises, 1))
    return "promises must be chances, one for each item and level, that never decrease";
  if (!plans.every(({ fee }) => fee >= 0 && fee < Infinity)) return "a fee must be a finite number, zero or more";
  if (!plans.every(({ cuts }) => ascends(ladder, cuts, Number.MAX_VALUE))) {
    return "cuts must be finite bids, one for each item and level, that never decrease";
  }
  return undefined;
}

function flawOf(terms: PlanTerms): string | undefined {
  const { items, levels, menus, bagRows } = terms;
  if (!isWhole(items, 1)) return "there must be at least one item";
  if (!isWhole(levels, 1) || levels > MOST_LEVELS) return `there must be from 1 to ${MOST_LEVELS} levels`;
  if (menus.poolOf.length === 0 || !menus.poolOf.every((pool) => menus.pools[pool])) return "each bidder needs a menu";
  if (!menus.pools.every((_, pool) => menus.poolOf.includes(pool))) return "each menu needs a bidder";
  if (bagRows.length !== menus.pools.length || !bagRows.every((rows) => isWhole(rows, 0))) {
    return "each menu needs a whole number of reference rows for a bag";
  }
  return menus.pools.map((menu) => flawOfMenu(terms, menu)).find(Boolean);
}

/** Refuses terms under which a level's price would not make it the best choice of the bids that reach it. */
export function requireSoundTerms(terms: PlanTerms): void {
  const flaw = flawOf(terms);
  if (flaw) throw new InputError(`The plan menu is not sound: ${flaw}.`);
}
