import {
  empirical,
  InputError,
  resampled,
  seededRandom,
  type Training,
  trainingCount,
  trainingRows,
} from "@exactbic/distributions";
import { countUpTo } from "./count-up-to";
import type { LotteryMechanism } from "./mechanism";
import { mapPools, type Pools, perBidder } from "./pools";
import { rankingAuction } from "./ranking-auction";
import { ironedVirtualValues, type VirtualValues, withFewerTies } from "./virtual-values";

/** Myerson's auction as plain data: for each pool of bidders, the virtual values of each item or of the bundle. */
export interface MyersonTerms {
  readonly items: number;
  readonly bundled: boolean;
  /** Whether a bid above the last cut adds its excess to its score. Otherwise all such bids tie. */
  readonly openTop?: boolean;
  readonly virtualValues: Pools<readonly VirtualValues[]>;
}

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

/** A highest value that is over this many times the next one is an outlier. */
const OUTLIER_RATIO = 1.25;

/** A lone outlier would draw the reserve up to itself, where almost nobody buys. It is lowered to the next value. */
function withoutOutlier(values: Float64Array): Float64Array {
  let [highest, next] = [0, 0];
  for (let index = 0; index < values.length; index++) {
    next = Math.max(next, Math.min(highest, values[index]));
    highest = Math.max(highest, values[index]);
  }
  return next > 0 && highest > OUTLIER_RATIO * next ? values.map((value) => Math.min(value, next)) : values;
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

function isSound({ cuts, scores }: VirtualValues): boolean {
  const finite = [...cuts, ...scores].every((entry) => entry >= 0 && entry < Infinity);
  const ascending = cuts.every((cut, step) => step === 0 || (cut > cuts[step - 1] && scores[step] > scores[step - 1]));
  return cuts.length === scores.length && finite && ascending;
}

/** Each lot goes to the highest ironed virtual value, at Myerson's price. DSIC whatever the steps are. */
export function myersonAuction({ items, bundled, openTop, virtualValues }: MyersonTerms): LotteryMechanism {
  const steps = perBidder(virtualValues);
  if (!steps.every((lots) => lots?.length === (bundled ? 1 : items) && lots.every(isSound))) {
    throw new InputError("Myerson's auction needs ascending cuts and scores for every bidder and lot.");
  }
  return rankingAuction({
    name: bundled ? "bundle" : "myerson",
    bidders: steps.length,
    items,
    bundled,
    guarantees: { truthful: "dsic", rational: "ex-post" },
    score(bid, bidder, lot) {
      const { cuts, scores } = steps[bidder][lot];
      const reached = countUpTo(cuts, bid);
      if (reached === 0) return -Infinity;
      return scores[reached - 1] + (openTop && reached === cuts.length ? bid - cuts[reached - 1] : 0);
    },
    // Her chance rises to 1 / (tied + 1) at the cut that ties, and to 1 at the next. She pays each cut for its rise.
    price(bid, bidder, lot, rivals) {
      const { cuts, scores } = steps[bidder][lot];
      const beats = countUpTo(scores, rivals.score);
      if (openTop && beats === cuts.length) return Math.min(bid, cuts[beats - 1] + (rivals.score - scores[beats - 1]));
      if (beats === 0 || scores[beats - 1] < rivals.score) return cuts[beats];
      if (beats === cuts.length || bid < cuts[beats]) return cuts[beats - 1];
      return cuts[beats] - (cuts[beats] - cuts[beats - 1]) / (rivals.tied + 1);
    },
  });
}
