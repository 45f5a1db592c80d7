import { type Rows, rowCount } from "@exactbic/distributions";
import { emptyResponses, type Menu, type Responses } from "./base-auction";

// The constants of this file are part of the rules of every saved auction. Changing one changes its outcomes.

/** Fees are compared at this many equal steps. */
const STEPS = 48;
/** The highest fee that is considered, in standard deviations above the mean utility. */
const REACH = 3;
/** Profit is averaged over the fees within this many standard deviations of utility × types^(−0.3). */
const BANDWIDTH = 1.5;
/** A type that is meant to enter does so whatever the rounding of her utility. */
const JUST_BELOW = 1 - 1e-9;

export interface Fee {
  readonly fee: number;
  /** The mean profit from one of the types at that fee. */
  readonly profit: number;
}

const [counts, margins, lowest, earned] = Array.from({ length: 4 }, () => new Float64Array(STEPS + 1));

/** The mean of `earned` around `step`, with triangular weights that reach `width` steps to each side. */
function smoothedAt(step: number, width: number): number {
  const reach = Math.min(step + 1, width);
  let sum = earned[step];
  let weights = 1;
  for (let away = 1; away < reach; away++) {
    sum += (1 - away / reach) * (earned[step - away] + (step + away <= STEPS ? earned[step + away] : 0));
    weights += 2 * (1 - away / reach);
  }
  return sum / weights;
}

/**
 * The fee f that earns most from types with these utilities and profits: the greatest Σ (profit + f) over the types whose
 * utility is at least f. The sum is smoothed over f, since few types make it jagged. The fee is then raised to the
 * least utility that enters, so that nothing is left with a type that many bidders share.
 */
export function bestFee({ utilities, profits }: Responses): Fee {
  const types = utilities.length;
  let sum = 0;
  let squares = 0;
  let highest = 0;
  let withoutFee = 0;
  for (let type = 0; type < types; type++) {
    sum += utilities[type];
    squares += utilities[type] * utilities[type];
    withoutFee += profits[type];
    if (utilities[type] > highest) highest = utilities[type];
  }
  const deviation = Math.sqrt(Math.max(0, squares / types - (sum / types) ** 2));
  const stepSize = Math.min(highest, sum / types + REACH * deviation) / STEPS;
  if (!(stepSize > 0)) return { fee: 0, profit: withoutFee / types };

  counts.fill(0);
  margins.fill(0);
  lowest.fill(Infinity);
  for (let type = 0; type < types; type++) {
    const step = Math.min(STEPS, Math.floor(utilities[type] / stepSize));
    counts[step]++;
    margins[step] += profits[type];
    if (utilities[type] < lowest[step]) lowest[step] = utilities[type];
  }
  // From here on, each entry covers all the types at that step or above.
  earned[STEPS] = margins[STEPS] + counts[STEPS] * STEPS * stepSize;
  for (let step = STEPS - 1; step >= 0; step--) {
    counts[step] += counts[step + 1];
    margins[step] += margins[step + 1];
    lowest[step] = Math.min(lowest[step], lowest[step + 1]);
    earned[step] = margins[step] + counts[step] * step * stepSize;
  }
  const width = (BANDWIDTH * deviation * types ** -0.3) / stepSize;
  let [best, most] = [0, earned[0]];
  for (let step = 1; step <= STEPS && counts[step] > 0; step++) {
    const smoothed = smoothedAt(step, width);
    if (smoothed > most) [best, most] = [step, smoothed];
  }
  const fee = lowest[best] * JUST_BELOW;
  return { fee, profit: (margins[best] + counts[best] * fee) / types };
}

/** Adding and subtracting `large`, a power of 2, rounds each term to the spacing of the numbers next to it. */
function addRounded(sums: Float64Array, terms: Float64Array, large: number): void {
  for (let type = 0; type < sums.length; type++) sums[type] += terms[type] + large - large;
}

/**
 * The sums of the types' responses over the menus of a bag.
 *
 * The fee must not depend on which member of the bag is real, and the real ones are added last. Each term is therefore
 * rounded to 40 bits of the types' greatest value, which makes the sum of up to 1,024 of them exact in any order.
 */
export class TypeTally {
  private readonly sums: Responses;
  private menus = 0;

  constructor(
    private readonly types: Rows,
    /** No type values any bundle above this. */
    private readonly greatestValue: number,
    private readonly scratch = emptyResponses(rowCount(types)),
  ) {
    this.sums = emptyResponses(rowCount(types));
  }

  add(menu: Menu): void {
    menu.respond(this.types, this.scratch);
    const large = 2 ** (Math.ceil(Math.log2(this.greatestValue)) + 12);
    addRounded(this.sums.utilities, this.scratch.utilities, large);
    addRounded(this.sums.profits, this.scratch.profits, large);
    this.menus++;
  }

  copy(): TypeTally {
    const copy = new TypeTally(this.types, this.greatestValue, this.scratch);
    copy.sums.utilities.set(this.sums.utilities);
    copy.sums.profits.set(this.sums.profits);
    copy.menus = this.menus;
    return copy;
  }

  /** The best fee for the types' mean responses. */
  fee(): Fee {
    const { fee, profit } = bestFee(this.sums);
    return { fee: fee / this.menus, profit: profit / this.menus };
  }
}
