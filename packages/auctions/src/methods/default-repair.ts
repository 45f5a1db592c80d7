import { findDependence, InputError } from "@exactbic/distributions";
import { empiricalMechanism } from "@exactbic/lp-estmechanism";
import { hasValueLottery } from "@exactbic/mechanisms";
import type { Method, Prepared, RepairJob } from "../method";
import { calibrated } from "./calibrated";
import { paperExPost } from "./lp-repair";
import { prepareIid } from "./paper";
import { prepareVcgMethod } from "./vcg";

/** With more reference rows than this, a calibrated menu has always been ahead, and `vcg` is not tried. */
const MOST_ROWS_FOR_VCG = 5000;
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

async function prepare(job: RepairJob): Promise<Prepared> {
  const { base, settings, referenceCounts, random } = job;
  const { additive } = base.valuation;
  const { queryBudget, ...tuning } = settings;
  const tuned = Object.values(tuning).some((value) => value !== undefined);
  const compare = !tuned && hasValueLottery(base) && (!additive || Math.min(...referenceCounts) <= MOST_ROWS_FOR_VCG);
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
  const candidates = [
    { method: usual.method, revenue: usual.findings.revenue, stderr: 0 },
    { method: matching.method, revenue: matching.findings.revenue, stderr: matching.stderr },
  ];
  if (matching.findings.revenue - CLEAR_LEAD * matching.stderr <= usual.findings.revenue)
    return withNotes(usual, notes, candidates);
  return withNotes(
    matching,
    [...notes, `Chose vcg, which earns clearly more than ${usual.method} on the training rows.`],
    candidates,
  );
}

/** The default: the exact method that should earn most, among those in which nobody pays more than her bid. */
export const defaultRepair: Method<RepairJob> = { settings: calibrated.settings, prepare };
