import { InputError, type Rows, rowCount } from "@exactbic/distributions";
import { requireValues, requireWholeNumber } from "@exactbic/distributions/internal";
import type { Pools } from "@exactbic/mechanisms";

/** What the seller has to sell. */
export interface Supply {
  /** Identical units of each item, of which a bidder wants at most one. */
  readonly units: readonly number[];
  /** What a unit of each item costs the seller. */
  readonly costs: readonly number[];
}

/** How the base auction counts the bidders of one distribution. */
export interface Scoring {
  /** Multiplies her surplus over the reserves. */
  readonly weight: number;
  /** For each item. None is below the item's cost. */
  readonly reserves: Float64Array;
}

/** The parameters of the base auction. */
export interface BaseTerms extends Supply {
  readonly scorings: readonly Scoring[];
  /** What it subtracts from the surplus of an allocation for each bidder who wins something. */
  readonly winnerCost: number;
}

/** The terms for the bidders of one distribution. */
export interface PoolTerms extends Scoring {
  /** Values like hers. Her fee is the one that would earn most from bidders of these types. */
  readonly types: Rows;
}

/** An entry-fee auction as plain data. It is exactly truthful for any terms that `requireSound` accepts. */
export interface EntryFeeTerms extends Supply {
  readonly bidders: Pools<PoolTerms>;
  /** What the base auction subtracts from the surplus of an allocation for each bidder who wins something. */
  readonly winnerCost: number;
  /** Without a fee, it is the base auction alone. */
  readonly chargesFee: boolean;
  /** The profiles of rivals in a bidder's bag. With 1 it holds the real rivals alone, and the auction is DSIC. */
  readonly bagSize: number;
}

/** With more bidders than this, winners cost nothing, since finding the best set of winners is NP-hard. */
export const MOST_BIDDERS_WITH_WINNER_COST = 8;
/** Sums over a bag are exact up to this size; see `TypeTally`. */
export const LARGEST_BAG = 1024;
/** Weights stay within this factor of 1, so that weighted bids neither overflow nor vanish. */
export const WEIGHT_RANGE = 100;

export function baseTermsOf({ units, costs, bidders, winnerCost }: EntryFeeTerms): BaseTerms {
  return { units, costs, scorings: bidders.pools, winnerCost };
}

/** How many bidders each distribution has. */
export function poolSizes({ pools, poolOf }: Pools<unknown>): number[] {
  return pools.map((_, pool) => poolOf.filter((each) => each === pool).length);
}

const isAmount = (amount: number): boolean => Number.isFinite(amount) && amount >= 0;

/** Refuses units and costs that are not one for each item, or are out of range. */
export function requireSupply({ units, costs }: Supply, items: number): void {
  if (units.length !== items || costs.length !== items) {
    throw new InputError(`There are ${units.length} counts of units and ${costs.length} costs. Give ${items} of each.`);
  }
  units.forEach((count, item) => {
    requireWholeNumber(`The number of units of item ${item + 1}`, count);
    if (!isAmount(costs[item])) {
      throw new InputError(
        `The cost of item ${item + 1} must be a finite number, zero or more, but is ${costs[item]}.`,
      );
    }
  });
}

export function requireSound(terms: EntryFeeTerms): void {
  const { costs, bidders, winnerCost, bagSize } = terms;
  const items = costs.length;
  requireWholeNumber("The number of items", items);
  requireWholeNumber("The number of bidders", bidders.poolOf.length);
  requireWholeNumber("The size of the bag", bagSize);
  requireSupply(terms, items);
  if (bagSize > LARGEST_BAG) throw new InputError(`A bag of ${bagSize} is too large. Give at most ${LARGEST_BAG}.`);
  if (!isAmount(winnerCost)) throw new InputError("The cost for each winner must be a finite number, zero or more.");
  for (const { weight, reserves, types } of bidders.pools) {
    if (!(weight >= 1 / WEIGHT_RANGE && weight <= WEIGHT_RANGE)) {
      throw new InputError(`A weight must be from ${1 / WEIGHT_RANGE} to ${WEIGHT_RANGE}, but is ${weight}.`);
    }
    if (reserves.length !== items || !reserves.every((reserve, item) => isAmount(reserve - costs[item]))) {
      throw new InputError("Each item needs a finite reserve that is not below its cost.");
    }
    if (types.items !== items || rowCount(types) === 0) {
      throw new InputError("The fee needs at least one type, with a value for each item.");
    }
    requireValues("The types that set the fee", types);
  }
}
