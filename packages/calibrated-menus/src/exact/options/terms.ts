import { InputError } from "@exactbic/distributions";
import { requireWholeNumber } from "@exactbic/distributions/internal";
import type { Pools, Shape } from "@exactbic/mechanisms";
import type { Menu } from "./menu";

/** The public terms of a calibrated auction: plain data, fixed before any reference row is read. */
export interface CalibratedTerms {
  readonly items: number;
  /** For each bidder. */
  readonly menus: readonly Menu[];
  /** For each bidder, the index of the pool of reference rows that follow her distribution. */
  readonly poolOf: readonly number[];
  /** For each bidder, T: the reference profiles in her bag. Each takes one row for each of her rivals. */
  readonly bagSizes: readonly number[];
}

/** All that a calibrated auction keeps of its reference rows. */
export interface CalibratedSecret {
  /** For each bidder, `[option, item]`: her wins with the option's surrogate, summed over her reference profiles. */
  readonly wins: readonly Float64Array[];
}

/** A real run stays far from overflow while prices and temperatures are below this. */
const LARGEST_PRICE = 1e305;

function allWithin(values: Float64Array, length: number, least: number, most: number): boolean {
  return values?.length === length && values.every((value) => value >= least && value <= most);
}

function faultOf({ promises, prices, surrogates, outsideBid, temperature }: Menu, items: number): string | undefined {
  const options = prices?.length;
  if (!options || !allWithin(prices, options, -LARGEST_PRICE, LARGEST_PRICE)) return "one or more finite prices";
  if (!allWithin(promises, options * items, 0, 1)) return "a promise from 0 to 1 for each option and item";
  if (!allWithin(surrogates, options * items, 0, Number.MAX_VALUE)) {
    return "a finite surrogate bid, zero or more, for each option and item";
  }
  if (!allWithin(outsideBid, items, 0, Number.MAX_VALUE)) return "a finite outside bid, zero or more, for each item";
  return temperature > 0 && temperature <= LARGEST_PRICE ? undefined : "a positive, finite temperature";
}

/** Refuses terms that break an invariant, or that are for another shape of auction than `base`. */
export function requireTerms({ items, menus, poolOf, bagSizes }: CalibratedTerms, base: Shape): void {
  if (menus.length !== base.bidders || items !== base.items) {
    throw new InputError(
      `The menus are for ${menus.length} bidders and ${items} items, and the base auction has ${base.bidders} and ` +
        `${base.items}. Use the base auction that the menus were made for.`,
    );
  }
  if (poolOf.length !== menus.length || bagSizes.length !== menus.length) {
    throw new InputError(`The terms need a pool and a bag size for each of their ${menus.length} bidders.`);
  }
  menus.forEach((menu, bidder) => {
    requireWholeNumber(`The bag size of bidder ${bidder + 1}`, bagSizes[bidder], 0);
    requireWholeNumber(`The pool of bidder ${bidder + 1}`, poolOf[bidder], 0);
    if (poolOf[bidder] >= menus.length) throw new InputError("Number the pools from 0, with no more than bidders.");
    const fault = faultOf(menu, items);
    if (fault) throw new InputError(`The menu of bidder ${bidder + 1} needs ${fault}.`);
  });
}

/** Refuses a secret that no reference rows could have given under these terms. */
export function requireSecret({ menus, bagSizes }: CalibratedTerms, { wins }: CalibratedSecret): void {
  const fits = (menu: Menu, bidder: number): boolean =>
    allWithin(wins[bidder], menu.promises.length, 0, bagSizes[bidder] * (1 + 1e-9));
  if (wins?.length !== menus.length || !menus.every(fits)) {
    throw new InputError("The secret part does not fit the menus. Seal the auction again, or prepare it anew.");
  }
}

/** How many of a bidder's rivals are in `pool`: the rows that one of her reference profiles takes from it. */
export function rivalsIn(poolOf: readonly number[], bidder: number, pool: number): number {
  return poolOf.filter((other, rival) => rival !== bidder && other === pool).length;
}

/** For each bidder, the most reference profiles that these counts of rows can fill, up to `most`. */
export function fullBagSizes({ pools, poolOf }: Pools<number>, most: number): number[] {
  return poolOf.map((_, bidder) => {
    const filled = poolOf.toSpliced(bidder, 1).map((pool) => pools[pool] / rivalsIn(poolOf, bidder, pool));
    return Math.floor(Math.min(most, ...filled));
  });
}

/** The rows that the bags take from each pool. The bags of different bidders may share rows. */
export function referenceRowsOf({ poolOf, bagSizes }: CalibratedTerms): Pools<number> {
  const needed = (pool: number): number =>
    Math.max(...bagSizes.map((size, bidder) => size * rivalsIn(poolOf, bidder, pool)));
  return { poolOf, pools: Array.from({ length: Math.max(...poolOf) + 1 }, (_, pool) => needed(pool)) };
}
