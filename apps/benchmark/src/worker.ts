import { outcomeOf } from "./outcome-of";
import type { Result } from "./result";
import { measureRace, type RaceCase } from "./tasks/race";
import { measureRevenueCase, type RevenueCase } from "./tasks/revenue";

/** What a thread of the pool does with a case. */
export default function work(item: RevenueCase | RaceCase): Promise<Result> {
  return outcomeOf(() => (item.task === "race" ? measureRace(item) : measureRevenueCase(item)));
}
