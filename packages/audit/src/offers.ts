import { type Distribution, InputError } from "@exactbic/distributions";
import { drawProfiles, type Mechanism } from "@exactbic/mechanisms";
import { costsOf } from "./costs";
import { isCertain, type Rule, ruleAgainst } from "./interim";
import { clamp } from "./plan";
import { type MeasureOptions, taskFrom } from "./subject";

/** A bidder's chance of each item, and her expected payment. */
export interface ChancesAndPrice {
  readonly chances: readonly number[];
  readonly price: number;
}

/** Public terms that say what any bid is offered. */
export interface PublicTerms {
  explain(bidder: number, bid: ArrayLike<number>): ChancesAndPrice;
}

/** The work of one map or curve, in the units of `Costs`. */
const BUDGET = 1e6;
const RIVALS = { least: 16, most: 4000 };

export function requireAmong(what: "bidder" | "item", place: number, count: number): void {
  if (Number.isInteger(place) && place >= 0 && place < count) return;
  throw new InputError(`There is no ${what} at place ${place}. Give a place from 0 to ${count - 1}.`);
}

/** The rule of `bidder` against as many truthful rivals as can be afforded for this many `reports`. */
export async function truthfulRivals(
  mechanism: Mechanism,
  values: readonly Distribution[],
  bidder: number,
  reports: number,
  options: MeasureOptions,
): Promise<Rule> {
  const task = await taskFrom(mechanism, values, options);
  const random = task.random.stream("map rivals");
  const affordable = (task.effort * BUDGET) / costsOf(task).auction / reports;
  const count = isCertain(mechanism) ? 1 : clamp(affordable, RIVALS.least, RIVALS.most);
  return ruleAgainst(task.mechanism, bidder, drawProfiles(values, count, random), random);
}
