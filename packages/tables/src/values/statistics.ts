/** What summary rows and columns hold, of some numbers. */
export interface Statistics {
  readonly sum: number;
  readonly mean: number;
  readonly median: number;
  readonly lowerQuartile: number;
  readonly upperQuartile: number;
  readonly deviation: number;
  readonly populationDeviation: number;
  readonly variance: number;
  readonly standardError: number;
  readonly least: number;
  readonly most: number;
  readonly range: number;
  readonly count: number;
}

export type Statistic = keyof Statistics;

/** Gaps, which are NaN, are left out, as a spreadsheet leaves them out. */
export function statisticsOf(numbers: readonly number[]): Statistics {
  const sorted = Float64Array.from(numbers.filter((number) => number >= 0)).sort();
  const count = sorted.length;
  const sum = sorted.reduce((total, number) => total + number, 0);
  const squares = sorted.reduce((total, number) => total + (number - sum / count) ** 2, 0);
  const variance = squares / (count - 1);
  const [least, most] = [sorted[0], sorted[count - 1]];
  const quantile = (share: number): number => {
    const place = share * (count - 1);
    return sorted[Math.floor(place)] + (place % 1) * (sorted[Math.ceil(place)] - sorted[Math.floor(place)]);
  };
  return {
    sum,
    mean: sum / count,
    median: quantile(0.5),
    lowerQuartile: quantile(0.25),
    upperQuartile: quantile(0.75),
    deviation: Math.sqrt(variance),
    populationDeviation: Math.sqrt(squares / count),
    variance,
    standardError: Math.sqrt(variance / count),
    least,
    most,
    range: most - least,
    count,
  };
}

/** What a summary without a label is tried as. */
export const COMMON_STATISTICS: readonly Statistic[] = ["sum", "mean", "deviation", "populationDeviation"];
/** A real person often equals these, as when she would pay nothing for any item. */
export const ORDER_STATISTICS: readonly Statistic[] = ["median", "least", "most"];
export const ALL_STATISTICS: readonly Statistic[] = [
  ...COMMON_STATISTICS,
  ...ORDER_STATISTICS,
  "lowerQuartile",
  "upperQuartile",
  "variance",
  "standardError",
  "range",
  "count",
];

/** A match counts once chance would explain it less than once in 10,000 tables. */
export const ENOUGH_EVIDENCE = Math.log(10_000);

/** The size of a number's last digit. A float32 is good to about seven digits. */
function lastDigit(value: number): number {
  return Math.max(10 ** -(/\.(\d+)$/.exec(`${value}`)?.[1].length ?? 0), 1e-6 * value);
}

/**
 * How strongly `value` shows itself to be this statistic, rounded: minus the logarithm of the chance that an ordinary
 * value would come as close. It is -Infinity if the value is something else.
 */
export function evidenceOf(value: number, statistic: Statistic, of: Statistics): number {
  const digit = lastDigit(value);
  // A total may be of values that were rounded after it was taken.
  const slack = statistic === "sum" && digit < 1 ? Math.sqrt(of.count) : 1;
  if (!(Math.abs(value - of[statistic]) <= 0.5001 * digit * slack)) return -Infinity;
  const closeness = Math.log(Math.max(1, of.range / (digit * slack)));
  // One value is seldom as large as many others together.
  return statistic === "sum" && value > 0 ? closeness + (of.sum / of.most - 1) * Math.log(4) : closeness;
}

/** Adds up the evidence at `count` places, and stops at the first that rules the match out. */
export function totalEvidence(count: number, evidenceAt: (place: number) => number): number {
  let total = 0;
  for (let place = 0; place < count && total > -Infinity; place++) total += evidenceAt(place);
  return total;
}
