import type { Distribution } from "@exactbic/distributions";
import type { Guarantees } from "@exactbic/mechanisms";
import { costsOf } from "./costs";
import { type ExPostRegret, measureExPostRegret } from "./ex-post-regret";
import { type Measurements, measure } from "./measurements";
import { affordableBasis, budgetOf, planAudit, requireAffordable } from "./plan";
import { simpleAuctions } from "./simple-auctions";
import { type MeasureOptions, type Subject, taskFrom } from "./subject";

/**
 * - `lie-found`: a lie gains more than noise explains, so the auction is not BIC on these values.
 * - `no-lie-found`: none does. That is evidence and no proof.
 * - `stored-rows-only`: a lie gains on the stored reference rows, which exactness allows, and fresh ones cost too much.
 * - `closed-form-disagrees`: `facing` or `lottery` does not describe the real runs, so the search proves nothing.
 */
export type Verdict = "lie-found" | "no-lie-found" | "stored-rows-only" | "closed-form-disagrees";

/** Plain data, in the units of the values. Where the auction takes reference rows, they are fresh if affordable. */
export interface Audit extends Measurements {
  readonly name: string;
  readonly bidders: number;
  readonly items: number;
  readonly valuation: string;
  /** What the auction says of itself. */
  readonly claims: Guarantees;
  readonly verdict: Verdict;
  /** `null` if the effort does not afford it. */
  readonly exPostRegret: ExPostRegret | null;
  /**
   * On the stored reference rows, if it has any: its revenue, and the gain of a bidder who knew them all. Choosing
   * among auctions by these figures selects reference rows, and voids exactness.
   */
  readonly storedRows: Pick<Measurements, "revenue" | "gainFromLying"> | null;
}

/** Of the budget: for the figures on fresh and on stored rows, or on the only basis, and for ex-post regret. */
const SHARES = { fresh: 0.72, stored: 0.1, only: 0.9, regret: 0.08 };

function verdictOn({ gainFromLying, closedFormCheck }: Measurements): Verdict {
  if (closedFormCheck?.agrees === false) return "closed-form-disagrees";
  if (!gainFromLying.beyondNoise) return "no-lie-found";
  return gainFromLying.referenceRows === "stored" ? "stored-rows-only" : "lie-found";
}

/**
 * Measures an auction from outside, among bidders whose values follow `values`, one distribution for each.
 * A default audit is sized for about 20 seconds with two bidders, and two minutes at most.
 *
 * @example
 * const values = product([uniform(0, 1)]);
 * const { gainFromLying } = await audit(firstPrice({ bidders: 2, items: 1 }), [values, values]);
 */
export async function audit(
  subject: Subject,
  values: readonly Distribution[],
  options: MeasureOptions = {},
): Promise<Audit> {
  const task = await taskFrom(subject, values, options);
  const { name, bidders, items, valuation, guarantees } = task.mechanism;
  const [costs, budget] = [costsOf(task), budgetOf(task)];
  requireAffordable(task, costs, budget);
  const simple = await simpleAuctions(task);
  const basis = affordableBasis(task, costs, budget);
  const share = basis === "fresh" ? SHARES.fresh : SHARES.only;
  const main = await measure(task, costs, planAudit(task, costs, basis, share * budget), simple);
  const stored =
    basis === "fresh"
      ? await measure(task, costs, planAudit(task, costs, "stored", SHARES.stored * budget), simple)
      : main;
  return {
    name,
    bidders,
    items,
    valuation: valuation.name,
    claims: guarantees,
    verdict: verdictOn(main),
    ...main,
    exPostRegret: await measureExPostRegret(task, costs, SHARES.regret * budget),
    storedRows: basis === "none" ? null : { revenue: stored.revenue, gainFromLying: stored.gainFromLying },
  };
}
