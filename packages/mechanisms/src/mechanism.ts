import { InputError, type Random, type Rows } from "@exactbic/distributions";
import { requireValues } from "@exactbic/distributions/internal";
import type { InterimTable } from "./interim-table";
import { demandOf, type Valuation } from "./valuation";

/** The results of a batch of auctions. */
export interface Outcomes {
  /** `[auction, bidder, item]`: 1 or 0 in a sample, a chance in a lottery. */
  readonly allocation: Float64Array;
  /** `[auction, bidder]`: what is paid in a sample, its expectation in a lottery. */
  readonly payments: Float64Array;
}

/** What a mechanism promises. The conformance suite and the audit hold it to this. */
export interface Guarantees {
  /** `dsic`: lying never helps. `bic`: it does not help on average over truthful rivals. */
  readonly truthful: "dsic" | "bic" | "no";
  /** `ex-post`: nobody pays more than her bid for what she won. `interim`: not on average. */
  readonly rational: "ex-post" | "interim" | "no";
}

/** A bidder's expected outcome for each of some reports. */
export type InterimRule = (reports: Rows) => InterimTable;

/** An auction of `items` items among `bidders` bidders. Bids are batched, `[auction, bidder, item]`. */
export interface Mechanism {
  readonly name: string;
  readonly bidders: number;
  readonly items: number;
  readonly valuation: Valuation;
  readonly guarantees: Guarantees;
  /** Identical units of each item, of which a bidder gets at most one. Absent if there is one of each. */
  readonly units?: readonly number[];
  /** What a unit of each item costs the seller. Absent if nothing does. */
  readonly costs?: readonly number[];
  /** Set if no bidder ever gets more items than this. */
  readonly mostItems?: number;
  /** The least and the most that a bidder can pay, where that is not between 0 and the sum of her bids. */
  readonly paymentRange?: readonly [number, number];
  /** Set if the auctions of one call share random draws. Each has the right law, but they are not independent. */
  readonly sharesDraws?: boolean;
  /** Set if every auction is dear, as one that races is: roughly its multiply-adds and queries of a base auction. */
  readonly auctionCost?: { readonly operations: number; readonly queries: number };
  /** Runs one auction on each profile of bids. */
  sample(bids: Float64Array, random: Random): Promise<Outcomes>;
  /**
   * A closed form that spares an audit many runs: the expected outcome of any report by `bidder`, averaged over the
   * rivals' bids in `profiles` (her own entries there are ignored). The rivals' random steps may be drawn once
   * for each profile, so the rule is unbiased, and is the same function for every report.
   */
  facing?(bidder: number, profiles: Float64Array, random: Random): Promise<InterimRule>;
}

/** A mechanism that can also state its chances and expected payments. */
export interface LotteryMechanism extends Mechanism {
  /** Whether items are handed out independently, so that the lottery also fixes the chance of each bundle. */
  readonly independentItems: boolean;
  /** Set if its author gave chances alone, and did not say which items go together. */
  readonly statesChancesOnly?: true;
  /** How far a chance may stray through rounding. Default: enough for float32. */
  readonly rounding?: number;
  lottery(bids: Float64Array): Promise<Outcomes>;
}

export type Shape = Pick<Mechanism, "bidders" | "items">;

export function hasLottery(mechanism: Mechanism): mechanism is LotteryMechanism {
  return "lottery" in mechanism && typeof mechanism.lottery === "function";
}

/** Whether a bidder values whatever this mechanism can give her at the sum of its items. */
export function isAdditiveOn({ valuation, mostItems = Infinity }: Pick<Mechanism, "valuation" | "mostItems">): boolean {
  return valuation.additive || mostItems <= (demandOf(valuation) ?? 0);
}

/** Whether the mechanism's lottery gives each bidder's expected value, which for some valuations needs bundles. */
export function hasValueLottery(mechanism: Mechanism): mechanism is LotteryMechanism {
  return hasLottery(mechanism) && (isAdditiveOn(mechanism) || mechanism.independentItems);
}

/** The number of auctions in a batch. Refuses a ragged batch, and a bid that is negative or not finite. */
export function auctionCount({ bidders, items }: Shape, bids: Float64Array): number {
  if (bids.length % (bidders * items) !== 0) {
    throw new InputError(`${bids.length} bids do not fill auctions of ${bidders} bidders and ${items} items.`);
  }
  requireValues("The bids", { items, values: bids });
  return bids.length / (bidders * items);
}

/** Outcomes in which nobody wins or pays, to be filled in. */
export function emptyOutcomes({ bidders, items }: Shape, auctions: number): Outcomes {
  return { allocation: new Float64Array(auctions * bidders * items), payments: new Float64Array(auctions * bidders) };
}

/** One bidder's entries in one auction of a batch of bids or allocations, as a view. */
export function entriesOf(
  { bidders, items }: Shape,
  batch: Float64Array,
  auction: number,
  bidder: number,
): Float64Array {
  const start = (auction * bidders + bidder) * items;
  return batch.subarray(start, start + items);
}

/** Runs the auctions of a batch one after another, each through `run` with its own profile. */
export async function oneByOne(
  shape: Shape,
  bids: Float64Array,
  run: (profile: Float64Array) => Promise<Outcomes>,
): Promise<Outcomes> {
  const auctions = auctionCount(shape, bids);
  const size = shape.bidders * shape.items;
  const outcomes = emptyOutcomes(shape, auctions);
  for (let auction = 0; auction < auctions; auction++) {
    const { allocation, payments } = await run(bids.subarray(auction * size, (auction + 1) * size));
    outcomes.allocation.set(allocation, auction * size);
    outcomes.payments.set(payments, auction * shape.bidders);
  }
  return outcomes;
}
