import { InputError, type Rows, rowCount } from "@exactbic/distributions";
import type { InterimTable, Valuation } from "@exactbic/mechanisms";
import { prizeCount } from "@exactbic/mechanisms/internal";
import type { Estimate } from "./meta-inputs/est-mechanism";
import type { ReductionParameters } from "./parameters";

/** One bidder's public terms. */
export interface BidderTerms<State> {
  readonly surrogates: Rows;
  /** Each surrogate's interim outcome in M̂′: exact, unless the parameters have `edgeSamples`. */
  readonly table: InterimTable;
  readonly state: State;
  /** α̂ */
  readonly prices: Float64Array;
}

/** All of a reduction that is fixed before any reference row or report is seen, as plain data. */
export interface ReductionTerms<State> {
  readonly parameters: ReductionParameters;
  readonly estimate: Estimate;
  readonly bidders: readonly BidderTerms<State>[];
  readonly poolOf: readonly number[];
}

/** Refuses bidders' terms whose parts do not fit together. */
export function requireFittingTerms(
  bidders: readonly Omit<BidderTerms<unknown>, "state">[],
  poolOf: readonly number[],
  valuation: Valuation,
): void {
  if (bidders.length === 0 || bidders.length !== poolOf.length || poolOf.some((pool) => pool >= bidders.length)) {
    throw new InputError("The terms must have surrogates and a pool of values for each bidder.");
  }
  const { items } = bidders[0].surrogates;
  bidders.forEach(({ surrogates, table, prices }, bidder) => {
    const size = rowCount(surrogates);
    const tabulated = table.payments.length === size && table.prizes === prizeCount(valuation, items);
    if (size > 0 && surrogates.items === items && tabulated && prices.length === size && prices.every(Number.isFinite))
      return;
    throw new InputError(
      `Bidder ${bidder + 1} needs a finite price and an interim outcome for each of her surrogates.`,
    );
  });
}
