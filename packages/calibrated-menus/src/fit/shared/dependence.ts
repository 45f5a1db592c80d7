import { findDependence, type Rows, rowCount, sliceRows, type Training, trainingRows } from "@exactbic/distributions";
import type { Pools } from "@exactbic/mechanisms";
import { total } from "./demand";

const MOST_ROWS_TESTED = 2 ** 14;
/** Independent items fail a test about once in e⁷ times. */
const LOG_FALSE_ALARMS = 7;

/** What the test needs to know of one pool's fitted menu. */
export interface MenuChoices {
  /** The synthetic types that the menu was fitted to. */
  readonly types: Rows;
  /** For each choice that a bidder makes, the shares of these types that take each alternative but the last. */
  sharesOf(types: Rows): Float64Array[];
}

/** A G-test of whether the training rows choose otherwise than the synthetic types do. */
function choicesDiffer(training: Training, { types, sharesOf }: MenuChoices): boolean {
  const [rows, model] = [trainingRows(training, MOST_ROWS_TESTED), sliceRows(types, 0, 2 * MOST_ROWS_TESTED)];
  const [observed, expected] = [rows, model].map((own) => sharesOf(own).map((some) => [...some, 1 - total(some)]));
  return observed.some((shares, choice) => {
    const term = (share: number, at: number): number =>
      share > 0 ? share * Math.log(share / Math.max(expected[choice][at], 1 / rowCount(model))) : 0;
    const statistic = (2 * total(Float64Array.from(shares, term))) / (1 / rowCount(rows) + 1 / rowCount(model));
    // This is Laurent and Massart's bound on the tail of χ².
    const freedom = shares.length - 1;
    return statistic > freedom + 2 * Math.sqrt(freedom * LOG_FALSE_ALARMS) + 2 * LOG_FALSE_ALARMS;
  });
}

/**
 * Fits menus to synthetic types with independent items, which get far more out of few samples, except in the pools
 * that `fit` is told to take `wholeRows` of. Those are the pools in which two items depend on each other, and on a
 * second fit also those whose rows chose from the first menu otherwise than its types did.
 */
export async function fitWithDependence<Fitted extends { readonly choices: readonly MenuChoices[] }>(
  { pools }: Pools<Training>,
  fit: (wholeRows: readonly boolean[]) => Promise<Fitted>,
): Promise<Fitted & { readonly wholeRows: readonly boolean[] }> {
  const pairwise = pools.map((own) => findDependence(own) !== undefined);
  const first = await fit(pairwise);
  const wholeRows = pools.map(
    (own, pool) => pairwise[pool] || (own.aligned && own.columns.length > 1 && choicesDiffer(own, first.choices[pool])),
  );
  return { ...(wholeRows.every((whole, pool) => whole === pairwise[pool]) ? first : await fit(wholeRows)), wholeRows };
}
