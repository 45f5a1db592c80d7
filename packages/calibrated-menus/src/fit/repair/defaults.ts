/**
 * The tuned numbers of `prepareCalibrated`. They affect revenue and time, and never exactness. Temperatures and prices
 * are in *spreads*: how widely the types differ, which is √m for m items uniform on [0, 1].
 */
export const REPAIR_DEFAULTS = {
  /** δ on the finished menu. Prices are never solved at a lower one, where they are slow to find and no better. */
  temperature: 0.0005,
  /** With fewer training rows than this, each stage does less work. */
  enoughRows: 5000,
  /** The default budget of queries: `perBid` for each bid of a profile, at least `least`, and `mostBids` bids in all. */
  budget: { perBid: 7e5, least: 6e6, mostBids: 6e8, leastPerBidder: 20_000 },
  /** The default options, for m items: at most `most`, `forOneItem` × m^1.3, and m for each `rowsPerItem` rows. */
  options: { most: 512, forOneItem: 32, rowsPerItem: 16, faithful: 64 },
  /**
   * A bag below `least` is refused, options give way until the budget pays for a `good` one, and beyond `most` its
   * noise no longer matters. A `lone` bidder's takes no rows, and only averages the base auction's own randomness.
   */
  bag: { least: 16, good: 8000, most: 2_000_000, lone: 50_000 },
  /** Profiles for the base auction's revenue, for comparing menus, and for the final promises. More are less noisy. */
  profiles: { base: 20_000, rough: 256, enough: 2000, most: 100_000 },
  /** The most synthetic types, and how many of them set the prices: `pricing`, or `perOption` if that is more. */
  types: { most: 2 ** 17, pricing: 8192, perOption: 24 },
  design: {
    levels: 32,
    steps: 1000,
    /** The types in a step. A menu of more than `largeMenu` options takes twice as many. */
    batch: 512,
    largeMenu: 320,
    schedule: { init: 0.01, target: 0.0015, warmUp: 20, decay: 0.5 },
    /** Adam's steps for a height, for one price, and for all prices together. */
    rate: { height: 0.01, price: 0.0005, fee: 0.001 },
    /** The share of the types that stay out at the start. */
    firstOutside: 0.15,
    /** The standard errors that margins and calibration are expected to take from a chance. */
    margin: 2,
    /** The share of a bidder's utility that counts as profit when options are compared. It discourages near duplicates. */
    utilityShare: 0.5,
    /** The weight of one step in a running mean. */
    weight: 0.05,
    /** Options are merged if all their promises are this close, and dropped below this part of an even share. */
    samePromise: 0.01,
    leastShare: 0.03,
    /** A mixed level this close to abstaining, or to level 1, counts as that. */
    rounding: 0.1,
  },
  placing: {
    steps: 100,
    /** The queries: `perOption` × options × √items, twice that without a lottery, within `most` and a share of the budget. */
    queries: { perOption: 2500, most: 2.5e6, budgetShare: 0.2 },
    /** The size of a perturbation takes the place of a temperature. It and Adam's step are in quantiles. */
    schedule: { init: 0.05, target: 0.015, warmUp: 1, decay: 0.5 },
    rate: 0.01,
    /** A network ranks close bids more sharply when they are spread over this many times its own range. */
    widerRange: 2,
    /** This first share of the steps is run in both ranges, to choose between them. */
    trialShare: 0.25,
    /** The factor by which virtual welfare must rise for the wider range, or for any move, to be kept. */
    clearLead: 1.002,
  },
  /** For k-demand bidders: how often chances are measured again, and the steps of all rounds as a share of a design's. */
  repricing: { rounds: 4, stepShare: 0.3 },
  /** The margins that are tried, in standard errors, and the extra ones for the promises of least virtual value. */
  margins: [0, 0.25, 0.5, 0.75, 1, 1.5, 2, 2.5],
  extraMargins: [0, 0.75, 1.5, 3],
  /** A bag should expect this many wins behind a promise, since one without any would make ρ zero. */
  leastWins: 5,
  /** A Latin hypercube of profiles has at most about this share of the variance of independent ones. */
  hypercubeVariance: 0.5,
  /** The weight of the training rows' noise in a forecast. Where they understate demand, ρ falls but more is sold. */
  trainingInForecast: 0.25,
} as const;
