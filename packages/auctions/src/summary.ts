/** What one auction should earn. */
export interface Forecast {
  /** Expected revenue of one auction. */
  readonly revenue: number;
  /** Its standard error, where it was measured on rows set aside. */
  readonly stderr?: number;
  /** The revenue less the costs of what is sold. Absent if nothing has a cost. */
  readonly profit?: number;
  readonly profitStderr?: number;
}

/** The forecast of a textbook auction, on the same rows. */
export interface Baseline extends Forecast {
  readonly name: string;
  /** How much more profit the learned auction should make. Its error is smaller than that of either forecast. */
  readonly lead: number;
  readonly leadStderr: number;
}

/** What preparing an auction chose, expects and gave up. All of it comes from training rows. */
export interface Findings extends Forecast {
  readonly baseline?: Baseline;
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
  readonly candidates?: readonly (Forecast & { readonly method: string })[];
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
