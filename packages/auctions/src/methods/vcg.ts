import { rowCount } from "@exactbic/distributions";
import { prepareVcg, type VcgTerms } from "@exactbic/meta-framework";
import type { Method, Prepared, RepairJob } from "../method";
import { measureBase } from "./base-revenue";
import { vcgFormat } from "./vcg-format";

/** The `vcg` method, with the standard error of its forecast. */
export async function prepareVcgMethod(job: RepairJob): Promise<Prepared<VcgTerms> & { readonly stderr: number }> {
  const { base, training, trainedOn, referenceCounts, settings, control, random } = job;
  const { baseRevenue, queryBudget } = await measureBase(job);
  const overrides = { ...settings, queryBudget, size: settings.surrogates };
  const { terms, revenue, stderr } = await prepareVcg(
    { base, training, trainedOn, referenceCounts, ...control },
    overrides,
    random,
  );
  const parameters = {
    surrogates: rowCount(terms.bidders[0].surrogates),
    replicas: terms.replicas,
    discount: terms.discount,
  };
  const losses = [{ cause: "surrogates and discount", amount: baseRevenue - revenue }];
  return {
    method: "vcg",
    format: vcgFormat,
    terms,
    stderr,
    findings: { revenue, baseRevenue, losses, parameters, notes: [], warnings: [] },
  };
}

export const vcg: Method<RepairJob> = {
  settings: ["queryBudget", "surrogates", "replicas", "discount"],
  prepare: prepareVcgMethod,
};
