import type { Rows } from "@exactbic/distributions";

/** One bidder's bid for each item, with the index of her distribution. */
export interface Bid {
  readonly pool: number;
  readonly values: Float64Array;
}

/** A higher bid counts as this much, so that weighted sums of bids stay finite. */
const LARGEST_BID = 1e298;

export function bidFrom(pool: number, values: Float64Array): Bid {
  return { pool, values: values.map((value) => Math.min(value, LARGEST_BID)) };
}

export interface Allocation {
  /** `[bidder, item]`: 1 where she wins a unit. */
  readonly bundles: Float64Array;
  /**
   * The winners' weighted surplus over the reserves, in parts, by item where that is possible. Two allocations are
   * compared part by part, so that rounding from a huge bid on one item does not reach the others.
   */
  readonly surplus: Float64Array;
}

/** What each of some types would get from a menu. */
export interface Responses {
  readonly utilities: Float64Array;
  /** Her price, less the seller's costs of what she buys. */
  readonly profits: Float64Array;
}

/** The prices at which the base auction sells each bundle to one bidder. They depend on her rivals' bids alone. */
export interface Menu {
  /** That of the rivals' best allocation without her. */
  readonly surplus: Float64Array;
  /** The price of a bundle that is not empty. */
  price(bundle: Float64Array): number;
  /** u(b; r): what her best bundle is worth to a bidder with these values, less its price. At least 0. */
  utility(values: Float64Array): number;
  /** Fills in the responses of `types`. They only choose the fee, so they may be approximate. */
  respond(types: Rows, responses: Responses): void;
}

/**
 * VCG with reserves and weights. It chooses the allocation that maximises
 *
 *     Σ over bidders of weight × (her value − the reserves of her items),
 *
 * and each bidder's part of that allocation is a best bundle on her menu. That makes it DSIC.
 */
export interface BaseAuction {
  /** Whether a rival adds less to the surplus when there is less to allocate, as with gross substitutes. */
  readonly substitutes: boolean;
  /** Ties are broken by the order of `bids`. */
  allocate(bids: readonly Bid[]): Allocation;
  menu(pool: number, rivals: readonly Bid[]): Menu;
}

export function emptyResponses(types: number): Responses {
  return { utilities: new Float64Array(types), profits: new Float64Array(types) };
}

/** How much more surplus the first allocation has than the second. */
export function surplusGap(first: Float64Array, second: Float64Array): number {
  let gap = 0;
  for (let part = 0; part < first.length; part++) gap += first[part] - second[part];
  return gap;
}

export function dot(first: ArrayLike<number>, second: ArrayLike<number>): number {
  let sum = 0;
  for (let index = 0; index < first.length; index++) sum += first[index] * second[index];
  return sum;
}
