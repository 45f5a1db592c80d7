/** Overrides of what a method would choose. Each method reads its own and refuses the others. */
export interface Settings {
  /** The most profiles of bids to put to the base auction. */
  readonly queryBudget?: number;
  /** δ, in the units of the values. */
  readonly temperature?: number;
  /** Options on a calibrated menu. */
  readonly options?: number;
  /** Standard errors by which a promise stays below its estimate. */
  readonly margin?: number;
  /** Plans on a learned menu. */
  readonly plans?: number;
  /** Levels of each item on a learned menu. */
  readonly levels?: number;
  /** N_S, surrogate values for each item. `learn` by `lp` rounds each item to this many values. */
  readonly surrogatesPerItem?: number;
  /** S, for the methods whose surrogates are whole rows. */
  readonly surrogates?: number;
  /** R, a multiple of the number of surrogates. */
  readonly replicas?: number;
  /** β, the share of the base auction's payment that is waived. */
  readonly discount?: number;
  /** λ, the chance that a replica is dropped. */
  readonly dropRate?: number;
  /** η, the width of a bucket in PREPROCESS, in the units of the values. */
  readonly bucketWidth?: number;
  /** The training values that a bucket needs to pass PREPROCESS. */
  readonly bucketThreshold?: number;
  /** Take every combination of reference values as a replica, in place of a sample of the combinations. */
  readonly fullProduct?: boolean;
  /** Match by the Bernoulli race even where edge weights could be enumerated. */
  readonly race?: boolean;
  /** ε, the gain from lying that the payment LP allows, in the units of the values. */
  readonly epsilon?: number;
}
