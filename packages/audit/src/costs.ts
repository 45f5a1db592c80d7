import { prizeCount, type ReferenceAuction } from "@exactbic/mechanisms";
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
  /** One more profile of rivals for `facing`, up to `distinctProfiles`. Those beyond cost no more than an auction. */
  readonly profile: number;
  readonly distinctProfiles: number;
  /** One report put to a closed form. */
  readonly report: number;
}

const OPERATION = 2e-3;
const DRAWN_VALUE = 0.05;
const PLAIN_CALL = 100;
const SHARED_CALL = 200_000;

function workOf({ operations, queries }: ReferenceAuction["sealCost"], query: number): number {
  return OPERATION * operations + query * queries;
}

export function costsOf({ mechanism, design }: Task): Costs {
  const { bidders, items, valuation, sharesDraws, auctionCost } = mechanism;
  const bundles = valuation.additive ? 0 : 2 * OPERATION * items * prizeCount(valuation, items);
  // A black box is priced as a small neural network.
  const query = 5 + 0.3 * bidders * items + bundles;
  const evenly = (seal: number, call: number, auction: number): Costs => {
    return { seal, call, auction, profile: auction, distinctProfiles: Infinity, report: 10 + 5 * items + bundles };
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
  const auction = (querying > 0 ? 5 : 0.6) * query + (bidders * (first - querying) + querying / Math.sqrt(rows)) / rows;
  // A table of q answers among n bidders has about q^((n − 1) / n) profiles of rivals, however many rows there are.
  const tabled = Math.max(1, design.sealCost.queries / bidders) ** (1 - 1 / bidders);
  const inBag = rows / Math.max(1, bidders - 1);
  return {
    ...evenly(drawing + first, PLAIN_CALL, auction),
    profile: auction + querying / bidders / Math.min(inBag, tabled),
    distinctProfiles: bidders <= 2 && tabled < inBag ? tabled : Infinity,
  };
}

/** The profiles of rivals that one call of `facing` can take for this much work. */
export function profilesWithin({ auction, profile, distinctProfiles }: Costs, work: number): number {
  const dear = Math.min(work / profile, distinctProfiles);
  return dear + (work - dear * profile) / auction;
}
