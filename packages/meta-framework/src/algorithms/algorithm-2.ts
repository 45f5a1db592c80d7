import { type Random, rowAt, rowCount } from "@exactbic/distributions";
import {
  addRow,
  emptyTable,
  entriesOf,
  expectedValue,
  type InterimRule,
  type Mechanism,
  type Outcomes,
  prizeValues,
} from "@exactbic/mechanisms";
import type { Edges } from "../edges";
import type { RunInputs } from "../meta-inputs/types";
import { exPostPayment, type Offer, offers } from "../offer";
import { type BidderMarket, metaRS, type Selector } from "./algorithm-1";
import { ABSENT, type Charge, delivered, phaseTwo, selectAll, worthUnit } from "./phase-two";

/** A reduction with its reference rows dealt. */
export interface Reduction<State> {
  /** M̂′ */
  readonly auction: Mechanism;
  readonly markets: readonly BidderMarket<State>[];
  readonly inputs: RunInputs<State>;
  readonly exPost: boolean;
}

async function selectors<State>(
  { markets, inputs }: Reduction<State>,
  random: Random,
  absent?: number,
): Promise<Selector[]> {
  const started: Selector[] = [];
  for (const [bidder, market] of markets.entries()) {
    started.push(
      bidder === absent ? async () => ABSENT : await metaRS(market, inputs, random.stream(`bidder ${bidder}`)),
    );
  }
  return started;
}

/** Algorithm 3's charge for the bundle `won`, under the report's offer. */
function exPostCharge({ valuation, table }: Edges, offer: Offer, report: Float64Array, won: Float64Array): number {
  const price = offer.phaseOnePayment + offer.phaseTwoPayment;
  const unit = worthUnit(valuation, report);
  if (unit === 1) return exPostPayment(price, offer.value, valuation.value(report, won));
  const type = report.map((bid) => bid / unit);
  const { values } = prizeValues(valuation, { items: type.length, values: type });
  const value = offer.real.reduce(
    (sum, chance, surrogate) => sum + chance * expectedValue(table, surrogate, values),
    0,
  );
  return unit * exPostPayment(price / unit, value, valuation.value(type, won));
}

/** Step 6's charge: PAYMENT and her surrogate's discounted payment, or else Algorithm 3's. */
export function chargeFor<State>(
  { auction, markets, inputs, exPost }: Reduction<State>,
  bids: Float64Array,
  random: Random,
): Charge {
  const quotes = exPost ? markets.map(offers) : [];
  return async ({ auction: index, bidder, won, surrogatePayment }) => {
    const report = entriesOf(auction, bids, index, bidder);
    if (exPost) return exPostCharge(markets[bidder].edges, quotes[bidder](report), report, won);
    const { edges, prices, temperature } = markets[bidder];
    return (
      (await inputs.payment({ edges, prices, temperature }, report, random)) + (1 - edges.discount) * surrogatePayment
    );
  };
}

/** Algorithm 2 from step 4: MetaRS for each bidder, then the surrogates' auction and the payments. */
export async function runReduction<State>(
  reduction: Reduction<State>,
  bids: Float64Array,
  random: Random,
): Promise<Outcomes> {
  const selections = await selectAll(reduction.auction, bids, await selectors(reduction, random));
  return phaseTwo(
    reduction.auction,
    selections,
    chargeFor(reduction, bids, random.stream("payment")),
    random.stream("base"),
  );
}

/** `Mechanism.facing`: the rivals run the real MetaRS, and her own coin, match and payment are averaged in closed form. */
export async function reductionFacing<State>(
  reduction: Reduction<State>,
  bidder: number,
  profiles: Float64Array,
  random: Random,
): Promise<InterimRule> {
  const { auction, markets, exPost } = reduction;
  const { edges, dropRate } = markets[bidder];
  const selections = await selectAll(auction, profiles, await selectors(reduction, random, bidder));
  const { table, clear } = await delivered(auction, bidder, edges.surrogates, selections, random.stream("base"));
  const quote = offers(markets[bidder]);
  return (reports) => {
    const outcomes = emptyTable(auction.valuation, auction.items, rowCount(reports));
    const values = prizeValues(auction.valuation, reports);
    for (let row = 0; row < rowCount(reports); row++) {
      const { real, phaseOnePayment, phaseTwoPayment, value } = quote(rowAt(reports, row));
      real.forEach((chance, surrogate) => {
        if (chance > 0) addRow(outcomes, row, table, surrogate, (1 - dropRate) * chance);
      });
      const [price, present] = [phaseOnePayment + phaseTwoPayment, (1 - dropRate) * clear];
      if (!exPost) outcomes.payments[row] = present * phaseOnePayment + (1 - edges.discount) * outcomes.payments[row];
      else if (price <= 0) outcomes.payments[row] = present * price;
      else outcomes.payments[row] = value > 0 ? price * (expectedValue(outcomes, row, rowAt(values, row)) / value) : 0;
    }
    return outcomes;
  };
}
