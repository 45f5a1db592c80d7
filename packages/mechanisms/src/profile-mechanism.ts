import { InputError, type Random } from "@exactbic/distributions";
import { type BlackBox, blackBox } from "./black-box";
import { isAllocationAlone } from "./checked-answer";
import { describeProfile } from "./describe-profile";
import { emptyOutcomes, type Mechanism, type Outcomes, type Shape } from "./mechanism";

/** The outcome of one auction: `allocation[bidder][item]` and `payments[bidder]`, which a bare allocation rule leaves out. */
export interface ProfileAnswer {
  readonly allocation: ArrayLike<ArrayLike<number>>;
  readonly payments?: ArrayLike<number>;
}

/** The chances and expected payments for one profile, `bids[bidder][item]`. */
export type ProfileLottery = (bids: number[][]) => ProfileAnswer | Promise<ProfileAnswer>;

/** An auction of the user's own that answers one profile at a time. It needs `lottery` or `sample`. */
export interface ProfileAuction extends Omit<BlackBox, keyof Shape | "lottery" | "sample"> {
  readonly lottery?: ProfileLottery;
  sample?(bids: number[][], random: Random): ProfileAnswer | Promise<ProfileAnswer>;
}

function nested({ bidders, items }: Shape, bids: Float64Array, auction: number): number[][] {
  const profile: number[][] = [];
  for (let bidder = 0, at = auction * bidders * items; bidder < bidders; bidder++) {
    const bid: number[] = [];
    for (let item = 0; item < items; item++) bid.push(bids[at++]);
    profile.push(bid);
  }
  return profile;
}

function isList(value: unknown, length: number): value is ArrayLike<unknown> {
  return typeof value === "object" && value !== null && "length" in value && value.length === length;
}

/** False unless `from` is a list of that length. An entry that is no number becomes NaN, which `blackBox` refuses. */
function copyList(from: unknown, length: number, into: Float64Array, start: number): boolean {
  if (!isList(from, length)) return false;
  for (let index = 0; index < length; index++) {
    const value = from[index];
    into[start + index] = typeof value === "number" ? value : Number.NaN;
  }
  return true;
}

/** False unless `answer` has the shape of one auction's outcome. */
function copyAnswer({ bidders, items }: Shape, answer: unknown, into: Outcomes, auction: number): boolean {
  const { allocation, payments } = (answer ?? {}) as Record<string, unknown>;
  if (!isList(allocation, bidders)) return false;
  for (let bidder = 0; bidder < bidders; bidder++) {
    if (!copyList(allocation[bidder], items, into.allocation, (auction * bidders + bidder) * items)) return false;
  }
  return isAllocationAlone(answer) || copyList(payments, bidders, into.payments, auction * bidders);
}

/**
 * A function of one profile on nested arrays, as a function of a flat batch. If it throws, the batch throws
 * `failure(error, profile)`, which by default is the error itself.
 */
export function overBatches<Rest extends unknown[]>(
  shape: Shape,
  answerOne: (bids: number[][], ...rest: Rest) => unknown,
  failure: (error: unknown, profile: string) => unknown = (error) => error,
): (bids: Float64Array, ...rest: Rest) => Promise<Outcomes> {
  const { bidders, items } = shape;
  return async (bids, ...rest) => {
    const auctions = bids.length / (bidders * items);
    const outcomes = emptyOutcomes(shape, auctions);
    for (let auction = 0; auction < auctions; auction++) {
      let answer: unknown;
      try {
        answer = answerOne(nested(shape, bids, auction), ...rest);
        if (answer instanceof Promise) answer = await answer;
      } catch (error) {
        throw failure(error, describeProfile(shape, bids, auction));
      }
      if (copyAnswer(shape, answer, outcomes, auction)) continue;
      throw new InputError(
        `On the bids ${describeProfile(shape, bids, auction)} the auction returned the wrong shape. ` +
          `Return { allocation, payments }, with ${bidders} arrays of ${items} numbers as the allocation and ` +
          `${bidders} numbers as the payments.`,
      );
    }
    return outcomes;
  };
}

/**
 * Makes a `Mechanism` of an auction that answers one profile at a time, on nested arrays. A bare function is a
 * `lottery`. Every answer is checked as by `blackBox`.
 *
 * @example
 * const postedPrice = profileMechanism(
 *   ([[bid]]) => ({ allocation: [[bid >= 5 ? 1 : 0]], payments: [bid >= 5 ? 5 : 0] }),
 *   { bidders: 1, items: 1 },
 * );
 */
export function profileMechanism(auction: ProfileAuction | ProfileLottery, { bidders, items }: Shape): Mechanism {
  const own: ProfileAuction = typeof auction === "function" ? { lottery: auction } : auction;
  const shape = { bidders, items };
  return blackBox({
    ...own,
    ...shape,
    lottery: own.lottery && overBatches(shape, own.lottery.bind(own)),
    sample: own.sample && overBatches(shape, own.sample.bind(own)),
  });
}
