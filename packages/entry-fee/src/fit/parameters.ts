import type { Pools } from "@exactbic/mechanisms";
import { type BaseTerms, type Supply, WEIGHT_RANGE } from "../exact/terms";
import { entryFeeDefaults } from "./defaults";
import { bestReserve } from "./marginals";
import type { Population } from "./population";
import type { Point, SearchSpace } from "./search";
import { mean } from "./statistics";

// The base auction has few parameters, which is why few samples are enough:
//
// - `factor` moves every reserve from the item's cost, at 0, to its best reserve in a second-price auction, at 1;
// - `item0`, `item1`, … add to that factor for an item that holds much of the value;
// - `winnerCost` is in units of a bidder's mean utility without reserves;
// - `tilt` weights the bidders of each distribution by their mean value to the power −`tilt`;
// - `handicap` adds that share of what a bidder's best reserve exceeds the least one by.

/** What a search may move beside the reserves' common factor. */
export interface Freedom {
  readonly winnerCost: boolean;
  readonly samples: number;
}

function largeItems(populations: readonly Population[], samples: number): number[] {
  const { share, samples: fewest } = entryFeeDefaults.ownReserve;
  const sizes = populations[0].marginals.map((_, item) =>
    mean(populations.map(({ marginals }) => mean(marginals[item]))),
  );
  const least = mean(sizes) * Math.max(1.2, share * sizes.length);
  return samples < fewest ? [] : [...sizes.keys()].filter((item) => sizes[item] > least);
}

/** The search starts from second price with reserves, and leaves it only for a gain. */
export function searchSpace(populations: readonly Population[], { winnerCost, samples }: Freedom): SearchSpace {
  const directions: Point[] = [
    { factor: 0.2 },
    ...(winnerCost ? [{ winnerCost: 0.3 }, { factor: -0.2, winnerCost: 0.3 }] : []),
    ...(populations.length > 1 ? [{ tilt: 0.3 }, { handicap: 0.3 }] : []),
    ...largeItems(populations, samples).map((item) => ({ [`item${item}`]: 0.2 })),
  ] as Point[];
  const origin = Object.fromEntries(directions.flatMap(Object.keys).map((name) => [name, 0]));
  const starts: Point[] = [{ factor: 1 }, { factor: 0.6 }, { factor: 0.2 }];
  if (winnerCost) starts.splice(2, 1, { factor: 0.5, winnerCost: 0.6 }, { factor: 0.2, winnerCost: 0.3 });
  return {
    starts: starts.map((start) => ({ ...origin, ...start })),
    directions,
    nonNegative: ["factor", "winnerCost"],
  };
}

/** The base auction at each point of the search. `utility` is the unit of the cost for winners. */
export function baseTermsAt({ pools: populations, poolOf }: Pools<Population>, { units, costs }: Supply) {
  // With more bidders the reserve hardly matters there, which would make it a noisy scale for the factor.
  const prices = populations.map(({ marginals }) =>
    marginals.map((values, item) => bestReserve(values, costs[item], Math.min(2, poolOf.length))),
  );
  const leastPrices = costs.map((_, item) => Math.min(...prices.map((own) => own[item])));
  const sizes = populations.map(({ marginals }) => mean(marginals.map(mean)));
  return ({ factor, winnerCost = 0, tilt = 0, handicap = 0, ...ownFactors }: Point, utility: number): BaseTerms => ({
    units,
    costs,
    winnerCost: winnerCost * utility,
    scorings: prices.map((own, pool) => ({
      weight: Math.min(WEIGHT_RANGE, Math.max(1 / WEIGHT_RANGE, (sizes[pool] / mean(sizes) || 1) ** -tilt)),
      reserves: Float64Array.from(own, (price, item) => {
        const share = factor + (ownFactors[`item${item}`] ?? 0);
        return Math.max(
          costs[item],
          share * price + (1 - share) * costs[item] + handicap * (price - leastPrices[item]),
        );
      }),
    })),
  });
}

/**
 * A reserve below all the values may change nothing for the search, which then leaves it at the cost. This raises it
 * halfway to the lowest value, so that a bidder whose rivals stay away still pays.
 */
export function withFloors(base: BaseTerms, populations: readonly Population[]): BaseTerms {
  const floors = base.costs.map(
    (cost, item) => (cost + Math.min(...populations.map(({ marginals }) => marginals[item][0]))) / 2,
  );
  const scorings = base.scorings.map(({ weight, reserves }) => ({
    weight,
    reserves: reserves.map((reserve, item) => Math.max(reserve, floors[item])),
  }));
  return { ...base, scorings };
}
