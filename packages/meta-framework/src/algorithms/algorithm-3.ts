import type { Random } from "@exactbic/distributions";
import { expectedValue, type Outcomes, prizeValues, type Valuation } from "@exactbic/mechanisms";
import type { Market } from "../meta-inputs/types";
import { offers } from "../offer";
import type { SurrogateAuction } from "../surrogate-auction";
import { handOver, type Selection, type Selections, surrogatesOf } from "./selection";

/** What a bidder who takes part expects, before M̂′ runs. */
export interface InterimDeal {
  /** Her expected payment over both phases. */
  readonly price: number;
  /** Her expected value, were these her values for the prizes. */
  value(prizes: Float64Array): number;
}

export type DealOf<Terms> = (selection: Selection<Terms>, report: Float64Array) => InterimDeal;

/**
 * Algorithm 3, which makes Phase 2 ex-post rational. Her expected payment is her interim price, as in Algorithm 2, so
 * incentives and revenue are the same.
 */
export async function algorithmThree<Terms>(
  auction: SurrogateAuction,
  bids: Float64Array,
  selections: Selections<Terms>,
  dealOf: DealOf<Terms>,
  random: Random,
): Promise<Outcomes> {
  // Step 1: run M̂′ on the selected surrogates.
  const results = await auction.sample(surrogatesOf(auction, selections), random);

  // Step 2: a bidder who was kept, and whose rivals' flags are true, gets her surrogate's bundle unless she holds a
  // dummy. She pays her value for it, times her interim price over her interim value.
  const { valuation } = auction;
  return handOver(auction, { bids, selections, results }, ({ selection, report, won }) => {
    const deal = dealOf(selection, report);
    const unit = worthUnit(valuation, report);
    const type = unit === 1 ? report : report.map((bid) => bid / unit);
    const interimValue = deal.value(prizeValues(valuation, { items: type.length, values: type }).values);
    return unit * exPostPayment(deal.price / unit, interimValue, valuation.value(type, won));
  });
}

/** The deals of bidders who were matched by the softmax of their market. */
export function softmaxDeals(): DealOf<Market> {
  const offersIn = new Map<Market, ReturnType<typeof offers>>();
  return ({ market }, report) => {
    const offerTo = offersIn.get(market) ?? offers(market);
    offersIn.set(market, offerTo);
    const { real, phaseOnePayment, phaseTwoPayment } = offerTo(report);
    const { table } = market.edges;
    const value = (prizes: Float64Array): number =>
      real.reduce(
        (sum, chance, surrogate) => (chance > 0 ? sum + chance * expectedValue(table, surrogate, prizes) : sum),
        0,
      );
    return { price: phaseOnePayment + phaseTwoPayment, value };
  };
}

/**
 * The charge for an outcome that she values at `won`, given her interim `price` and `value`. It is the same share of
 * every outcome's value, and at most all of it. A negative price is paid to her flat, since her value may be 0.
 */
export function exPostPayment(price: number, value: number, won: number): number {
  if (price <= 0) return price;
  return won > 0 ? Math.min(won, price * (Math.min(won, Number.MAX_VALUE) / value)) : 0;
}

/**
 * The unit, a power of two, in which a report's values are measured. It is 1 unless their sum could overflow, which
 * would make her price over her value, and so her payment, 0.
 */
export function worthUnit(valuation: Valuation, report: Float64Array): number {
  const everything = report.map(() => 1);
  return valuation.value(report, everything) > 2 ** 1000 ? 2 ** 64 : 1;
}
