import { gainFromBag } from "@exactbic/entry-fee/internal";
import { buildDesign } from "../auction";
import { isPlain, type Learner, type LearnJob, onAllSamples } from "../learn-job";
import type { Prepared } from "../method";
import { entryFeeCandidate } from "./entry-fee-candidate";
import { fewestRows } from "./folds";
import { finishTrial, rounded } from "./forecast";
import { plans, plansCandidate } from "./plans";
import { simpleCandidate } from "./simple";
import { startTrials, type Trial, type Trials } from "./trial";

/** What the choice assumes before a trial. Leads are shares of the profit. */
const autoDefaults = {
  /** A BIC auction makes the weaker promise, so it must lead by this much. */
  clearLead: 0.003,
  /** The standard deviation of a true lead around what the sizes imply. A trial with a smaller error counts for more. */
  priorDeviation: 0.007,
  /** A trial overrules the sizes where its lead is more than this many standard errors. */
  clearErrors: 2.5,
  /** Fitting to twice the rows gains this much ÷ the rows. Only a DSIC auction may do that. */
  gainFromAllSamples: 0.2,
  /** Myerson's auction fits a score to every value, which costs it this much ÷ the rows. */
  costOfScores: 2,
  /** Where items are best sold apart, Myerson's auction is the optimal one. It gains up to `lead`, from `rows` on. */
  myersonApart: { lead: 0.02, rows: 300 },
  /** A plan menu leads an entry-fee auction by `lead` from endless rows, and draws level at `rows`. */
  plans: { lead: 0.015, rows: 12_000, rowsWhenAlone: 1000 },
  /** Where a plan menu should lead by this much, it is the only BIC candidate. */
  plansAlone: 0.01,
  /**
   * A plan menu may lead sooner on discrete values, so it is tried from `share` of those rows on. With at most `smallSize` bids
   * in a profile it is quick, and is tried from `rowsWhenSmall`; if the user gives its settings, from `rowsWhenAsked`.
   */
  triesPlans: { share: 1 / 6, smallSize: 8, rowsWhenSmall: 200, rowsWhenAsked: 50 },
} as const;

/** A candidate that was tried, and how far it should be ahead of `entry-fee` on the same rows by the sizes alone. */
interface Entrant {
  readonly trial: Trial;
  readonly prior: number;
}

/** The lead of one over the other, as a share: the trial's and the prior's, each weighted by its precision. */
function expectedLead(trials: Trials, first: Entrant, second: Entrant): number {
  const scale = Math.max(first.trial.profit.mean, second.trial.profit.mean);
  if (!(scale > 0)) return 0;
  const { mean, stderr } = trials.lead(first.trial, second.trial);
  const [prior, noise] = [first.prior - second.prior, stderr / scale];
  const measured = mean / scale;
  // A clear lead shows that the two differ by more than is usual, and so widens the prior.
  const spread = Math.max(autoDefaults.priorDeviation ** 2, measured ** 2 - (autoDefaults.clearErrors * noise) ** 2);
  return prior + ((measured - prior) * spread) / (spread + noise ** 2);
}

function bestOf(trials: Trials, entrants: readonly Entrant[]): Entrant {
  return entrants.reduce((best, entrant) => (expectedLead(trials, entrant, best) > 0 ? entrant : best));
}

/** How far a plan menu should lead an entry-fee auction, if it is worth trying. */
function priorOfPlans(job: LearnJob): number | undefined {
  const { lead, rows: shared, rowsWhenAlone } = autoDefaults.plans;
  const { share, smallSize, rowsWhenSmall, rowsWhenAsked } = autoDefaults.triesPlans;
  const [rows, level] = [fewestRows(job.training), job.training.poolOf.length > 1 ? shared : rowsWhenAlone];
  const asked = plans.settings.some((setting) => job.settings[setting] !== undefined);
  const small = job.training.poolOf.length * job.units.length <= smallSize;
  const fewest = Math.min(share * level, small ? rowsWhenSmall : Infinity, asked ? rowsWhenAsked : Infinity);
  const tried = isPlain(job) && job.units.length > 1 && rows >= fewest;
  return tried ? lead * (1 - Math.sqrt(level / rows)) : undefined;
}

