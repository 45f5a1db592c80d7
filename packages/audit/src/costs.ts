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

const OPERATION = 1e-3;
const DRAWN_VALUE = 0.05;
const PLAIN_CALL = 100;
const SHARED_CALL = 200_000;

/** A real bidder is exchangeable with a reference row, so she is taken to cost about what a row does. */
function sealedCosts(design: ReferenceAuction, sharesDraws: boolean, query: number): Omit<Costs, "report"> {
  const { bidders, items, sealCost, referenceRows } = design;
  const rows = referenceRows.pools.reduce((sum, count) => sum + count, 0);
  const [computing, querying] = [OPERATION * sealCost.operations, query * sealCost.queries];
  const seal = computing + querying + DRAWN_VALUE * rows * items;
  const auction = 5 * query + (bidders * computing + querying / Math.sqrt(rows)) / rows;
  // A table of q answers among n bidders has about q^((n − 1) / n) profiles of rivals, however many rows there are.
  const tabled = (sealCost.queries / bidders) ** (1 - 1 / bidders);
  const distinctProfiles = Math.max(1, Math.min(rows / Math.max(1, bidders - 1), tabled));
  const profile = auction + querying / bidders / distinctProfiles;
  if (sharesDraws)
    return {
      seal: seal - computing - querying,
      call: computing + querying,
      auction,
      profile: auction,
      distinctProfiles,
    };
  return { seal, call: PLAIN_CALL, auction, profile, distinctProfiles: tabled < rows ? distinctProfiles : Infinity };
}

export function costsOf({ mechanism, design }: Task): Costs {
  const { bidders, items, valuation, sharesDraws = false } = mechanism;
  // A black box is priced as a small neural network.
  const query = 5 + 0.3 * bidders * items;
  const bundles = valuation.additive ? 0 : 3 * OPERATION * items * prizeCount(valuation, items);
  const report = 10 + 5 * items + bundles;
  if (design) return { ...sealedCosts(design, sharesDraws, query + bundles), report };
  const [call, auction] = [sharesDraws ? SHARED_CALL : PLAIN_CALL, query + bundles];
  return { seal: 0, call, auction, profile: auction, distinctProfiles: Infinity, report };
}

/** The profiles of rivals that one call of `facing` can take for this much work. */
export function profilesWithin({ auction, profile, distinctProfiles }: Costs, work: number): number {
  const dear = Math.min(work / profile, distinctProfiles);
  return dear + (work - dear * profile) / auction;
}
