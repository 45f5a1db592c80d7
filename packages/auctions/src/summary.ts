/** What preparing an auction chose, expects and gave up. All of it comes from training rows. */
export interface Findings {
  /** Expected revenue of one auction. */
  readonly revenue: number;
  /** What the base auction earns from truthful bids. */
  readonly baseRevenue?: number;
  /** For a repair that keeps welfare: the bidders' expected total value for what they win. */
  readonly welfare?: number;
  /** The same in the base auction, from truthful bids. */
  readonly baseWelfare?: number;
  /** Revenue given up, by cause. A gain is negative. */
  readonly losses: readonly { readonly cause: string; readonly amount: number }[];
  readonly parameters: Readonly<Record<string, number | string>>;
  /** The candidates that were compared, where there was a choice. */
  readonly candidates?: readonly { readonly method: string; readonly revenue: number; readonly stderr?: number }[];
  /** Facts that the user should read, such as why a method was chosen. */
  readonly notes: readonly string[];
  /** Doubts about a condition of exactness, or about the result. */
  readonly warnings: readonly string[];
}

/** The findings, and what was used up. */
export interface Summary extends Findings {
  /** For each distribution of values. */
  readonly samples: readonly { readonly training: number; readonly reference: number }[];
  /** The most profiles of bids that were put to the base auction. The true count depends on the secret rows. */
  readonly queries: number;
}
