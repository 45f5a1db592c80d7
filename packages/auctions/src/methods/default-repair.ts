import { findDependence, InputError } from "@exactbic/distributions";
import { empiricalMechanism } from "@exactbic/lp-estmechanism";
import { hasValueLottery } from "@exactbic/mechanisms";
import type { Method, Prepared, RepairJob } from "../method";
import { calibrated } from "./calibrated";
import { paperExPost } from "./lp-repair";
import { overfitShare, rowsPerRival } from "./overfit";
import { prepareIid } from "./paper";
import { prepareVcgMethod } from "./vcg";

/** With more reference rows than this for each rival, `vcg` is slow and led by 1% at most, so it is not tried. */
const MOST_ROWS_FOR_VCG = 2500;
/** `vcg` is chosen if it leads by this many standard errors of its forecast. */
const CLEAR_LEAD = 2;

const NOT_ADDITIVE =
  "A calibrated menu promises a chance for each item, which fixes only an additive bidder's value, so the default " +
  "for this valuation is one of the paper's methods.";

/** Algorithms 12 and 3: on product replicas, or on whole rows where those would not be exact. */
function paperMethod(job: RepairJob): Promise<Prepared> {
  const { settings, training, base } = job;
  if (settings.options !== undefined || settings.margin !== undefined) {
    throw new InputError(`${NOT_ADDITIVE} Leave out --options and --margin.`);
  }
  if (!training.pools.some(findDependence)) return paperExPost.prepare(job);
  const queries = Math.ceil((settings.queryBudget ?? 4e6) / 16);
  return prepareIid(job, {
    estMechanism: empiricalMechanism({ queries }),
    exPost: true,
    queriesPerProfile: 8 * base.items,
  });
}

function withNotes(prepared: Prepared, notes: readonly string[], candidates = prepared.findings.candidates): Prepared {
  return { ...prepared, findings: { ...prepared.findings, candidates, notes: [...notes, ...prepared.findings.notes] } };
}

/** The forecast of the usual method, less what fitting adds to it. A lone bidder's promises hold whatever the rows. */
function fairRevenue(job: RepairJob, { findings: { revenue } }: Prepared): number {
  const { bidders, valuation } = job.base;
  if (!valuation.additive || bidders === 1) return revenue;
  return revenue * (1 - overfitShare(job));
}

async function prepare(job: RepairJob): Promise<Prepared> {
  const { base, settings, random } = job;
  const { additive } = base.valuation;
  const { queryBudget, ...tuning } = settings;
  const tuned = Object.values(tuning).some((value) => value !== undefined);
  const compare = !tuned && hasValueLottery(base) && (!additive || rowsPerRival(job) <= MOST_ROWS_FOR_VCG);
  const vcgBudget = compare && queryBudget !== undefined ? Math.floor(queryBudget / 4) : undefined;
  const usualJob = queryBudget && vcgBudget ? { ...job, settings: { queryBudget: queryBudget - vcgBudget } } : job;
  const usual = await (additive ? calibrated.prepare(usualJob) : paperMethod(usualJob));
  const notes = additive ? [] : [NOT_ADDITIVE];
  if (!compare || vcgBudget === 0) return withNotes(usual, notes);

  const matching = await prepareVcgMethod({
    ...job,
    settings: { queryBudget: vcgBudget },
    random: random.stream("vcg"),
  });
  const [bar, { revenue }] = [fairRevenue(job, usual), matching.findings];
  const candidates = [
    { method: usual.method, revenue: bar },
    { method: matching.method, revenue, stderr: matching.stderr },
  ];
  if (revenue - CLEAR_LEAD * matching.stderr <= bar) return withNotes(usual, notes, candidates);
  const choice = `Chose vcg, which should earn clearly more than ${usual.method} from these training rows.`;
  return withNotes(matching, [...notes, choice], candidates);
}

/** The default: the exact method that should earn most, among those in which nobody pays more than her bid. */
export const defaultRepair: Method<RepairJob> = { settings: calibrated.settings, prepare };
