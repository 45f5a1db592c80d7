import { InputError, rowCount } from "@exactbic/distributions";
import { prizeCount, type Valuation } from "@exactbic/mechanisms";
import type { BidderTerms } from "./prepare-reduction";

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
