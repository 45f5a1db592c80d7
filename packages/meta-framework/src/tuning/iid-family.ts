import {
  findDependence,
  multinomial,
  option,
  type Random,
  type Rows,
  rowCount,
  trainingCount,
  trainingRows,
} from "@exactbic/distributions";
import { productPoints } from "@exactbic/distributions/internal";
import type { DrawSurrogates } from "../meta-inputs/types";
import { drawRows, iidInputs } from "../predecessors/iid";
import type { Family } from "./family";

/** Even points of the product of the marginals, or whole rows where items depend on each other. */
export function evenSurrogates(size: number): DrawSurrogates {
  return (trainedOn, random): Rows => (findDependence(trainedOn) ? drawRows : productPoints)(trainedOn, size, random);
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
