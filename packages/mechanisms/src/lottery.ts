import type { Random } from "@exactbic/distributions";
import { hasLottery, type Mechanism, type Outcomes } from "./mechanism";

type Ask<Result> = (bids: Float64Array) => Result;

/**
 * A mechanism's `lottery`. It may carry a faster twin that gives the same allocation and leaves the payments at 0.
 * The twin is a property of the function, so that whoever replaces the lottery cannot keep a twin of the old one.
 */
export type Lottery<Result = Promise<Outcomes>> = Ask<Result> & { readonly withoutPayments?: Ask<Result> };

/** The lottery of `owner` with `wrap` applied to it, and to its twin. */
export function wrapLottery<Result>(
  owner: { readonly lottery: Lottery<Result> },
  wrap: (ask: Ask<Result>) => Ask<Promise<Outcomes>>,
): Lottery {
  const { withoutPayments } = owner.lottery;
  return Object.assign(
    wrap((bids) => owner.lottery(bids)),
    withoutPayments && { withoutPayments: wrap(withoutPayments) },
  );
}

/** Each bidder's chance of each item, or a sample of it where the mechanism has no lottery. */
export async function unbiasedAllocation(
  mechanism: Mechanism,
  bids: Float64Array,
  random: Random,
): Promise<Float64Array> {
  if (!hasLottery(mechanism)) return (await mechanism.sample(bids, random)).allocation;
  const { withoutPayments }: Lottery = mechanism.lottery;
  return (await (withoutPayments ? withoutPayments(bids) : mechanism.lottery(bids))).allocation;
}
