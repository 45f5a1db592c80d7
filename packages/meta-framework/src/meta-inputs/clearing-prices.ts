import type { Rows } from "@exactbic/distributions";
import { solveDuals } from "@exactbic/entropy-regularized-matching";
import type { Control } from "@exactbic/mechanisms";
import { edgeWeights } from "../edges";
import type { PricingProblem } from "./types";

/** Far below the sampling noise of demand, which is what λ has to cover. */
const TOLERANCE = 2e-3;

/**
 * Algorithm 8, steps 3 to 6: the optimal duals of the matching between `trainingReplicas` and the surrogates, shifted
 * so that the least is 0, and capped at A. Prices that have not converged cost revenue, and never exactness.
 */
export function clearingPrices(
  trainingReplicas: Rows,
  { edges, temperature }: PricingProblem<unknown>,
  { signal }: Control = {},
): Float64Array {
  const weights = edgeWeights(edges, edges.table, trainingReplicas);
  const columns = edges.table.payments.length;
  const { prices } = solveDuals({ weights, columns, temperature }, { tolerance: TOLERANCE, signal });
  let widest = 0;
  for (let index = 0; index < weights.length; index++) widest = Math.max(widest, Math.abs(weights[index]));
  // The paper's A = 2ε + 4 with ε = δ log S, where 1 bounds the weights.
  const cap = 2 * temperature * Math.log(columns) + 4 * widest;
  return prices.map((price) => Math.min(price, cap));
}
