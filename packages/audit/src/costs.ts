import type { ReferenceAuction } from "@exactbic/mechanisms";
import { isAdditiveOn } from "@exactbic/mechanisms/internal";
import { hasUsableLottery, MOST_TABLED_ITEMS } from "./interim";
import type { Task } from "./subject";

/**
 * What each step is expected to cost, in units of work: about a microsecond of one core. They come from counts and
 * never from a clock, so the same seed gives the same audit on any machine. They size the work, and bias no figure.
 */
export interface Costs {
  /** Drawing reference rows and sealing them. */
  readonly seal: number;
  /** A call of `sample` or `facing`, whatever its size. */
  readonly call: number;
  /** One more auction in a call. */
  readonly auction: number;
  /** One more profile of rivals for `facing`, until `table` has been paid. */
  readonly profile: number;
  /** The most that one call of `facing` spends on queries, since rivals' bids start to repeat. Often `Infinity`. */
  readonly table: number;
  /** One more profile after that. */
  readonly repeatedProfile: number;
  /** One report put to a closed form. */
  readonly report: number;
  /** One type tried with a report whose outcome is known. */
  readonly cross: number;
}

const OPERATION = 2e-3;
const DRAWN_VALUE = 0.05;
const PLAIN_CALL = 100;
const SHARED_CALL = 200_000;

function workOf({ operations, queries }: ReferenceAuction["sealCost"], query: number): number {
  return OPERATION * operations + query * queries;
}

export function costsOf({ mechanism, design }: Task): Costs {
  const { bidders, items, sharesDraws, auctionCost } = mechanism;
  const isTabled = mechanism.facing
    ? !mechanism.valuation.additive
    : !isAdditiveOn(mechanism) && (sharesDraws || hasUsableLottery(mechanism));
  const bundles = !isTabled ? 0 : 2 * OPERATION * items * 2 ** Math.min(items, MOST_TABLED_ITEMS);
  // A black box is priced as a small neural network.
  const query = 5 + 0.3 * bidders * items + bundles;
  const report = 10 + 5 * items + bundles;
  // The bundles that a sampled bidder wins are about as many as the items, and valuing one reads every item.
  const terms = isTabled ? 2 ** Math.min(items, MOST_TABLED_ITEMS) : items ** (isAdditiveOn(mechanism) ? 1 : 2);
  const cross = 5 * OPERATION * Math.max(10, terms);
  const evenly = (seal: number, call: number, auction: number): Costs => {
    return { seal, call, auction, profile: auction, table: Infinity, repeatedProfile: auction, report, cross };
  };
  const declared = auctionCost && workOf(auctionCost, query);
  if (!design) return evenly(0, sharesDraws ? SHARED_CALL : PLAIN_CALL, declared ?? query);

  // `sealCost` includes a first auction, so what that is known to cost is not the seal's.
  const rows = design.referenceRows.pools.reduce((sum, count) => sum + count, 0);
  const [drawing, first] = [DRAWN_VALUE * rows * items, workOf(design.sealCost, query)];
  if (declared) return evenly(drawing + Math.max(0, first - declared), PLAIN_CALL, declared);
  if (sharesDraws) return evenly(drawing, first, 10 * query + (bidders * first) / rows);

  // A real bidder is exchangeable with a reference row, so she is taken to cost about what a row does.
  const querying = query * design.sealCost.queries;
  const computing = 0.5 * query + (bidders * (first - querying)) / rows;
  if (querying === 0) return evenly(drawing + first, PLAIN_CALL, computing);
  // Beyond this much, a row's operations go with its queries, which a real bidder is mostly spared.
  const choosing = Math.min(computing, 10 * query);
  // A seal faces each bidder with her rivals' rows. With one rival, q queries are a square table of √q profiles.
  const table = querying / bidders;
  const inBag = rows / Math.max(1, bidders - 1);
  const distinct = bidders > 2 ? inBag : Math.min(inBag, (table / query) ** (1 - 1 / bidders));
  return {
    ...evenly(drawing + first, PLAIN_CALL, choosing + 4 * query + querying / rows ** 1.5),
    profile: choosing + table / distinct,
    table: distinct < inBag ? table : Infinity,
    repeatedProfile: choosing,
  };
}

/** The profiles of rivals that one call of `facing` can take for this much work. */
export function profilesWithin({ profile, table, repeatedProfile }: Costs, work: number): number {
  return Math.max(work / profile, (work - table) / repeatedProfile);
}
