/** The tuned numbers of the entry-fee learner. They move revenue and time, and never truthfulness. */
export const entryFeeDefaults = {
  /** Synthetic types that stand for each distribution during the search, and that set a lone bidder's fee. */
  syntheticTypes: 4096,
  /** Types that set the fee of a running auction. More make the fee less noisy and an auction slower. */
  feeTypes: { fewest: 128, most: 512 },
  /** Profiles in a bag. With more, revenue depends less on the draw of the reference rows, and an auction is slower. */
  bagSize: { fewest: 16, most: 256 },
  /** Multiply-adds for one auction. A dearer one gets fewer types, and then a smaller bag. */
  workOfAuction: 1e6,
  /** Multiply-adds for one estimate of profit. More make the search less noisy and slower. */
  workOfEstimate: 4e6,
  /** The fewest profiles of rivals in an estimate. */
  fewestProfiles: 32,
  /** The cost for winners stays 0 if, with it, even the fewest profiles would take more multiply-adds than this. */
  workWithWinnerCost: 1e7,
  /** The width over which each quantile is averaged with its neighbours, in its own standard errors. */
  quantileSmoothing: 1,
  /** The noise that is multiplied into each value, in standard errors of the item's mean. It keeps reserves cautious. */
  valueSmoothing: 1,
  /** An item's values count as discrete, and are kept as they are, if at most this share of them occur only once. */
  discreteShare: 0.05,
  /** How many times its sampling variance is taken off a squared correlation. More treats items as independent sooner. */
  correlationDoubt: 2,
  /** From this many samples on, an item with this share of all the value gets a factor of its own on its reserve. */
  ownReserve: { samples: 200, share: 0.15 },
  /** Reserves fit their own samples too well: at their full height the profit counts as lower by this much ÷ samples. */
  reserveDoubt: 0.2,
  /** The share of the profit that a step of the search must gain. */
  leastStepGain: 1e-4,
  /** A fee must gain this share of the profit, and this much ÷ samples more, or the auction goes without one. */
  leastFeeGain: { share: 0.002, perSample: 0.1 },
} as const;
