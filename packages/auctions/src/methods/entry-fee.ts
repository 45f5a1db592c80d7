import { type Learner, onAllSamples } from "../learn-job";
import { entryFeeCandidate } from "./entry-fee-candidate";
import { learnCandidate } from "./forecast";

export const entryFee: Learner = {
  settings: [],
  general: true,
  prepare: (job) => learnCandidate(onAllSamples(job), (all) => entryFeeCandidate(all, "entry-fee")),
};

/** A lone bidder has no rivals to put in a bag, so she needs no reference rows. */
export const entryFeeBic: Learner = {
  settings: [],
  general: true,
  bayesian: true,
  prepare: (job) =>
    learnCandidate(job.training.poolOf.length > 1 ? job : onAllSamples(job), (own) =>
      entryFeeCandidate(own, "entry-fee-bic"),
    ),
};
