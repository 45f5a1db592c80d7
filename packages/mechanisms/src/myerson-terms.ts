import {
  empirical,
  resampled,
  seededRandom,
  type Training,
  trainingCount,
  trainingRows,
} from "@exactbic/distributions";
import { withoutOutlier } from "@exactbic/distributions/internal";
import type { MyersonTerms } from "./myerson";
import { mapPools, type Pools } from "./pools";
import { ironedVirtualValues, type VirtualValues, withFewerTies } from "./virtual-values";

/** Independent items make many more bundles than rows. This many are resampled, at least. */
const RESAMPLED_BUNDLES = 100_000;

function bundleValues(training: Training): Float64Array {
  const count = Math.max(trainingCount(training), RESAMPLED_BUNDLES);
  const { items, values } = training.aligned
    ? trainingRows(training)
    : resampled(training).sample(count, seededRandom("bundles"));
  const sums = new Float64Array(values.length / items);
  for (let index = 0; index < values.length; index++) sums[Math.floor(index / items)] += values[index];
  return sums;
}

/**
 * Myerson's auction for the training values' empirical distributions: for each item, or for the bundle. `guarded`
 * distrusts a lone highest value, which earns more on fresh values when a heavy tail has few samples. `fewTies`
 * lets bids that are far apart tie only where the values clearly call for it.
 */
export function myersonTerms(
  training: Pools<Training>,
  { bundled = false, guarded = false, fewTies = false } = {},
): MyersonTerms {
  const fit = (values: Float64Array, seen: number): VirtualValues => {
    const trusted = guarded ? withoutOutlier(values) : values;
    const ironed = ironedVirtualValues(empirical(trusted));
    return fewTies ? withFewerTies(ironed, trusted, { seen, bidders: training.poolOf.length }) : ironed;
  };
  return {
    items: training.pools[0].columns.length,
    bundled,
    ...(fewTies && { openTop: true }),
    virtualValues: mapPools(training, (pool) =>
      bundled
        ? [fit(bundleValues(pool), trainingCount(pool))]
        : pool.columns.map((column) => fit(column, column.length)),
    ),
  };
}
