import { type Training, trainingRows } from "@exactbic/distributions";
import { mapPools, myersonAuction, myersonTerms } from "@exactbic/mechanisms";
import { myersonOdds } from "@exactbic/mechanisms/internal";
import { type Learner, type LearnJob, onAllSamples } from "../learn-job";
import { learnCandidate } from "./forecast";
import { simpleFormat } from "./simple-format";
import type { Candidate } from "./trial";

/** A trial learns from no more rows than this. Further ones would move its revenue by far less than its error. */
const MOST_ROWS_IN_TRIAL = 20_000;
/** The chances that a bidder is shown are estimated against this many rivals at most. */
const MOST_RIVALS = 50_000;

function firstRows({ columns, aligned }: Training): Training {
  return { aligned, columns: columns.map((column) => column.subarray(0, MOST_ROWS_IN_TRIAL)) };
}

/** Myerson's auction, for each item or for the bundle of them all. */
export function simpleCandidate({ training }: LearnJob, method: "myerson" | "bundle"): Candidate {
  const options = { bundled: method === "bundle", guarded: true, fewTies: true };
  return {
    method,
    learnFrom: async ({ kept }) => ({ run: myersonAuction(myersonTerms(mapPools(kept, firstRows), options)).lottery }),
    async finish(revenue) {
      const auction = myersonTerms(training, options);
      const rivals = training.pools.map((pool) => trainingRows(pool, MOST_RIVALS));
      return {
        method,
        format: simpleFormat,
        terms: { auction, odds: myersonOdds(auction, rivals) },
        findings: { revenue, losses: [], parameters: {}, notes: [], warnings: [] },
      };
    },
  };
}

function simple(method: "myerson" | "bundle"): Learner {
  return { settings: [], prepare: (job) => learnCandidate(onAllSamples(job), (all) => simpleCandidate(all, method)) };
}

export const myerson = simple("myerson");
export const bundle = simple("bundle");
