import { type LearnedPlans, learnPlans, planPrices } from "@exactbic/calibrated-menus";
import { option, type Training } from "@exactbic/distributions";
import type { Outcomes, Pools } from "@exactbic/mechanisms";
import { type Learner, type LearnJob, onAllSamples } from "../learn-job";
import type { Prepared } from "../method";
import { fewestRows } from "./folds";
import { learnCandidate, rounded } from "./forecast";
import { plansFormat } from "./plans-format";
import type { Candidate } from "./trial";

/** Training is short on few rows, and a fold needs all of it. Beyond this many rows a fold gets only a share. */
const ROWS_FOR_FULL_EFFORT = 5000;
/** A lower expected ρ than this draws a warning. */
const LOW_SCALE = 0.8;

const RECOMBINED = "The menu was trained as if items were independent. Truthfulness does not rest on that.";

function preparedFrom({ terms, scales, wholeRows }: LearnedPlans, revenue: number): Prepared {
  const { poolOf, pools } = terms.menus;
  const scale = poolOf.reduce((sum, pool) => sum + scales[pool], 0) / poolOf.length;
  const fewRows = `Only ${rounded(100 * scale)}% of each promise is expected to be kept, for want of samples.`;
  return {
    method: "plans",
    format: plansFormat,
    terms,
    findings: {
      revenue,
      losses: scale > 0 && poolOf.length > 1 ? [{ cause: "calibration (ρ)", amount: revenue / scale - revenue }] : [],
      parameters: {
        plans: Math.max(...pools.map(({ plans }) => plans.length)),
        levels: terms.levels,
        "expected ρ": scale,
      },
      notes: [wholeRows ? "The menu was trained on whole rows, so items may depend on each other." : RECOMBINED],
      warnings: scale < LOW_SCALE ? [`${fewRows} Give more, or use ${option("method", "auto")}.`] : [],
    },
  };
}

/** A bidder's expected payment is her price times the expected ρ. */
function expectedPayments({ terms, scales }: LearnedPlans, bids: Float64Array): Outcomes {
  const { items, menus } = terms;
  const prices = menus.poolOf.map((pool, bidder) => {
    const own = bids.filter((_, at) => Math.floor(at / items) % menus.poolOf.length === bidder);
    return planPrices(terms, pool, { items, values: own }).map((price) => price * scales[pool]);
  });
  const payments = new Float64Array(bids.length / items).map(
    (_, seat) => prices[seat % prices.length][Math.floor(seat / prices.length)],
  );
  // A plan menu serves no costs, so a trial never asks who won what.
  return { payments, allocation: new Float64Array(bids.length) };
}

export function plansCandidate({ training, referenceCounts, settings, random, control }: LearnJob): Candidate {
  const learnFrom = (rows: Pools<Training>, effort: number): Promise<LearnedPlans> =>
    learnPlans(rows, referenceCounts, random.stream("plans"), { ...settings, ...control, effort });
  let finished: LearnedPlans | undefined;
  return {
    method: "plans",
    async learnFrom({ kept, only }) {
      const learned = await learnFrom(kept, only ? 1 : Math.min(1, Math.sqrt(ROWS_FOR_FULL_EFFORT / fewestRows(kept))));
      if (only) finished = learned;
      return { run: (bids) => expectedPayments(learned, bids) };
    },
    finish: async (revenue) => preparedFrom(finished ?? (await learnFrom(training, 1)), revenue),
  };
}

/** A lone bidder's menu needs no reference rows. */
export const plans: Learner = {
  settings: ["plans", "levels", "margin"],
  bayesian: true,
  prepare: (job) => learnCandidate(job.training.poolOf.length > 1 ? job : onAllSamples(job), plansCandidate),
};
