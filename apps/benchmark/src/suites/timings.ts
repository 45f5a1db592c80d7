import { estimateOf } from "../estimate";
import type { Reading } from "../report/figure";
import type { Result } from "../result";
import type { Work } from "../tasks/timing";
import { type Context, readingOf } from "./suite";

/** One timing for each seed. */
export function timings({ seeds, measure }: Context, work: Work, size: number): Promise<Result[]> {
  return Promise.all(seeds.map((seed) => measure({ task: "timing", ...work, size, seed })));
}

export function meanOf(results: readonly Result[], value: "seconds" | "querySeconds" | "peakMebibytes"): Reading {
  return readingOf(results, (runs) => estimateOf(runs.map((values) => values[value])));
}
