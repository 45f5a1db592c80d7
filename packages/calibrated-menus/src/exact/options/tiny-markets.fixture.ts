import { type FiniteDistribution, finiteDistribution, rowsFrom } from "@exactbic/distributions";
import {
  blackBox,
  emptyOutcomes,
  type FreshRows,
  firstPrice,
  type Mechanism,
  type Outcomes,
} from "@exactbic/mechanisms";
import type { Menu } from "./menu";
import type { CalibratedTerms } from "./terms";

/** A calibrated auction small enough to walk every branch of. Its promises are made up, not estimated. */
export interface TinyMarket {
  readonly base: Mechanism;
  readonly terms: CalibratedTerms;
  /** For each bidder. */
  readonly types: readonly FiniteDistribution[];
  readonly fresh: FreshRows;
  /** Reports to try beside the types. */
  readonly reports: readonly number[][];
}

export type Option = readonly [promises: number[], price: number, surrogate: number[]];

export function menuOf(temperature: number, ...options: Option[]): Menu {
  return {
    promises: Float64Array.from(options.flatMap(([promises]) => promises)),
    prices: Float64Array.from(options, ([, price]) => price),
    surrogates: Float64Array.from(options.flatMap(([, , surrogate]) => surrogate)),
    outsideBid: new Float64Array(options[0][0].length),
    temperature,
  };
}

function market(
  base: Mechanism,
  menus: Menu[],
  pools: FiniteDistribution[],
  poolOf: number[],
  reports: number[][],
): TinyMarket {
  return {
    base,
    terms: { items: base.items, menus, poolOf, bagSizes: poolOf.map(() => 1) },
    types: poolOf.map((pool) => pools[pool]),
    fresh: (pool, count, random) => pools[pool].sample(count, random),
    reports,
  };
}

/** One item, for sampling only. It goes to the first of the highest bids, and if there are several, by a coin. */
function coinAuction(bidders: number): Mechanism {
  return blackBox({
    bidders,
    items: 1,
    sample(bids, random): Outcomes {
      const outcomes = emptyOutcomes({ bidders, items: 1 }, bids.length / bidders);
      for (let start = 0; start < bids.length; start += bidders) {
        const profile = bids.subarray(start, start + bidders);
        const top = Math.max(...profile);
        const tied = profile.indexOf(top) !== profile.lastIndexOf(top);
        outcomes.allocation[
          start + (tied && top > 0 && random.coin(0.4) ? profile.lastIndexOf(top) : profile.indexOf(top))
        ] = 1;
      }
      return outcomes;
    },
  });
}

const twoValues = finiteDistribution(rowsFrom([[0.3], [1]]), [0.4, 0.6]);
const mixing = menuOf(0.05, [[0.4], 0.15, [1]], [[0.8], 0.45, [2]]);
const sharp = menuOf(1e-3, [[0.6], 0.3, [1]]);
const nearTheSwitch = [[0], [0.5], [0.7], [0.71], [5]];

/** Two bidders with different distributions of correlated items, and a lottery. */
export const twoItems: TinyMarket = market(
  firstPrice({ bidders: 2, items: 2 }),
  [
    menuOf(0.05, [[0.5, 0.2], 0.2, [1, 1]], [[0.4, 0.9], 0.6, [1, 3]]),
    menuOf(0.01, [[0.5, 0.5], 0.3, [1, 2]], [[0.9, 0], 0.4, [2, 0]]),
  ],
  [
    finiteDistribution(
      rowsFrom([
        [0.9, 0.2],
        [0.4, 0.8],
      ]),
    ),
    finiteDistribution(
      rowsFrom([
        [0.1, 0.1],
        [0.8, 0.62],
      ]),
      [0.3, 0.7],
    ),
  ],
  [0, 1],
  [
    [0, 0],
    [0.6, 0.6],
    [0.5, 0.7],
    [3, 0],
  ],
);

/** One item, and a first bidder whose choice is random. Her rivals share her pool. */
export function oneItem(bidders: number, kind: "lottery" | "sampled"): TinyMarket {
  const base = kind === "lottery" ? firstPrice({ bidders, items: 1 }) : coinAuction(bidders);
  const menus = Array.from({ length: bidders }, (_, bidder) => (bidder === 0 ? mixing : sharp));
  return market(base, menus, [twoValues], new Array<number>(bidders).fill(0), nearTheSwitch);
}
