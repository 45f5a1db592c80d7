// `repair` for welfare: the base auction's payments are ignored, and a bidder's weight for a surrogate is her value.
import { InputError, rowCount } from "@exactbic/distributions";
import { estimateAllocation } from "@exactbic/lp-estmechanism/internal";
import { hasValueLottery } from "@exactbic/mechanisms";
import { profileCount } from "@exactbic/mechanisms/internal";
import type { EstMechanism } from "@exactbic/meta-framework";
import type { Method, Prepared, RepairJob } from "../method";
import { online, prepareOnlineMethod } from "./online";
import { type Baseline, measureWelfare } from "./reduction-findings";
import { prepareVcgMethod, vcg } from "./vcg";

const STORED = {
  /** The winners in a stored table of allocations, by default and at most. Each is about 11 bytes of the auction file. */
  winners: { usual: 2 ** 18, most: 2 ** 22 },
  /** The most draws of one profile of surrogates. */
  draws: 256,
};
const DEFAULT_PICK = {
  /** `online` is tried only if `vcg` keeps less than this share of the welfare, */
  enough: 0.9,
  /** and has at least this many seats for each surrogate, so that the budget limits it and not the samples. */
  leastSeats: 4,
  /** `online` is taken if it leads by this share. */
  lead: 0.02,
};

/** ESTALLOCATION alone: the auction runs on a table of sampled allocations, whose weights can be enumerated. */
function storedAllocation(queries: number): EstMechanism {
  return async (base, surrogates, random, control) => {
    const draws = Math.max(1, Math.min(STORED.draws, Math.floor(queries / profileCount(surrogates))));
    const allocation = await estimateAllocation(base, surrogates, { draws, queries }, random, control);
    return { flag: true, allocation, payments: surrogates.map((rows) => new Float64Array(rowCount(rows))) };
  };
}

function prepareByVcg(job: RepairJob, baseline: Baseline): Promise<Prepared> {
  if (hasValueLottery(job.base)) return prepareVcgMethod(job, baseline);
  const [usual, most] = [STORED.winners.usual, STORED.winners.most].map((count) => Math.floor(count / job.base.items));
  const queryBudget = Math.min(baseline.queryBudget ?? usual, most);
  return prepareVcgMethod(job, { ...baseline, queryBudget }, storedAllocation(queryBudget));
}

/** `vcg`, unless so many bidders leave it so few surrogates that races do better. */
async function prepareDefault(job: RepairJob, baseline: Baseline): Promise<Prepared> {
  const half = baseline.queryBudget === undefined ? undefined : Math.ceil(baseline.queryBudget / 2);
  const first = await prepareByVcg(job, { ...baseline, queryBudget: half });
  const welfareOf = ({ findings }: Prepared): number => findings.welfare ?? 0;
  const { replicas, surrogates } = first.findings.parameters;
  const lacksBudget = !job.settings.surrogates && Number(replicas) >= DEFAULT_PICK.leastSeats * Number(surrogates);
  if (!lacksBudget || welfareOf(first) >= DEFAULT_PICK.enough * baseline.amount) return first;
  const racing = { ...job, settings: { ...job.settings, race: true }, random: job.random.stream("online") };
  const second = await prepareOnlineMethod(racing, { ...baseline, queryBudget: half }).catch((error: unknown) => {
    // Races that do not fit the budget leave `vcg` as the only candidate.
    if (error instanceof InputError) return first;
    throw error;
  });
  if (welfareOf(second) <= welfareOf(first) + DEFAULT_PICK.lead * baseline.amount) return first;
  const choice = `Chose online, since vcg would have a welfare of only ${welfareOf(first).toPrecision(3)}.`;
  return { ...second, findings: { ...second.findings, notes: [choice, ...second.findings.notes] } };
}

function forWelfare(
  { settings }: Method<RepairJob>,
  prepare: (job: RepairJob, baseline: Baseline) => Promise<Prepared>,
): Method<RepairJob> {
  return {
    settings: settings.filter((setting) => setting !== "discount"),
    prepare: async (job) => prepare(job, await measureWelfare(job)),
  };
}

export const welfareRepairers: Readonly<Record<string, Method<RepairJob>>> = {
  auto: forWelfare(vcg, prepareDefault),
  vcg: forWelfare(vcg, prepareByVcg),
  online: forWelfare(online, prepareOnlineMethod),
};
