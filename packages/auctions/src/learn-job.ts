import type { Training } from "@exactbic/distributions";
import type { Pools, Valuation } from "@exactbic/mechanisms";
import type { Job, Method } from "./method";

export interface LearnJob extends Job {
  readonly valuation: Valuation;
  /** Identical units of each item. */
  readonly units: readonly number[];
  /** What a unit of each item costs the seller. */
  readonly costs: readonly number[];
  /** The weakest promise that the user accepts. */
  readonly truthful: "dsic" | "bic";
  /** The training and the reference rows together. A method that calls this must return a DSIC auction. */
  allSamples(): Pools<Training>;
}

export interface Learner extends Method<LearnJob> {
  /** Set if it gives several bidders a BIC auction. */
  readonly bayesian?: boolean;
  /** Set if it serves other valuations than additive ones, several units and costs. */
  readonly general?: boolean;
}

/** The same job with every sample as a training row, for an auction that needs no reference rows. */
export function onAllSamples(job: LearnJob): LearnJob {
  return { ...job, training: job.allSamples(), referenceCounts: job.referenceCounts.map(() => 0) };
}

/** Whether the bidders are additive, and there is one unit of each item, which costs nothing. */
export function isPlain({ valuation, units, costs }: LearnJob): boolean {
  return valuation.additive && units.every((count) => count === 1) && costs.every((cost) => cost === 0);
}
