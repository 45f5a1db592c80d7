import type { RaceCase } from "./tasks/race";
import type { RevenueCase } from "./tasks/revenue";
import type { TimingCase } from "./tasks/timing";

/** One measurement, as plain data. Equal cases give equal results, timings aside. */
export type Case = RevenueCase | RaceCase | TimingCase;

/** A file that a case depends on. The hash keeps a result from outliving a change of the file. */
export interface PinnedFile {
  readonly path: string;
  readonly sha256: string;
}

export interface Measured {
  readonly status: "measured";
  readonly values: Readonly<Record<string, number>>;
  /** What was chosen along the way, such as the method that `auto` took. */
  readonly choice?: string;
}

interface Unmeasured {
  /** `refused`: exactbic declined the job. `skipped`: a peer is not installed. `failed`: anything else. */
  readonly status: "refused" | "skipped" | "failed";
  readonly reason: string;
}

export type Result = Measured | Unmeasured;
