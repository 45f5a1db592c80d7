import { InputError, option } from "@exactbic/distributions";
import { type EstimateOptions, empiricalMechanism, lpPayments } from "@exactbic/lp-estmechanism";
import type { EstMechanism } from "@exactbic/meta-framework";
import type { Method, Prepared, RepairJob } from "../method";
import { prepareProduct, productSettings, type Variant } from "./paper";

/** ESTMECHANISM runs once for each size that is tried, so one run gets this share of the query budget. */
const BUDGET_SHARE = 1 / 16;
const DEFAULT_QUERIES = 250_000;
/** Algorithm 12 is tried only at sizes that leave room for several draws of each profile. */
const LEAST_DRAWS = 8;

/**
 * A size at which the LP is infeasible stays in the search, at its least ε, and is refused if it wins. Otherwise too
 * small an `epsilon` would quietly select a single surrogate, which is always feasible and earns next to nothing.
 */
async function prepareWithLp(
  method: string,
  job: RepairJob,
  algorithm: (options: EstimateOptions) => EstMechanism,
  variant: Variant,
): Promise<Prepared> {
  const { epsilon, queryBudget } = job.settings;
  const queries =
    queryBudget !== undefined && queryBudget > 0 ? Math.ceil(BUDGET_SHARE * queryBudget) : DEFAULT_QUERIES;
  const estimate = algorithm({ epsilon, queries });
  const estMechanism: EstMechanism = async (...problem) => ({ ...(await estimate(...problem)), flag: true });
  const prepared = await prepareProduct(method, job, { ...variant, estMechanism });
  const { message } = prepared.terms.estimate;
  if (message === undefined) return prepared;
  const size = prepared.findings.parameters.surrogatesPerItem;
  throw new InputError(
    `${message} Give that as ${option("epsilon")} with ${option("surrogatesPerItem", size)}, or leave ${option("epsilon")} out.`,
  );
}

/** Algorithm 11: the base auction's allocation, with payments from the LP. */
export const paperLp: Method<RepairJob> = {
  settings: [...productSettings, "epsilon"],
  prepare: (job) => prepareWithLp("paper-lp", job, lpPayments, { queriesPerProfile: 2 }),
};

/** Algorithms 12 and 3. The edge weights of a stored table are known, so it never races. */
export const paperExPost: Method<RepairJob> = {
  settings: [...productSettings.filter((setting) => setting !== "race"), "epsilon"],
  prepare: (job) =>
    prepareWithLp("paper-ex-post", job, empiricalMechanism, {
      exPost: true,
      queriesPerProfile: LEAST_DRAWS * job.base.items,
    }),
};
