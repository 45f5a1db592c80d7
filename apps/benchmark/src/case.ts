import type { ClaimCase } from "./tasks/claim";
import type { LearningCase } from "./tasks/learning";
import type { RaceCase } from "./tasks/race";
import type { RevenueCase } from "./tasks/revenue";
import type { TimingCase } from "./tasks/timing";

/** One measurement, as plain data. Equal cases give equal results, timings aside. */
export type Case = RevenueCase | RaceCase | ClaimCase | LearningCase | TimingCase;
