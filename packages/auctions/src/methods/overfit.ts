import type { RepairJob } from "../method";

/** Measured, not derived: a menu's forecast is too high by about this share ÷ √values. */
const OVERFIT = 0.6;

export function rowsPerRival({ base, referenceCounts }: RepairJob): number {
  return Math.min(...referenceCounts) / Math.max(1, base.bidders - 1);
}

/** The share of a calibrated menu's forecast that comes from fitting it to the rows that forecast it. */
export function overfitShare(job: RepairJob): number {
  return OVERFIT / Math.sqrt(job.base.items * Math.max(1, rowsPerRival(job)));
}
