import { type LearnedPlans, learnPlans, planPrices } from "@exactbic/calibrated-menus";
import type { Training } from "@exactbic/distributions";
import type { Pools } from "@exactbic/mechanisms";
import type { Job, Method, Prepared } from "../method";
import { plansFormat } from "./plans-format";
import { type Candidate, finishTrial, rounded, runTrial } from "./set-aside";

/** The share of the full training that each fold of a cross-validation gets. */
const FOLD_EFFORT = 0.2;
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
      warnings: scale < LOW_SCALE ? [`${fewRows} Give more, or use --method auto.`] : [],
    },
  };
}

/** The plan menu. A row's expected payment is its price times the expected ρ. */
export function plansCandidate({ training, referenceCounts, settings, random, control }: Job): Candidate {
  const learnFrom = (rows: Pools<Training>, effort: number): Promise<LearnedPlans> =>
    learnPlans(rows, referenceCounts, random.stream("plans"), { ...settings, ...control, effort });
  let finished: LearnedPlans | undefined;
  return {
    method: "plans",
    async tryOn({ kept, aside, only }) {
      const learned = await learnFrom(kept, only ? 1 : FOLD_EFFORT);
      if (only) finished = learned;
      return aside.map((rows, pool) =>
        planPrices(learned.terms, pool, rows).map((price) => price * learned.scales[pool]),
      );
    },
    finish: async (revenue) => preparedFrom(finished ?? (await learnFrom(training, 1)), revenue),
  };
}

export const plans: Method<Job> = {
  settings: ["plans", "levels", "margin"],
  prepare: async (job) => finishTrial(await runTrial(job, plansCandidate(job))),
};
