import { InputError, type Rows, rowAt } from "@exactbic/distributions";
import type { Pools } from "@exactbic/mechanisms";
import { type Bid, bidFrom } from "./base-auction";
import { poolSizes } from "./terms";

/** For each distribution, the fewest and the most rivals from it that any bidder has, among bidders who have some. */
function rivalCounts(bidders: Pools<unknown>): { fewest: number; most: number }[] {
  const alone = bidders.pools.length === 1;
  return poolSizes(bidders).map((size) => ({
    fewest: size > 1 || alone ? size - 1 : size,
    most: alone ? size - 1 : size,
  }));
}

/** The largest bag, up to `wanted`, that these numbers of reference rows can fill. With too few it is 1. */
export function largestBag(bidders: Pools<unknown>, referenceCounts: readonly number[], wanted: number): number {
  const counts = rivalCounts(bidders);
  const size = Math.min(wanted, ...counts.map(({ fewest }, pool) => fewest + referenceCounts[pool]));
  return bidders.poolOf.length > 1 && counts.every(({ most }) => size >= most) ? size : 1;
}

/** The reference rows that bags of this size take from each distribution. */
export function rowsForBags(bidders: Pools<unknown>, bagSize: number): number[] {
  const counts = rivalCounts(bidders);
  if (bagSize > 1 && (bidders.poolOf.length === 1 || counts.some(({ most }) => most > bagSize))) {
    throw new InputError(`A bag of ${bagSize} does not suit these bidders. Learn the auction again.`);
  }
  return counts.map(({ fewest }) => (bagSize > 1 ? bagSize - fewest : 0));
}

/**
 * The profiles of a bidder's bag. Each distribution has a ring of `size` places, which holds her k real rivals from it
 * and then reference rows. Profile t takes, from every ring, the k neighbours that start at place t. Profile 0 is thus
 * the real one, and since all the rows of a ring are independent draws, turning the rings together changes nothing in
 * their law: given the bag, every profile is equally likely to be the real one.
 */
export class Rings {
  /** The profiles that hold a real rival, from profile 0 on. */
  readonly touched: readonly number[];
  /** Those that hold only reference rows, and so are the same in every auction. */
  readonly untouched: readonly number[];
  private readonly rows: readonly (readonly Bid[])[];

  constructor(
    /** k, for each distribution. */
    private readonly rivalsFrom: readonly number[],
    reference: readonly Rows[],
    private readonly size: number,
  ) {
    const widest = Math.max(...rivalsFrom);
    const turns = Array.from({ length: size }, (_, turn) => turn);
    const isTouched = (turn: number): boolean => turn < widest || turn + widest > size;
    this.touched = turns.filter(isTouched);
    this.untouched = turns.filter((turn) => !isTouched(turn));
    this.rows = rivalsFrom.map((rivals, pool) =>
      Array.from({ length: rivals > 0 ? size - rivals : 0 }, (_, row) => bidFrom(pool, rowAt(reference[pool], row))),
    );
  }

  /** The profiles of these turns, with `rivals` in the first places of the rings. */
  profiles(turns: readonly number[], rivals: readonly Bid[]): Bid[][] {
    const real = this.rivalsFrom.map((_, pool) => rivals.filter((rival) => rival.pool === pool));
    return turns.map((turn) =>
      this.rivalsFrom.flatMap((count, pool) =>
        Array.from({ length: count }, (_, offset) => {
          const place = (turn + offset) % this.size;
          return place < count ? real[pool][place] : this.rows[pool][place - count];
        }),
      ),
    );
  }
}
