import { rowCount, type Training } from "@exactbic/distributions";
import { type EntryFeeTerms, learnEntryFee, learnVcgWithReserves } from "@exactbic/entry-fee";
import { simulatedAuction } from "@exactbic/entry-fee/internal";
import type { Pools } from "@exactbic/mechanisms";
import type { LearnJob } from "../learn-job";
import type { Prepared } from "../method";
import { entryFeeFormat } from "./entry-fee-format";
import type { Candidate } from "./trial";

/** The share of the full search that each fold of a cross-validation gets. */
const FOLD_EFFORT = 0.25;

function preparedFrom(method: string, terms: EntryFeeTerms, revenue: number): Prepared {
  const { winnerCost, chargesFee, bagSize, bidders } = terms;
  const parameters = {
    "deduction for each winner": winnerCost,
    "entry fee": chargesFee ? `set by ${rowCount(bidders.pools[0].types)} synthetic types` : "none",
    ...(bagSize > 1 && { "profiles in a bag": bagSize }),
  };
  const noBag =
    "A bag would gain nothing here, or there are too few reference rows to fill one, so the auction is DSIC.";
  const notes = method === "entry-fee-bic" && bagSize === 1 ? [noBag] : [];
  return { method, format: entryFeeFormat, terms, findings: { revenue, losses: [], parameters, notes, warnings: [] } };
}

function candidateFrom(
  job: LearnJob,
  method: string,
  fit: (rows: Pools<Training>, effort: number) => Promise<EntryFeeTerms>,
): Candidate {
  return {
    method,
    async learnFrom({ kept }) {
      const terms = await fit(kept, FOLD_EFFORT);
      const sellsItemsApart = !terms.chargesFee && terms.winnerCost === 0;
      return { ...simulatedAuction(terms, job.valuation, job.random.stream("trial runs")), sellsItemsApart };
    },
    finish: async (revenue) => preparedFrom(method, await fit(job.training, 1), revenue),
  };
}

export function entryFeeCandidate(job: LearnJob, method: "entry-fee" | "entry-fee-bic"): Candidate {
  const { valuation, units, costs, random, control } = job;
  const referenceCounts = method === "entry-fee-bic" ? job.referenceCounts : undefined;
  return candidateFrom(job, method, (rows, effort) =>
    learnEntryFee(rows, random.stream(method), { valuation, units, costs, referenceCounts, effort, ...control }),
  );
}

/** The textbook auction that every forecast is set beside. */
export function baselineCandidate(job: LearnJob): Candidate {
  const { valuation, units, costs, random, control } = job;
  return candidateFrom(job, valuation.additive ? "second price with reserves" : "VCG with reserves", (rows, effort) =>
    learnVcgWithReserves(rows, random.stream("baseline"), { valuation, units, costs, effort, ...control }),
  );
}
