import { additive } from "@exactbic/mechanisms";
import type { Auction } from "./auction";
import { finishJob, type JobOptions, pickMethod, settingsOf, startJob } from "./job";
import { learners } from "./registry";

export interface LearnOptions extends JobOptions {
  readonly bidders: number;
  /** One of `learnMethods`. Default `auto`. */
  readonly method?: string;
}

/**
 * Learns an exactly Bayesian-truthful auction for additive bidders from their values alone. Nobody pays more than
 * her bid for what she won.
 *
 * @example
 * const auction = await learn({ values: "uniform:0,1", bidders: 2, items: 2, samples: 10_000 });
 * const { allocation, payments } = await auction.mechanism.sample(bids, secureRandom());
 */
export async function learn({ bidders, method = "auto", ...options }: LearnOptions): Promise<Auction> {
  const learner = pickMethod(learners, method, settingsOf(options));
  const started = startJob("learn", bidders, options);
  return finishJob(started, await learner.prepare(started.job), additive);
}
