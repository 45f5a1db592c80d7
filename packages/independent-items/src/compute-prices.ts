import { productRows, type Random, type Rows, type Training } from "@exactbic/distributions";
import { productPoints } from "@exactbic/distributions/internal";
import { type ComputePrices, clearingPrices } from "@exactbic/meta-framework";
import { type Support, supportTest } from "./preprocess";

/** Each item's training values that lie in its effective support. */
export function supported({ columns }: Training, support: Support): Training {
  if (!support.buckets) return { aligned: false, columns };
  return { aligned: false, columns: columns.map((column, item) => column.filter(supportTest(support, item))) };
}

/** Every combination of the supported training values, or `most` even points of that product if it is larger. */
export function trainingReplicas(training: Training, support: Support, most: number, random: Random): Rows {
  const values = supported(training, support);
  const combinations = values.columns.reduce((count, column) => count * column.length, 1);
  return combinations <= most ? productRows(values.columns) : productPoints(values, most, random);
}

/** Algorithm 8, COMPUTE-α: the prices that clear a market of at most `most` training replicas. */
export function productPrices(most: number): ComputePrices<Support> {
  return async (problem, random, control) =>
    clearingPrices(trainingReplicas(problem.training, problem.state, most, random), problem, control);
}
