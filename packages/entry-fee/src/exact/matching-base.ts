import type { Rows } from "@exactbic/distributions";
import { maxWeightMatching } from "@exactbic/entropy-regularized-matching";
import {
  type Allocation,
  type BaseAuction,
  type Bid,
  dot,
  type Menu,
  type Responses,
  surplusGap,
} from "./base-auction";
import type { BaseTerms } from "./terms";

interface Matched extends Allocation {
  /** For each item, the surplus that would be lost with one unit fewer. */
  readonly marginals: Float64Array;
}

/** Each type buys her `demand` best items at these prices, of those that she values at the price or more. */
function respondWithBest(
  prices: Float64Array,
  costs: readonly number[],
  demand: number,
  { items, values }: Rows,
  { utilities, profits }: Responses,
): void {
  const boughtBy = new Int32Array(items).fill(-1);
  for (let type = 0; type < utilities.length; type++) {
    utilities[type] = 0;
    profits[type] = 0;
    for (let bought = 0; bought < demand; bought++) {
      let best = -1;
      let most = -Number.MIN_VALUE;
      for (let item = 0; item < items; item++) {
        const gain = values[type * items + item] - prices[item];
        if (gain <= most || boughtBy[item] === type) continue;
        best = item;
        most = gain;
      }
      if (best < 0) break;
      boughtBy[best] = type;
      utilities[type] += most;
      profits[type] += prices[best] - costs[best];
    }
  }
}

/**
 * The base auction for bidders who want at most `demand` items: a max-weight matching of units to bidders. A matching
 * could give one bidder two units of an item, so it needs `demand` = 1 or a single unit of each item.
 */
export function matchingBase(terms: BaseTerms, demand: number): BaseAuction {
  const { units, costs, scorings } = terms;
  const items = units.length;

  /** `taken` has 1 for each item of which one unit is not on offer. */
  function match(bids: readonly Bid[], taken?: Float64Array): Matched {
    const bidders = bids.length;
    const [bundles, surplus, marginals] = [bidders * items, items, items].map((length) => new Float64Array(length));
    // One unit more than there are bidders is enough to show that an item is not scarce.
    const itemOf: number[] = [];
    for (let item = 0; item < items; item++) {
      for (let left = Math.min(units[item] - (taken?.[item] ?? 0), bidders + 1); left > 0; left--) itemOf.push(item);
    }
    if (bidders === 0 || itemOf.length === 0) return { bundles, surplus, marginals };

    const weights = new Float64Array(itemOf.length * bidders);
    bids.forEach(({ pool, values }, bidder) => {
      const { weight, reserves } = scorings[pool];
      itemOf.forEach((item, unit) => {
        weights[unit * bidders + bidder] = weight * (values[item] - reserves[item]);
      });
    });
    // The matching leaves no unit unsold on a tie, so a bid at the reserve wins: it adds no surplus, but pays.
    const { columnOf, prices } = maxWeightMatching({ weights, columns: bidders, capacity: demand });
    itemOf.forEach((item, unit) => {
      const winner = columnOf[unit];
      if (winner === null) return;
      const score = weights[unit * bidders + winner];
      bundles[winner * items + item] = 1;
      surplus[item] += score;
      // The matching's prices are the least that the bidders can keep, which leaves each unit its marginal surplus.
      marginals[item] = Math.max(0, score - prices[winner]);
    });
    return { bundles, surplus, marginals };
  }

  function menu(pool: number, rivals: readonly Bid[]): Menu {
    const { weight, reserves } = scorings[pool];
    const { surplus, marginals } = match(rivals);
    const prices = reserves.map((reserve, item) => reserve + marginals[item] / weight);
    // For several items these prices add up to less than a bundle's, which is close enough to choose a fee.
    const respond: Menu["respond"] = (types, responses) => respondWithBest(prices, costs, demand, types, responses);
    if (demand === 1) {
      return {
        surplus,
        respond,
        price: (bundle) => dot(bundle, prices),
        utility: (values) => prices.reduce((most, price, item) => Math.max(most, values[item] - price), 0),
      };
    }
    return {
      surplus,
      respond,
      price: (bundle) =>
        dot(bundle, reserves) + Math.max(0, surplusGap(surplus, match(rivals, bundle).surplus)) / weight,
      utility: (values) => Math.max(0, surplusGap(match([...rivals, { pool, values }]).surplus, surplus)) / weight,
    };
  }

  return { substitutes: true, allocate: (bids) => match(bids), menu };
}