/** A lone bidder has no rivals, so a plan menu is DSIC for her. */
async function dominantEntrants(trials: Trials): Promise<Entrant[]> {
  const { job } = trials;
  const entrants = [{ trial: await trials.run(entryFeeCandidate(job, "entry-fee")), prior: 0 }];
  if (!isPlain(job)) return entrants;
  const prior = -autoDefaults.costOfScores / fewestRows(job.training);
  const { lead, rows } = autoDefaults.myersonApart;
  const ofMyerson = entrants[0].trial.sellsItemsApart ? lead * (1 - rows / fewestRows(job.training)) : prior;
  entrants.push({ trial: await trials.run(simpleCandidate(job, "myerson")), prior: ofMyerson });
  if (job.units.length > 1) entrants.push({ trial: await trials.run(simpleCandidate(job, "bundle")), prior });
  const ofPlans = job.training.poolOf.length === 1 ? priorOfPlans(job) : undefined;
  if (ofPlans !== undefined) entrants.push({ trial: await trials.run(plansCandidate(job)), prior: ofPlans });
  return entrants;
}

async function finish(
  trials: Trials,
  winner: Entrant,
  entrants: readonly Entrant[],
  reason: string,
): Promise<Prepared> {
  const { findings, ...prepared } = await finishTrial(trials, winner.trial);
  const candidates = entrants.map(({ trial: { candidate, revenue, profit } }) => ({
    method: candidate.method,
    revenue: revenue.mean,
    stderr: revenue.stderr,
    ...(findings.profit !== undefined && { profit: profit.mean }),
  }));
  return { ...prepared, findings: { ...findings, candidates, notes: [reason, ...findings.notes] } };
}

/** A BIC auction, if one should earn clearly more. The choice sees the training rows alone. */
async function clearlyBetterBayesian(job: LearnJob): Promise<Prepared | undefined> {
  const { training, referenceCounts, valuation, units, costs, random, control } = job;
  const handicap = autoDefaults.gainFromAllSamples / fewestRows(training);
  const ofPlans = priorOfPlans(job);
  const triesBag = ofPlans === undefined || ofPlans < autoDefaults.plansAlone;
  const options = { valuation, units, costs, referenceCounts, ...control };
  const ofBag = triesBag ? await gainFromBag(training, random.stream("bag"), options) : 0;
  if (ofBag < handicap + autoDefaults.clearLead && ofPlans === undefined) return undefined;

  const trials = startTrials(job);
  const dominant = await dominantEntrants(trials);
  const bayesian =
    ofBag > 0 ? [{ trial: await trials.run(entryFeeCandidate(job, "entry-fee-bic")), prior: ofBag }] : [];
  const rival = bestOf(trials, dominant);
  if (ofPlans !== undefined) {
    bayesian.push({ trial: await trials.run(plansCandidate(job)), prior: Math.max(0, ofBag, rival.prior) + ofPlans });
  }
  const best = bestOf(trials, bayesian);
  const lead = expectedLead(trials, best, rival) - handicap;
  if (lead <= autoDefaults.clearLead) return undefined;
  const [method, other] = [best, rival].map(({ trial }) => trial.candidate.method);
  const reason = `Chose ${method}: it should earn about ${rounded(100 * lead)}% more than ${other}, the best DSIC auction.`;
  const prepared = await finish(trials, best, [...dominant, ...bayesian], reason);
  // The last fit may have dropped the bag. Its auction is then DSIC, and can be fitted to twice the rows.
  return buildDesign(prepared.format, prepared.terms, valuation).guarantees.truthful === "bic" ? prepared : undefined;
}

async function prepare(job: LearnJob): Promise<Prepared> {
  // With one item, or one bidder, no BIC auction earns more than the best DSIC one.
  const considersBayesian = job.truthful === "bic" && job.training.poolOf.length > 1 && job.units.length > 1;
  const bayesian = considersBayesian ? await clearlyBetterBayesian(job) : undefined;
  if (bayesian) return bayesian;
  const trials = startTrials(onAllSamples(job));
  const entrants = await dominantEntrants(trials);
  const best = bestOf(trials, entrants);
  const others = job.truthful === "bic" ? " No BIC auction should earn clearly more." : "";
  return finish(
    trials,
    best,
    entrants,
    `Chose ${best.trial.candidate.method}, the DSIC auction that should earn most.${others}`,
  );
}

/** The DSIC auction that should earn most, fitted to all the samples, unless a BIC one should earn clearly more. */
export const auto: Learner = { settings: plans.settings, general: true, prepare };
