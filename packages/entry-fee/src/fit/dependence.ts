import { type Training, trainingCount } from "@exactbic/distributions";
import { countUpTo } from "@exactbic/mechanisms/internal";
import { dot } from "../exact/base-auction";
import { entryFeeDefaults } from "./defaults";
import { mean, normalQuantile, signalShare, variance } from "./statistics";

/** Correlations are estimated from as many rows as this many products allow, and from no more than the search has types. */
const MOST_PRODUCTS = 3e7;

/**
 * How a person's values for the items go together, as a Gaussian copula. Its correlation matrix is
 * `rowWeight` × that of the rows + (1 − `rowWeight`) × a matrix in which every pair has the same `correlation`.
 */
export interface Copula {
  /** For each item, the normal scores of the rows, with mean 0 and variance 1. */
  readonly scores: readonly Float64Array[];
  readonly rowWeight: number;
  readonly correlation: number;
}

/** Equal values share the score of their mean rank. */
function normalScores(column: Float64Array): Float64Array {
  const [ascending, negated] = [column.slice().sort(), column.map((value) => -value).sort()];
  const rankOf = (value: number): number =>
    (countUpTo(ascending, value) + column.length - countUpTo(negated, -value)) / 2;
  const scores = column.map((value) => normalQuantile(rankOf(value) / column.length));
  const [centre, deviation] = [mean(scores), Math.sqrt(variance(scores))];
  return scores.map((score) => (deviation > 1e-9 ? (score - centre) / deviation : 0));
}

/** Shrinks the rows' correlations towards their mean, and that mean towards 0, as far as noise explains them. */
export function fitCopula(training: Training): Copula {
  const items = training.columns.length;
  const rows = Math.min(
    trainingCount(training),
    entryFeeDefaults.syntheticTypes,
    Math.max(64, MOST_PRODUCTS / items ** 2),
  );
  if (!training.aligned || items < 2 || rows < 3) return { scores: [], rowWeight: 0, correlation: 0 };
  const scores = training.columns.map((column) => normalScores(column.subarray(0, rows)));
  const degrees = scores[0].length - 1;
  const pairs = scores.flatMap((first, item) => scores.slice(0, item).map((second) => dot(first, second) / degrees));
  const { correlationDoubt } = entryFeeDefaults;
  const observed = Math.max(0, Math.min(1, mean(pairs)));
  const correlation = observed * signalShare(observed ** 2, correlationDoubt / degrees / pairs.length);
  const spread = mean(pairs.map((pair) => (pair - correlation) ** 2));
  const noise = ((1 - correlation) ** 2 / degrees) * (1 + correlationDoubt * Math.sqrt(2 / pairs.length));
  // Some noise is always added, or few rows would give only as many types.
  const rowWeight = Math.min(signalShare(spread, noise), 1 - 1 / Math.sqrt(degrees));
  return { scores, rowWeight, correlation };
}
