import { type Rows, rowCount } from "@exactbic/distributions";
import { requireWholeNumber } from "@exactbic/distributions/internal";
import type { InterimTable, Valuation } from "@exactbic/mechanisms";
import type { Estimate, EstMechanism } from "@exactbic/meta-framework";
import { empiricalInterim } from "@exactbic/meta-framework/internal";
import { estimateAllocation } from "./estimate-allocation";
import { estimateValues } from "./estimate-values";
import { type PaymentOptions, requirePaymentOptions, solvePayments } from "./payment-lp";
import { requireFewTypes, valueMatrix } from "./value-matrix";

export interface EstimateOptions extends PaymentOptions {
  /** The queries of the base auction that a default number of samples or draws aims at. Default 1,000,000. */
  readonly queries?: number;
}

const DEFAULT_QUERIES = 1_000_000;

/** Three significant digits, rounded up, so that the figure in a message does suffice. */
function roundedUp(value: number): number {
  const step = 10 ** (Math.floor(Math.log10(value)) - 2);
  return Number((Math.ceil(value / step) * step).toPrecision(3));
}

/** Steps 2 and 3 of both algorithms. Under a false flag nothing is charged; the payments are those of the least ε. */
async function repriced(
  valuation: Valuation,
  surrogates: readonly Rows[],
  tables: readonly InterimTable[],
  options: PaymentOptions,
): Promise<Estimate> {
  const matrices = surrogates.map((rows, bidder) => valueMatrix(valuation, rows, tables[bidder]));
  const solved = await solvePayments(matrices, options);
  if (solved.status === "feasible")
    return { flag: true, payments: solved.payments, facts: { epsilon: solved.epsilon } };
  return {
    flag: false,
    payments: solved.tightest,
    facts: { leastEpsilon: solved.leastEpsilon },
    message:
      `No payments keep the gain from lying among the surrogates within ε = ${options.epsilon}. The smallest ε that ` +
      `would do is ${roundedUp(solved.leastEpsilon)}.`,
  };
}

/**
 * Algorithm 11, ESTMECHANISM for unbounded payments: keeps the base auction's allocation, and replaces its payments
 * by the greatest that leave the surrogates ε-truthful and individually rational. The base auction's own payments
 * are never read.
 *
 * It takes `rivalSamples` queries for each surrogate. Their noise can cost
 * revenue and never exactness, since the reduction is exact around any auction among the surrogates.
 *
 * @example
 * const inputs = { ...preset, estMechanism: lpPayments() };
 */
export function lpPayments(options: EstimateOptions & { readonly rivalSamples?: number } = {}): EstMechanism {
  const effort = { ...options, queries: options.queries ?? DEFAULT_QUERIES };
  requirePaymentOptions(options);
  requireWholeNumber("The number of queries", effort.queries);
  requireWholeNumber("The number of rival samples", options.rivalSamples ?? 1);
  return async (base, surrogates, random, control) => {
    for (const rows of surrogates) requireFewTypes(rowCount(rows));
    const tables = await estimateValues(base, surrogates, effort, random, control);
    return repriced(base.valuation, surrogates, tables, options);
  };
}

/**
 * Algorithm 12, ESTMECHANISM for an ex-post IR output: replaces the allocation by a table of `draws` (N_QUERY) sampled
 * ones for each profile of surrogates, and prices that table as Algorithm 11 does. Its interim outcomes are then known
 * exactly, as Algorithm 3 needs, even if the base auction can only be sampled. The result runs without the base auction.
 *
 * The table has Sⁿ · `draws` · items entries; the default aims at half a million.
 */
export function empiricalMechanism(options: EstimateOptions & { readonly draws?: number } = {}): EstMechanism {
  const effort = { ...options, queries: options.queries ?? DEFAULT_QUERIES };
  requirePaymentOptions(options);
  requireWholeNumber("The number of queries", effort.queries);
  requireWholeNumber("The number of draws", options.draws ?? 1);
  return async (base, surrogates, random, control) => {
    for (const rows of surrogates) requireFewTypes(rowCount(rows));
    const allocation = await estimateAllocation(base, surrogates, effort, random, control);
    const tables = empiricalInterim(allocation, surrogates, base.valuation);
    const estimate = await repriced(base.valuation, surrogates, tables, options);
    return { ...estimate, allocation, facts: { ...estimate.facts, draws: allocation.draws } };
  };
}
