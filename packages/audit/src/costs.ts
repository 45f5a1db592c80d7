import { prizeCount } from "@exactbic/mechanisms";
import type { Task } from "./subject";

/**
 * What each step is expected to cost, in units of work: about a microsecond of one core. They come from counts and
 * never from a clock, so the same seed gives the same audit on any machine.
 */
export interface Costs {
  /** Drawing reference rows and sealing them. */
  readonly seal: number;
  /** A call of `sample` or `facing`, whatever its size. */
  readonly call: number;
  /** One more auction in a call. */
  readonly auction: number;
  /** One more profile of rivals for `facing`. */
  readonly profile: number;
  /** One report put to a closed form. */
  readonly report: number;
}

const OPERATION = 1e-3;
const PLAIN_CALL = 100;
const SHARED_CALL = 200_000;

export function costsOf({ mechanism, design }: Task): Costs {
  const { bidders, items, valuation, sharesDraws } = mechanism;
  // A black box is priced as a small neural network.
  const query = 5 + 0.3 * bidders * items;
  const bundles = valuation.additive ? 0 : 3 * OPERATION * items * prizeCount(valuation, items);
  const report = 10 + 5 * items + bundles;
  if (!design) {
    const auction = query + bundles;
    return { seal: 0, call: sharesDraws ? SHARED_CALL : PLAIN_CALL, auction, profile: auction, report };
  }
  const rows = design.referenceRows.pools.reduce((sum, count) => sum + count, 0);
  const seal = OPERATION * (design.sealCost.operations + 50 * rows * items) + query * design.sealCost.queries;
  const auction = Math.max(5 * query, seal / rows);
  return { seal, call: sharesDraws ? Math.min(seal, SHARED_CALL) : PLAIN_CALL, auction, profile: auction, report };
}
