import { rowCount } from "@exactbic/distributions";
import { type EstMechanism, prepareVcg, type VcgTerms } from "@exactbic/meta-framework";
import type { Method, Prepared, RepairJob } from "../method";
import { type Baseline, keptFindings, measureRevenue } from "./reduction-findings";
import { vcgFormat } from "./vcg-format";

/** The `vcg` method, for revenue unless a `baseline` says otherwise, with the standard error of its revenue. */
export async function prepareVcgMethod(
  job: RepairJob,
  baseline?: Baseline,
  estMechanism?: EstMechanism,
): Promise<Prepared<VcgTerms> & { readonly stderr: number }> {
  const { base, training, trainedOn, referenceCounts, settings, control, random } = job;
  const measured = baseline ?? (await measureRevenue(job));
  const { objective, queryBudget } = measured;
  const problem = { base, training, trainedOn, referenceCounts, objective, estMechanism, ...control };
  const overrides = { ...settings, queryBudget, size: settings.surrogates };
  const { terms, stderr, ...forecast } = await prepareVcg(problem, overrides, random);
  const parameters = {
    surrogates: rowCount(terms.bidders[0].surrogates),
    replicas: terms.replicas,
    discount: terms.discount,
  };
  const findings = { ...keptFindings(job, measured, forecast, "surrogates and discount"), parameters, notes: [] };
  return { method: "vcg", format: vcgFormat, terms, stderr, findings };
}

export const vcg: Method<RepairJob> = {
  settings: ["queryBudget", "surrogates", "replicas", "discount"],
  prepare: (job) => prepareVcgMethod(job),
};
