import { checkpoint, type Outcomes } from "@exactbic/mechanisms";
import type { LearnJob } from "../learn-job";
import type { Prepared } from "../method";
import type { Fold } from "./folds";
import { type TrialMean, type TrialProfiles, trialProfiles } from "./trial-profiles";

/** An auction that was learned from the kept rows of one fold. */
export interface FoldAuction {
  /** The multiply-adds of one auction, where they are many. */
  readonly operations?: number;
  /** Set if it could have linked the items by a fee or a cost for winners, and found no gain in that. */
  readonly sellsItemsApart?: boolean;
  /** The outcomes, or their expectation. Only those of the `counted` seats, `[profile, bidder]`, are read. */
  run(bids: Float64Array, counted: (seat: number) => boolean): Outcomes | Promise<Outcomes>;
}

/** A kind of auction that can be learned, and judged on rows that it has not seen. */
export interface Candidate {
  readonly method: string;
  learnFrom(fold: Fold): Promise<FoldAuction>;
  /** The auction to hand over, with the revenue that its trial measured. */
  finish(revenue: number): Promise<Prepared>;
}

/** What a candidate earned in cross-validation. */
export interface Trial {
  readonly candidate: Candidate;
  readonly revenue: TrialMean;
  readonly profit: TrialMean;
  /** The profit on each profile that was run. */
  readonly profits: Float64Array;
  /** Whether most of the folds' auctions sold the items apart. */
  readonly sellsItemsApart: boolean;
}

/** The trials of one job. They share their profiles, so that the difference between two has little noise. */
export interface Trials {
  readonly job: LearnJob;
  run(candidate: Candidate): Promise<Trial>;
  /** How much more profit the first makes than the second. */
  lead(first: Trial, second: Trial): TrialMean;
}

/** A dear auction is run on fewer profiles: as many as these multiply-adds allow, and at least this many. */
const WORK_OF_TRIAL = 1.5e8;
const FEWEST_PROFILES = 100;

/** Each bidder's payment is taken from the auction that was learned without her row. */
async function runTrial(job: LearnJob, profiles: TrialProfiles, candidate: Candidate): Promise<Trial> {
  const { costs, control } = job;
  const [bidders, items] = [job.training.poolOf.length, costs.length];
  const auctions: FoldAuction[] = [];
  for (const fold of profiles.folds) {
    await checkpoint(control, `Trying ${candidate.method}`, auctions.length, profiles.folds.length);
    auctions.push(await candidate.learnFrom(fold));
  }
  const affordable = WORK_OF_TRIAL / Math.max(...auctions.map(({ operations = 1 }) => operations));
  const count = Math.min(profiles.count, Math.max(FEWEST_PROFILES, Math.floor(affordable)));
  const [revenues, profits] = [new Float64Array(count), new Float64Array(count)];
  for (const [fold, auction] of auctions.entries()) {
    await checkpoint(control, `Judging ${candidate.method}`, fold, auctions.length);
    const counted = (seat: number): boolean => profiles.foldOf[seat] === fold;
    const { allocation, payments } = await auction.run(profiles.bids.subarray(0, count * bidders * items), counted);
    payments.forEach((payment, seat) => {
      if (!counted(seat)) return;
      const profile = Math.floor(seat / bidders);
      revenues[profile] += payment;
      profits[profile] += costs.reduce((left, cost, item) => left - cost * allocation[seat * items + item], payment);
    });
  }
  const sellsItemsApart = 2 * auctions.filter((auction) => auction.sellsItemsApart).length >= auctions.length;
  return {
    candidate,
    profits,
    sellsItemsApart,
    revenue: profiles.estimate(revenues),
    profit: profiles.estimate(profits),
  };
}

export function startTrials(job: LearnJob): Trials {
  const profiles = trialProfiles(job.training, job.random.stream("trial profiles"));
  return {
    job,
    run: (candidate) => runTrial(job, profiles, candidate),
    lead(first, second) {
      const shared = first.profits.subarray(0, second.profits.length);
      return profiles.estimate(shared.map((profit, profile) => profit - second.profits[profile]));
    },
  };
}
