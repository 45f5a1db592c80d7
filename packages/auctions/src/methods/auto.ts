import type { Job, Method, Prepared } from "../method";
import { plans, plansCandidate } from "./plans";
import { fewestRows, finishTrial, leadOf, rounded, runTrial, type Trial } from "./set-aside";
import { simpleCandidate } from "./simple";

/** With fewer training rows, no lead of a plan menu could be told from luck. */
const FEWEST_ROWS_FOR_PLANS = 50;
/** A clear lead is this many standard errors, and this share of the revenue. */
const CLEAR_LEAD = { stderrs: 2, share: 0.001 };

interface Verdict {
  readonly winner: Trial;
  readonly reason: string;
}

/** BIC is the weaker promise, so the plan menu has to be clearly ahead of the best DSIC auction. */
function judge(simple: Trial, menu?: Trial): Verdict {
  const { method } = simple.candidate;
  if (!menu) {
    const tooFew = `A plan menu is tried from ${FEWEST_ROWS_FOR_PLANS} training rows on.`;
    return { winner: simple, reason: `Chose ${method}, the best DSIC auction. ${tooFew}` };
  }
  const { revenue: lead, stderr } = leadOf(menu, simple);
  const gap = `${lead < 0 ? "trails" : "leads"} ${method}, the best DSIC auction, by ${rounded(Math.abs(lead))} ± ${rounded(stderr)}`;
  return lead > CLEAR_LEAD.stderrs * stderr && lead > CLEAR_LEAD.share * simple.revenue
    ? { winner: menu, reason: `Chose plans: it ${gap}. It is truthful on average over rivals (BIC), a weaker promise.` }
    : { winner: simple, reason: `Chose ${method}: the plan menu is not clearly ahead. It ${gap}.` };
}

async function prepare(job: Job): Promise<Prepared> {
  const trials = [await runTrial(job, simpleCandidate(job, "myerson"))];
  if (job.training.pools[0].columns.length > 1) trials.push(await runTrial(job, simpleCandidate(job, "bundle")));
  const simple = trials.reduce((best, trial) => (trial.revenue > best.revenue ? trial : best));
  const menu = fewestRows(job.training) >= FEWEST_ROWS_FOR_PLANS ? await runTrial(job, plansCandidate(job)) : undefined;
  if (menu) trials.push(menu);
  const { winner, reason } = judge(simple, menu);
  const { findings, ...prepared } = await finishTrial(winner);
  const candidates = trials.map(({ candidate, revenue, stderr }) => ({ method: candidate.method, revenue, stderr }));
  return { ...prepared, findings: { ...findings, candidates, notes: [reason, ...findings.notes] } };
}

/** The best of Myerson's auction for each item, that for the bundle, and the plan menu, on training rows set aside. */
export const auto: Method<Job> = { settings: plans.settings, prepare };
