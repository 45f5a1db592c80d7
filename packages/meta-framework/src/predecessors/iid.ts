import {
  pickRows,
  type Random,
  type Rows,
  resampled,
  rowCount,
  sliceRows,
  type Training,
  trainingCount,
  trainingRows,
} from "@exactbic/distributions";
import { indicesUpTo } from "@exactbic/distributions/internal";
import { clearingPrices } from "../meta-inputs/clearing-prices";
import type { MetaInputs } from "../meta-inputs/types";

/** `count` whole training rows: distinct ones while they last. */
export function drawRows(training: Training, count: number, random: Random): Rows {
  if (count > trainingCount(training)) return resampled(training).sample(count, random);
  const rows = trainingRows(training, 64 * count);
  const order = indicesUpTo(rowCount(rows));
  random.shuffle(order);
  return pickRows(rows, order.subarray(0, count));
}

/**
 * The independent surrogates and replicas of earlier work (Section 3.1), to be spread over a preset. Items may be
 * correlated. Each replica is one reference row, so `referenceRows` is R − 1.
 */
export function iidInputs({
  surrogates,
  trainingReplicas = 65_536,
}: {
  surrogates: number;
  trainingReplicas?: number;
}): Pick<MetaInputs<null>, "drawSurrogates" | "preprocess" | "computePrices" | "drawReplicas"> {
  return {
    drawSurrogates: (trainedOn, random) => drawRows(trainedOn, surrogates, random),
    preprocess: () => null,
    computePrices: async (problem, _random, control) =>
      clearingPrices(trainingRows(problem.training, trainingReplicas), problem, control),
    drawReplicas: ({ reference, replicas }) => ({
      others: sliceRows(reference, 0, replicas - 1),
      withReport: (report) => ({ replicas: { items: report.length, values: report }, flag: true }),
    }),
  };
}
