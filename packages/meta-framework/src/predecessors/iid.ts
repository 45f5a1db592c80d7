import {
  findDependence,
  multinomial,
  option,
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
import { indicesUpTo, productPoints } from "@exactbic/distributions/internal";
import { clearingPrices } from "../meta-inputs/clearing-prices";
import type { DrawSurrogates, MetaInputs } from "../meta-inputs/types";
import type { Family } from "../tuning/family";

/** `count` whole training rows: distinct ones while they last. */
export function drawRows(training: Training, count: number, random: Random): Rows {
  if (count > trainingCount(training)) return resampled(training).sample(count, random);
  const rows = trainingRows(training, 64 * count);
  const order = indicesUpTo(rowCount(rows));
  random.shuffle(order);
  return pickRows(rows, order.subarray(0, count));
}

/** Even points of the product of the marginals, or whole rows where items depend on each other. */
export function evenSurrogates(size: number): DrawSurrogates {
  return (trainedOn, random): Rows => (findDependence(trainedOn) ? drawRows : productPoints)(trainedOn, size, random);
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

/** The greatest multiple of `surrogates` that `rows` reference rows and the bidder can fill, up to `most`. */
function wholeRowReplicas(
  surrogates: number,
  rows: number,
  most: number,
  wanted?: number,
): { replicas: number; referenceRows: number } | undefined {
  const replicas = wanted ?? surrogates * Math.max(1, Math.floor(Math.min(rows + 1, most) / surrogates));
  return replicas - 1 <= rows ? { replicas, referenceRows: replicas - 1 } : undefined;
}

const GROUPS = 4096;

/** `iidInputs` at every number of surrogates. */
export const iidFamily: Family<null> = {
  sizes: [1, 2, 4, 8, 16, 32, 64, 128, 256],
  sizeFlag: option("surrogates"),
  surrogateCount: (size) => size,
  inputs: (surrogates, trainingReplicas) => iidInputs({ surrogates, trainingReplicas }),
  replicas: wholeRowReplicas,
  simulation(training, _state, { types: count, pricedTypes }) {
    // The error that is left in prices is a bootstrap's, at the size of the rows that they clear.
    const types = trainingRows(training, count);
    const equal = new Float64Array(Math.min(GROUPS, rowCount(types))).fill(1);
    const weights = new Float64Array(rowCount(types));
    const draws = Math.max(
      1,
      Math.round((Math.min(pricedTypes, trainingCount(training)) * equal.length) / weights.length),
    );
    const resample = (random: Random): Float64Array => {
      const counts = multinomial(draws, equal, random);
      for (let type = 0; type < weights.length; type++) weights[type] = counts[type % counts.length];
      return weights;
    };
    return { types, resample, drawFailure: 0 };
  },
};
