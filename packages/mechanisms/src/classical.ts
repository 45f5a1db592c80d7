import { InputError } from "@exactbic/distributions";
import type { LotteryMechanism, Shape } from "./mechanism";
import { type Ranking, rankingAuction } from "./ranking-auction";

export interface ClassicalOptions extends Shape {
  /** The least bid that can win an item, or the bundle. Default 0. */
  readonly reserve?: number;
}

function highestBid(options: ClassicalOptions, rules: Omit<Ranking, keyof Shape | "score">): LotteryMechanism {
  const { bidders, items, reserve = 0 } = options;
  if (!(reserve >= 0 && reserve < Infinity))
    throw new InputError(`The reserve must be zero or more, but is ${reserve}.`);
  return rankingAuction({ ...rules, bidders, items, score: (bid) => (bid >= reserve ? bid : -Infinity) });
}

function secondHighestBid(options: ClassicalOptions, name: string, bundled: boolean): LotteryMechanism {
  return highestBid(options, {
    name,
    bundled,
    guarantees: { truthful: "dsic", rational: "ex-post" },
    price: (_bid, _bidder, _lot, rivals) => Math.max(options.reserve ?? 0, rivals.score),
  });
}

/** Each item goes to its highest bid, at that bid. Not truthful. */
export function firstPrice(options: ClassicalOptions): LotteryMechanism {
  return highestBid(options, {
    name: "first-price",
    bundled: false,
    guarantees: { truthful: "no", rational: "ex-post" },
    price: (bid) => bid,
  });
}

/** Each item goes to its highest bid, at the second-highest or the reserve. */
export function secondPrice(options: ClassicalOptions): LotteryMechanism {
  return secondHighestBid(options, "second-price", false);
}

/** All the items go to the highest sum of bids, at the second-highest sum or the reserve. */
export function bundleSecondPrice(options: ClassicalOptions): LotteryMechanism {
  return secondHighestBid(options, "bundle-second-price", true);
}
