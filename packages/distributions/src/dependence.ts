import { type Training, trainingCount } from "./training";

/** The clearest sign that two items' values depend on each other. */
export interface Dependence {
  readonly items: readonly [number, number];
  /** The correlation of their ranks, or of their ranks' distances from the median if that is stronger. */
  readonly correlation: number;
}

const MOST_ROWS = 20_000;
const FALSE_ALARM_RATE = 1e-3;

/** Ranks from −1/2 to 1/2. Equal values share the mean of their ranks. */
function centredRanks(column: Float64Array): Float64Array {
  const sorted = column.slice().sort();
  const rankOf = new Map<number, number>();
  for (let start = 0, end = 0; start < sorted.length; start = end) {
    while (end < sorted.length && sorted[end] === sorted[start]) end++;
    rankOf.set(sorted[start], (start + end) / 2 / sorted.length - 0.5);
  }
  return column.map((value) => rankOf.get(value) ?? 0);
}

/** Centred and of length 1, or all zero for a constant. */
function standardised(scores: Float64Array): Float64Array {
  const mean = scores.reduce((sum, score) => sum + score, 0) / scores.length;
  const length = Math.sqrt(scores.reduce((sum, score) => sum + (score - mean) ** 2, 0));
  return scores.map((score) => (length > 1e-9 ? (score - mean) / length : 0));
}

function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let index = 0; index < a.length; index++) sum += a[index] * b[index];
  return sum;
}

/**
 * Tests every pair of items for dependence, by the correlations between their ranks and between their ranks'
 * distances from the median, which also find U shapes and shared spread. Independent items raise a false alarm
 * less than once in 1,000 times. Finding nothing does not prove independence.
 */
export function findDependence(training: Training): Dependence | undefined {
  const items = training.columns.length;
  if (!training.aligned || items < 2) return undefined;
  const count = Math.min(MOST_ROWS, trainingCount(training));
  const scores = training.columns.map((column) => {
    const ranks = centredRanks(column.subarray(0, count));
    return [standardised(ranks), standardised(ranks.map(Math.abs))];
  });
  const tests = 2 * items * (items - 1);
  let threshold = Math.sqrt((2 * Math.log((2 * tests) / FALSE_ALARM_RATE)) / Math.max(1, count - 1));
  let found: Dependence | undefined;
  for (let first = 0; first < items; first++) {
    for (let second = first + 1; second < items; second++) {
      for (const correlation of scores[first].flatMap((a) => scores[second].map((b) => dot(a, b)))) {
        if (Math.abs(correlation) <= threshold) continue;
        threshold = Math.abs(correlation);
        found = { items: [first, second], correlation };
      }
    }
  }
  return found;
}
