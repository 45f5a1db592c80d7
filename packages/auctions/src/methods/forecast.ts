import type { LearnJob } from "../learn-job";
import type { Prepared } from "../method";
import { baselineCandidate } from "./entry-fee-candidate";
import { fewestRows } from "./folds";
import { type Candidate, startTrials, type Trial, type Trials } from "./trial";

/** A forecast means little from fewer rows than these, or with a standard error above this share of it. */
const THIN = { rows: 20, share: 0.075 };

/** A number for a sentence. */
export function rounded(amount: number): number {
  return Number(amount.toPrecision(2));
}

function doubtsAbout({ training }: LearnJob, { profit }: Trial): string[] {
  const rows = fewestRows(training);
  if (!(profit.mean > 0))
    return ["The auction should earn nothing from bidders like these. Check the values and the costs."];
  const rough = rows < THIN.rows || 2 * training.poolOf.length > rows || profit.stderr > THIN.share * profit.mean;
  if (!rough) return [];
  const range = Math.ceil((200 * profit.stderr) / profit.mean);
  return [
    `The data are too thin for the forecast to mean much: it rests on ${rows} rows of values, and could be off by ` +
      `${range}% or more. The auction is exactly truthful all the same. More rows make the forecast firmer.`,
  ];
}

/** The winner's auction, with its forecast beside that of the textbook auction. Both come from rows set aside. */
export async function finishTrial(trials: Trials, winner: Trial): Promise<Prepared> {
  const { job } = trials;
  const baseline = await trials.run(baselineCandidate(job));
  const { findings, ...prepared } = await winner.candidate.finish(winner.revenue.mean);
  const { mean: lead, stderr: leadStderr } = trials.lead(winner, baseline);
  const figuresOf = ({ revenue, profit }: Trial) => ({
    revenue: revenue.mean,
    stderr: revenue.stderr,
    ...(job.costs.some((cost) => cost > 0) && { profit: profit.mean, profitStderr: profit.stderr }),
  });
  return {
    ...prepared,
    findings: {
      ...findings,
      ...figuresOf(winner),
      baseline: { name: baseline.candidate.method, ...figuresOf(baseline), lead, leadStderr },
      notes: [...findings.notes, "The forecast was measured on rows set aside, and ± is one standard error."],
      warnings: [...findings.warnings, ...doubtsAbout(job, winner)],
    },
  };
}

/** Learns one kind of auction, with its forecast. */
export async function learnCandidate(job: LearnJob, candidateFor: (job: LearnJob) => Candidate): Promise<Prepared> {
  const trials = startTrials(job);
  return finishTrial(trials, await trials.run(candidateFor(job)));
}
