import { findDependence, InputError, option } from "@exactbic/distributions";
import { empiricalMechanism } from "@exactbic/lp-estmechanism";
import { hasValueLottery } from "@exactbic/mechanisms";
import { demandOf } from "@exactbic/mechanisms/internal";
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

/** `vcg` tabulates every bundle for bidders who are not additive, so beyond this many items a menu is not compared with it. */
const MOST_ITEMS_FOR_VCG = 8;

const NO_MENU =
  "A calibrated menu promises a chance for each item, which fixes only an additive or k-demand bidder's value, so the " +
  "default for this valuation is one of the paper's methods.";

const WHOLE_ROWS =
  "Replicas are whole rows, since samples cannot prove that the items' values are independent. If you know that they " +
  `are, ${option("independentItems")} may earn more.`;

function takesMenu({ base: { valuation } }: RepairJob): boolean {
  return valuation.additive || demandOf(valuation) !== undefined;
}

/**
 * Algorithms 12 and 3. Product replicas are exact only for independent items, so they are used only where that is
 * known. A test can withdraw the user's word, but never stands in for it.
 */
async function paperMethod(job: RepairJob): Promise<Prepared> {
  const { settings, training, base, independentItems } = job;
  if (settings.options !== undefined || settings.margin !== undefined) {
    throw new InputError(`${NO_MENU} Leave out ${option("options")} and ${option("margin")}.`);
  }
  const dependent = training.pools.some(findDependence);
  if (independentItems && !dependent) return paperExPost.prepare(job);
  const queries = Math.ceil((settings.queryBudget ?? 4e6) / 16);
  const prepared = await prepareIid(job, {
    estMechanism: empiricalMechanism({ queries }),
    exPost: true,
    queriesPerProfile: 8 * base.items,
  });
  return withNotes(prepared, [
    dependent ? "Replicas are whole rows, since the items' values depend on each other." : WHOLE_ROWS,
  ]);
}

function withNotes(prepared: Prepared, notes: readonly string[], candidates = prepared.findings.candidates): Prepared {
  return { ...prepared, findings: { ...prepared.findings, candidates, notes: [...notes, ...prepared.findings.notes] } };
}

/** The forecast of the usual method, less what fitting adds to it. A lone bidder's promises hold whatever the rows. */
function fairRevenue(job: RepairJob, { findings: { revenue } }: Prepared): number {
  if (!takesMenu(job) || job.base.bidders === 1) return revenue;
  return revenue * (1 - overfitShare(job));
}

function vcgIsQuick(job: RepairJob): boolean {
  const { valuation, items } = job.base;
  return rowsPerRival(job) <= MOST_ROWS_FOR_VCG && (valuation.additive || items <= MOST_ITEMS_FOR_VCG);
}

async function prepare(job: RepairJob): Promise<Prepared> {
  const { base, settings, random } = job;
  const menu = takesMenu(job);
  const { queryBudget, ...tuning } = settings;
  const tuned = Object.values(tuning).some((value) => value !== undefined);
  const compare = !tuned && hasValueLottery(base) && (!menu || vcgIsQuick(job));
  const vcgBudget = compare && queryBudget !== undefined ? Math.floor(queryBudget / 4) : undefined;
  const usualJob = queryBudget && vcgBudget ? { ...job, settings: { queryBudget: queryBudget - vcgBudget } } : job;
  const usual = await (menu ? calibrated.prepare(usualJob) : paperMethod(usualJob));
  const notes = menu ? [] : [NO_MENU];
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
