import { type Rows, rowAt, rowCount } from "@exactbic/distributions";
import type { Valuation } from "@exactbic/mechanisms";
import { type BaseAuction, type Bid, emptyResponses, type Menu } from "./base-auction";
import { bestFee, TypeTally } from "./fee";
import { Rings } from "./rings";
import { type EntryFeeTerms, poolSizes } from "./terms";

const PRICE_ROUNDING = 1e-12;

/** What one bidder faces. Her own bid has no part in it. */
export interface Entry {
  readonly fee: number;
  /** Her menu against the real rivals. */
  readonly menu: Menu;
  /** Her menu against each profile of her bag, of which the real one is a uniform member. */
  readonly bag: readonly Menu[];
}

/** The entry that a bidder of one distribution faces against these rivals. */
export type EntryRule = (pool: number, rivals: readonly Bid[]) => Entry;

export function freeEntry(base: BaseAuction): EntryRule {
  return (pool, rivals) => {
    const menu = base.menu(pool, rivals);
    return { fee: 0, menu, bag: [menu] };
  };
}

/** The bag is the real rivals alone, which makes the auction DSIC. */
export function entryOnRealRivals({ bidders }: EntryFeeTerms, base: BaseAuction): EntryRule {
  const responses = bidders.pools.map(({ types }) => emptyResponses(rowCount(types)));
  return (pool, rivals) => {
    const menu = base.menu(pool, rivals);
    menu.respond(bidders.pools[pool].types, responses[pool]);
    return { fee: bestFee(responses[pool]).fee, menu, bag: [menu] };
  };
}

/** A bound on what any of `types` would pay for any bundle. */
export function greatestValue(types: Rows, { lipschitz, value }: Valuation): number {
  const everything = new Float64Array(types.items).fill(1);
  let greatest = Number.MIN_VALUE;
  for (let row = 0; row < rowCount(types); row++) {
    const type = rowAt(types, row);
    greatest = Math.max(greatest, value(type, everything), lipschitz * type.reduce((sum, each) => sum + each));
  }
  return greatest;
}

/** The bag is the real rivals and profiles of reference rows, which makes the auction BIC. */
export function entryOnBags(
  { bidders, bagSize }: EntryFeeTerms,
  base: BaseAuction,
  valuation: Valuation,
  reference: readonly Rows[],
): EntryRule {
  /** The part of a bag that no real rival touches is summed once. */
  function prepare(pool: number) {
    const { types } = bidders.pools[pool];
    const rivalsFrom = poolSizes(bidders).map((size, other) => (other === pool ? size - 1 : size));
    const rings = new Rings(rivalsFrom, reference, bagSize);
    const menus = rings.profiles(rings.untouched, []).map((profile) => base.menu(pool, profile));
    const tally = new TypeTally(types, greatestValue(types, valuation));
    for (const menu of menus) tally.add(menu);
    return { rings, menus, tally };
  }
  const prepared: ReturnType<typeof prepare>[] = [];
  return (pool, rivals) => {
    prepared[pool] ??= prepare(pool);
    const { rings, menus, tally } = prepared[pool];
    const touched = rings.profiles(rings.touched, rivals).map((profile) => base.menu(pool, profile));
    const whole = tally.copy();
    for (const menu of touched) whole.add(menu);
    return { fee: whole.fee().fee, menu: touched[0], bag: [...touched, ...menus] };
  };
}

/**
 * What a bidder pays for the `bundle` that the base auction gives her, or nothing if she does not enter.
 *
 * U(b) is her mean utility over the bag. She enters if U(b) ≥ f, and then pays her base price plus the share f / U(b) of
 * her utility against the real rivals. Over the bag that share comes to f, and it never takes her above her bid.
 */
export function paymentOnEntry(
  { fee, menu, bag }: Entry,
  bid: Float64Array,
  bundle: Float64Array,
  valuation: Valuation,
): number | undefined {
  let share = 0;
  if (fee > 0) {
    // Sorted, so that not even the rounding of the sum depends on which member is real.
    const utilities = new Float64Array(bag.length);
    for (let member = 0; member < bag.length; member++) utilities[member] = bag[member].utility(bid);
    const expected = utilities.sort().reduce((sum, utility) => sum + utility) / bag.length;
    if (expected < fee) return undefined;
    share = fee * (menu.utility(bid) / expected);
  }
  const [price, worth] = [menu.price(bundle), valuation.value(bid, bundle)];
  // Only rounding can put her price above her bid. Beside a rival's huge bid that can be by much, and there is no sale.
  return price > worth * (1 + PRICE_ROUNDING) ? undefined : Math.min(price + share, worth);
}
