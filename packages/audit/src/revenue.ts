import type { Distribution } from "@exactbic/distributions";
import { requireWholeNumber } from "@exactbic/distributions/internal";
import { checkpoint } from "@exactbic/mechanisms";
import { costsOf } from "./costs";
import { planRevenue } from "./plan";
import { type Revenue, RevenueMeter } from "./revenue-meter";
import { runAuctions } from "./runs";
import { simpleAuctions } from "./simple-auctions";
import { type MeasureOptions, openOn, type Subject, taskFrom } from "./subject";

export interface RevenueOptions extends MeasureOptions {
  /** How many auctions to run, at least. Default: 250,000, or as many as the effort affords. */
  readonly auctions?: number;
}

/**
 * Runs auctions on fresh draws of `values`, one distribution for each bidder. Given `{ design, mechanism }`, each
 * round also draws new reference rows, where that is affordable; give `mechanism` alone to keep its stored rows.
 *
 * @example
 * const values = product([uniform(0, 1)]);
 * const { mean, stderr } = await measureRevenue(secondPrice({ bidders: 2, items: 1 }), [values, values]);
 */
export async function measureRevenue(
  subject: Subject,
  values: readonly Distribution[],
  options: RevenueOptions = {},
): Promise<Revenue> {
  if (options.auctions !== undefined) requireWholeNumber("The number of auctions", options.auctions, 2);
  const task = await taskFrom(subject, values, options);
  const plan = planRevenue(task, costsOf(task), options.auctions);
  const meter = new RevenueMeter(task, plan, await simpleAuctions(task));
  const random = task.random.stream("revenue");
  for (let round = 0; round < plan.rounds; round++) {
    const mechanism = await openOn(task, plan.basis, random);
    await meter.add(await runAuctions(task, mechanism, plan.auctions, random), random);
    await checkpoint(task.control, "Running auctions", round + 1, plan.rounds);
  }
  return meter.result();
}
