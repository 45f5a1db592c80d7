/**
 * The tuned numbers of `learnPlans`. They affect revenue and time, and never exactness. Temperatures and fees are in
 * *spreads*: about how much bidders' utilities differ.
 */
export const PLAN_DEFAULTS = {
  /** More plans and levels earn a little more, and cost time in proportion. */
  plans: 16,
  levels: 24,
  /** The steps of a run. It takes fewer beyond `items` items in all pools together, and below `rows` training rows. */
  steps: { most: 2000, items: 25, rows: 20_000 },
  /** The types in a step. Fewer make it quicker and noisier. */
  batch: 1024,
  /** The synthetic types: so many for each training row, within bounds on their count and on that of their values. */
  types: { perRow: 32, least: 2 ** 14, most: 2 ** 17, mostValues: 2 ** 22 },
  /** More bins show more detail and more noise. `ranksVisited` bounds the time that it takes to place them. */
  grid: { mostBins: 48, fewestInBin: 6, fewestInAtom: 4, ranksVisited: 4096 },
  /**
   * Revenue is not concave, so there are several runs. Each has a first and a last temperature and a share of the steps.
   * Its last plan's cuts start below the monopoly reserve's position r by `below` + `belowShare` × r, and each plan starts
   * out charging `feeShare` of its extra surplus. The first run is the usual one, and the others change some of that.
   */
  usualRun: { init: 0.03, target: 0.003, steps: 1, below: 0.45, belowShare: 0, feeShare: 0.8 },
  /** A high first temperature merges the plans into one or two, which is best where there are few distinct values. */
  atomsRun: { init: 0.6, steps: 1 / 3, below: 0, belowShare: 0.85, feeShare: 0.5, mostPlans: 4 },
  /** In a heavy tail only a high temperature gives the far plans a gradient. This run is left out beyond `mostItems`. */
  tailRun: { init: 0.2, target: 0.03, mostItems: 6 },
  /** The learning rate's schedule, and its full size for a cut's position and for a fee. */
  rate: { warmUp: 100, decay: 0.7, cut: 0.003, fee: 0.01 },
  /** In this last share of the steps the temperature and the rate fall by this factor, which makes the choice hard. */
  finalDecay: { share: 1 / 6, factor: 0.03 },
  /** The batches that set the first promises and fees, before any step. */
  firstBatches: 30,
  /** A lone bidder's levels start this far apart, or else they would move as one and never offer a lottery. */
  loneRange: 0.8,
  /** Over this part of a run, close plans are merged and rare ones removed. That shortens the menu and the steps. */
  pruning: { from: 0.25, to: 0.7, distance: 0.02, leastShare: 0.001 },
  /** A promise may exceed its chance about `overshoot` × chance × √(the item's share of the value) of the time. */
  overshoot: 0.14,
  /** The shares of the way to their real chances that the promises move, until revenue changes by under `tolerance`. */
  corrections: { shares: [0.35, 1, 0.35], tolerance: 3e-4 },
  /** The draws of the shares' noise over which ρ is averaged. */
  noiseDraws: 96,
} as const;
