import { outcomeOf } from "./outcome-of";
import type { Result } from "./result";
import { type ClaimCase, measureClaim } from "./tasks/claim";
import { type LearningCase, measureLearning } from "./tasks/learning";
import { measureRace, type RaceCase } from "./tasks/race";
import { measureRevenueCase, type RevenueCase } from "./tasks/revenue";

/** What a thread of the pool does with a case. */
export default function work(item: RevenueCase | RaceCase | ClaimCase | LearningCase): Promise<Result> {
  if (item.task === "learning") return outcomeOf(() => measureLearning(item));
  if (item.task === "claim") return outcomeOf(() => measureClaim(item));
  return outcomeOf(() => (item.task === "race" ? measureRace(item) : measureRevenueCase(item)));
}
