import { InputError } from "@exactbic/distributions";
import type { LotteryMechanism, Shape } from "./mechanism";
import { type Ranking, rankingAuction } from "./ranking-auction";

export interface ClassicalOptions extends Shape {
  /** The least bid that can win an item, or the bundle: one for all, or one for each item. Default 0. */
  readonly reserve?: number | readonly number[];
}

/** The reserve of each lot, which is an item or the bundle. */
function reservesOf({ items, reserve = 0 }: ClassicalOptions, bundled: boolean): (lot: number) => number {
  const reserves = typeof reserve === "number" ? [reserve] : [...reserve];
  const wrong = reserves.find((each) => !(each >= 0 && each < Infinity));
  if (wrong !== undefined) throw new InputError(`The reserve must be zero or more, but is ${wrong}.`);
  if (reserves.length === 1) return () => reserves[0];
  if (!bundled && reserves.length === items) return (lot) => reserves[lot];
  throw new InputError(
    bundled
      ? `There are ${reserves.length} reserves for one bundle. Give one.`
      : `There are ${reserves.length} reserves for ${items} ${items === 1 ? "item" : "items"}. Give one, or one for each item.`,
  );
}

function highestBid(options: ClassicalOptions, rules: Omit<Ranking, keyof Shape | "score">): LotteryMechanism {
  const { bidders, items } = options;
  const reserveOf = reservesOf(options, rules.bundled);
  return rankingAuction({
    ...rules,
    bidders,
    items,
    score: (bid, _bidder, lot) => (bid >= reserveOf(lot) ? bid : -Infinity),
  });
}

function secondHighestBid(options: ClassicalOptions, name: string, bundled: boolean): LotteryMechanism {
  const reserveOf = reservesOf(options, bundled);
  return highestBid(options, {
    name,
    bundled,
    guarantees: { truthful: "dsic", rational: "ex-post" },
    price: (_bid, _bidder, lot, rivals) => Math.max(reserveOf(lot), rivals.score),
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
