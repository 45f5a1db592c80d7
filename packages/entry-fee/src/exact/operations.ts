import { rowCount } from "@exactbic/distributions";
import type { Valuation } from "@exactbic/mechanisms";
import { solverFor } from "./base-for";
import { enumeratedPairs } from "./enumerated-base";
import { type EntryFeeTerms, MOST_BIDDERS_WITH_WINNER_COST } from "./terms";

/** Creating a menu's arrays and closures takes about as long as this many multiply-adds. */
const MENU_OVERHEAD = 400;

/** Rough counts of multiply-adds. They size the work of fitting and auditing, and never change an outcome. */
export interface MenuOperations {
  /** Making one bidder's menu against one profile. */
  readonly menu: number;
  /** One type's response to it. */
  readonly response: number;
  /** One bid's exact utility from it. */
  readonly utility: number;
}

interface MenuSize {
  readonly bidders: number;
  readonly units: readonly number[];
  readonly winnerCost: boolean;
}

export function menuOperations({ bidders, units, winnerCost }: MenuSize, valuation: Valuation): MenuOperations {
  const solver = solverFor(valuation, units);
  const items = units.length;
  const groups = winnerCost && bidders <= MOST_BIDDERS_WITH_WINNER_COST ? 2 ** (bidders - 1) : 1;
  const total = (solve: number, response: number, utility = response): MenuOperations => {
    const kept = solver.kind === "enumeration" ? groups : groups ** 0.75;
    return { menu: groups * (MENU_OVERHEAD + solve), response: kept * (response + 2), utility: kept * utility };
  };
  if (solver.kind === "matching") {
    const solve = 4000 + 20 * bidders * units.reduce((sum, count) => sum + Math.min(count, bidders), 0);
    return total(solve, solver.demand * items, solver.demand === 1 ? 4 * items : solve);
  }
  return solver.kind === "additive"
    ? total(3 * bidders * items, items / 4, 2 * items)
    : total(2 * bidders * enumeratedPairs(units), 2 ** items + 20);
}

/** The work of one auction, and of the part of one bidder's bag that is summed once. */
export function auctionOperations(
  size: MenuSize & { readonly types: number; readonly bagSize: number },
  valuation: Valuation,
): { auction: number; opening: number } {
  const { bidders, units, types, bagSize } = size;
  const { menu, response, utility } = menuOperations(size, valuation);
  const profile = menu + types * response;
  const winners = Math.min(
    bidders,
    units.reduce((sum, each) => sum + each),
  );
  const touched = Math.min(bagSize, Math.max(1, 2 * bidders - 3));
  return {
    auction: menu + winners * (touched * profile + bagSize * utility + 6 * types),
    opening: (bagSize - touched) * profile,
  };
}

export function operationsOf(terms: EntryFeeTerms, valuation: Valuation): { auction: number; opening: number } {
  const { units, bidders, winnerCost, chargesFee, bagSize } = terms;
  const types = chargesFee ? Math.max(...bidders.pools.map((own) => rowCount(own.types))) : 0;
  const size = { bidders: bidders.poolOf.length, units, winnerCost: winnerCost > 0, types, bagSize };
  const { auction, opening } = auctionOperations(size, valuation);
  return { auction, opening: bidders.pools.length * opening };
}
