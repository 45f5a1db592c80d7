import { type Random, type Rows, rowAt, rowCount, sliceRows } from "@exactbic/distributions";
import { indicesUpTo } from "@exactbic/distributions/internal";
import type { Pools, Valuation } from "@exactbic/mechanisms";
import { type Bid, emptyResponses } from "../exact/base-auction";
import { baseFor } from "../exact/base-for";
import { bestFee } from "../exact/fee";
import { type BaseTerms, poolSizes } from "../exact/terms";
import type { Population } from "./population";
import { mean } from "./statistics";

/** What a base auction should give, summed over the bidders. */
export interface Simulated {
  readonly withFee: number;
  readonly withoutFee: number;
  /** The mean utility of one bidder before any fee. */
  readonly utility: number;
}

export interface SimulationSize {
  /** Profiles of rivals, over all the distributions. */
  readonly profiles: number;
  readonly bagSize: number;
  readonly typesPerBag: number;
  readonly syntheticTypes: number;
}

interface Bag {
  readonly profiles: readonly Bid[][];
  readonly types: Rows;
}

/** `count` bids from evenly spread types, in a new random order each time it is called. */
function dealer(pool: number, population: Population, count: number, random: Random): () => Bid[] {
  const types = population.types(count, random);
  const bids = Array.from(indicesUpTo(count), (type) => ({ pool, values: rowAt(types, type) }));
  return () => {
    random.shuffle(bids);
    return [...bids];
  };
}

/**
 * Estimates the profit of any base auction on synthetic bidders. Every call meets the same bidders, so the difference
 * between two estimates is far more precise than either. With `feeForEachProfile` the bags are taken apart, as in the
 * DSIC auction.
 */
export function simulation(
  populations: Pools<Population>,
  valuation: Valuation,
  size: SimulationSize,
  random: Random,
): (terms: BaseTerms, feeForEachProfile?: boolean) => Simulated {
  const { pools, poolOf } = populations;
  const sizes = poolSizes(populations);
  const alone = poolOf.length === 1;
  const bagCount = alone ? 1 : Math.ceil(size.profiles / size.bagSize / pools.length);
  const typesPerBag = alone ? size.syntheticTypes : size.typesPerBag;
  const dealers = pools.map((population, pool) => dealer(pool, population, bagCount * size.bagSize, random));
  const bagsOf = pools.map((population, pool): Bag[] => {
    const blocks = Math.max(1, Math.min(bagCount, Math.floor(size.syntheticTypes / typesPerBag)));
    const types = population.types(blocks * typesPerBag, random);
    const seats = poolOf.toSpliced(poolOf.indexOf(pool), 1).map((rival) => dealers[rival]());
    const typeBlocks = Array.from({ length: blocks }, (_, block) =>
      sliceRows(types, block * typesPerBag, (block + 1) * typesPerBag),
    );
    return Array.from({ length: bagCount }, (_, bag) => ({
      types: typeBlocks[bag % blocks],
      profiles: Array.from({ length: size.bagSize }, (_, member) =>
        seats.map((seat) => seat[bag * size.bagSize + member]),
      ),
    }));
  });
  const [responses, means] = [emptyResponses(typesPerBag), emptyResponses(typesPerBag)];

  return (terms, feeForEachProfile = false) => {
    const base = baseFor(terms, valuation);
    const total = { withFee: 0, withoutFee: 0, utility: 0 };
    bagsOf.forEach((bags, pool) => {
      const judged = feeForEachProfile
        ? bags.flatMap(({ profiles, types }) => profiles.map((one) => ({ profiles: [one], types })))
        : bags;
      for (const { profiles, types } of judged) {
        means.utilities.fill(0);
        means.profits.fill(0);
        for (const profile of profiles) {
          base.menu(pool, profile).respond(types, responses);
          for (let type = 0, count = rowCount(types); type < count; type++) {
            means.utilities[type] += responses.utilities[type];
            means.profits[type] += responses.profits[type];
          }
        }
        const share = sizes[pool] / judged.length / profiles.length;
        total.withFee += share * bestFee(means).profit;
        total.withoutFee += share * mean(means.profits);
        total.utility += (share * mean(means.utilities)) / poolOf.length;
      }
    });
    return total;
  };
}
