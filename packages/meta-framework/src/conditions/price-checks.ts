import { rowAt, rowCount } from "@exactbic/distributions";
import { maxWeightMatching, softmaxAllocation } from "@exactbic/entropy-regularized-matching";
import { edgeWeights } from "../edges";
import type { Check } from "./finding";
import { atMost, ROUNDING, rateAgainst, sampleMean } from "./measure";
import type { Checking, PreparedDraw } from "./preparation";

/** Whether some surrogate's softmax demand is outside (1 ± λ) R / S, and the weight that a replica loses against OPT. */
function clearing(
  { market, table, replicas }: PreparedDraw<unknown>,
  dropRate: number,
): { unequal: boolean; loss: number } {
  const { edges, prices, temperature } = market;
  const [count, columns] = [rowCount(replicas), prices.length];
  const weights = edgeWeights(edges, table, replicas);
  const demand = new Float64Array(columns);
  let matched = 0;
  for (let replica = 0; replica < count; replica++) {
    const own = rowAt({ items: columns, values: weights }, replica);
    const { real, dummy } = softmaxAllocation(own, prices, temperature);
    for (let surrogate = 0; surrogate < columns; surrogate++) {
      demand[surrogate] += real[surrogate] + dummy[surrogate];
      matched += real[surrogate] * own[surrogate];
    }
  }
  const best = maxWeightMatching({ weights, columns, capacity: Math.ceil(count / columns) }).value;
  return {
    unequal: demand.some((wanted) => Math.abs((wanted * columns) / count - 1) > dropRate + ROUNDING),
    loss: (best - (1 - dropRate) * matched) / count,
  };
}

/** Conditions C1 and C2, on the true edge weights. */
export function checkPrices<State>(
  { parameters, allowed, scale }: Checking<State>,
  trials: readonly (readonly PreparedDraw<State>[])[],
): Check[] {
  const found = trials.map((own) => own.map((trial) => clearing(trial, parameters.dropRate)));
  const about = { metaInputs: ["computePrices"], protects: "revenue" } as const;
  const unequal = found.map((own) => own.map((trial) => trial.unequal));
  const losses = found.map((own) => own.map((trial) => trial.loss));
  return [
    {
      ...about,
      condition: "C1",
      title: "approximate equal demand",
      quantity: "the chance that a surrogate's demand is off by more than the drop rate",
      readings: unequal.map((own) => rateAgainst(own, allowed.demandFailure)),
    },
    {
      ...about,
      condition: "C2",
      title: "approximate max-weight",
      quantity: "the weight that a replica loses against the best matching",
      readings: losses.map((own) => atMost(sampleMean(own, ROUNDING * scale), allowed.matchingLoss)),
    },
  ];
}
