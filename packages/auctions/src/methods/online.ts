import { rowCount } from "@exactbic/distributions";
import { type OnlineTerms, prepareOnline } from "@exactbic/meta-framework";
import type { Method, Prepared, RepairJob } from "../method";
import { onlineFormat } from "./online-format";
import { type Baseline, keptFindings, measureRevenue, paymentNotes } from "./reduction-findings";

/** The online reduction, for the objective that `baseline` measured. */
export async function prepareOnlineMethod(job: RepairJob, baseline: Baseline): Promise<Prepared<OnlineTerms>> {
  const { base, training, trainedOn, referenceCounts, settings, control, random } = job;
  const { objective, queryBudget } = baseline;
  const problem = { base, training, trainedOn, referenceCounts, objective, ...control };
  const overrides = { ...settings, queryBudget, size: settings.surrogates };
  const { terms, ...forecast } = await prepareOnline(problem, overrides, random);
  const { replicas, temperature, discount, priceScale, learningRate, edgeSamples } = terms.parameters;
  const races = edgeSamples !== undefined;
  const parameters = {
    surrogates: rowCount(terms.bidders[0].surrogates),
    replicas,
    temperature,
    discount,
    priceScale,
    learningRate,
    edgeWeights: races ? "raced" : "enumerated",
  };
  const kept = keptFindings(
    job,
    baseline,
    { ...forecast, races },
    "surrogates, discount, smoothing and changing prices",
  );
  const findings = { ...kept, parameters, notes: paymentNotes(!races) };
  return { method: "online", format: onlineFormat, terms, findings };
}

export const online: Method<RepairJob> = {
  settings: ["queryBudget", "surrogates", "replicas", "temperature", "discount", "race"],
  prepare: async (job) => prepareOnlineMethod(job, await measureRevenue(job)),
};
