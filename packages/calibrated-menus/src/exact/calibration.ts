import type { Random } from "@exactbic/distributions";

/**
 * Calibration turns estimated chances into exact ones. A menu makes *promises* x̃: chances to win an item. A bidder's
 * *bag* holds her real rivals and reference rows that are exchangeable with them, and the chance a that is *available*
 * for a promise is the base auction's, averaged over the bag.
 *
 * Given the bag, the real rivals are a uniform member of it, so she wins with chance exactly a. Keeping what she
 * wins with chance ρ·x̃/a then delivers exactly ρ·x̃, for every promise at once.
 */

/**
 * ρ, the greatest factor by which all promises can be kept: the least of available ÷ promise. It may exceed 1, and
 * is 1 where nothing is promised. Pass the *whole* menu, or else her choice would move her own terms.
 */
export function commonScale(promises: ArrayLike<number>, available: ArrayLike<number>): number {
  let scale = Infinity;
  for (let index = 0; index < promises.length; index++) {
    if (promises[index] > 0) scale = Math.min(scale, available[index] / promises[index]);
  }
  return scale < Infinity ? scale : 1;
}

/** The chance to keep an item that was won: ρ·x̃/a, with 0/0 = 0. It is at most 1 by the choice of ρ. */
export function keepChance(scale: number, promise: number, available: number): number {
  return promise > 0 && available > 0 ? Math.min(1, (scale * promise) / available) : 0;
}

/**
 * Turns the items that she `won` (1 or 0 each) into those that she keeps, in place. `promises` and `available` have
 * an entry for each item, and belong to what was submitted for her.
 */
export function keepItems(
  won: Float64Array,
  scale: number,
  promises: ArrayLike<number>,
  available: ArrayLike<number>,
  random: Random,
): void {
  for (let item = 0; item < won.length; item++) {
    if (won[item] > 0 && !random.coin(keepChance(scale, promises[item], available[item]))) won[item] = 0;
  }
}
