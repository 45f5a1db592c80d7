// `Mechanism.facing` for the reductions. It serves the audit, and no outcome of an auction depends on it.
import { type Random, rowAt, rowCount } from "@exactbic/distributions";
import { expectedValue, type InterimRule, type InterimTable, prizeValues } from "@exactbic/mechanisms";
import { addRow, emptyTable } from "@exactbic/mechanisms/internal";
import { rivalFlagsHold, type Selection, type Selector, selectAll } from "./algorithms/selection";
import { offers, type TabulatedMarket } from "./offer";
import type { SurrogateAuction } from "./surrogate-auction";

/** What a bidder's surrogates get against her real rivals, counting nothing where one of their flags is false. */
export interface Delivered {
  readonly table: InterimTable;
  /** The share of the auctions in which all her rivals' flags are true. */
  readonly flagsHold: number;
}

/** Stands for the bidder herself, whose selection is not read. */
const UNREAD: Selection<unknown> = { flag: true, kept: false, surrogate: 0, dummy: true, market: undefined };

/** Selects the rivals' surrogates for their bids in `profiles`, and tabulates each of her surrogates against them. */
export async function deliveredAgainst(
  auction: SurrogateAuction,
  startSelection: (rival: number, random: Random) => Selector<unknown> | Promise<Selector<unknown>>,
  { bidder, profiles }: { bidder: number; profiles: Float64Array },
  random: Random,
): Promise<Delivered> {
  const selectors: Selector<unknown>[] = [];
  for (let other = 0; other < auction.bidders; other++) {
    selectors.push(other === bidder ? () => UNREAD : await startSelection(other, random.stream(`bidder ${other}`)));
  }
  const selections = await selectAll(auction, profiles, selectors);
  const distinct = new Map<string, { profile: number[]; weight: number }>();
  for (const selection of selections.filter((profile) => rivalFlagsHold(profile, bidder))) {
    const profile = selection.map(({ surrogate }) => surrogate);
    const key = profile.join();
    distinct.set(key, { profile, weight: (distinct.get(key)?.weight ?? 0) + 1 / selections.length });
  }
  const weights = Array.from(distinct.values(), ({ weight }) => weight);
  const rivals = selectors.map((_, other) => Uint32Array.from(distinct.values(), ({ profile }) => profile[other]));
  const table = await auction.tabulate(bidder, rivals, random.stream("base"), { weights });
  return { table, flagsHold: weights.reduce((sum, weight) => sum + weight, 0) };
}

/** Her expected outcome in a softmax `market`, with her own coin, match and payment averaged in closed form. */
export function softmaxRule(
  market: TabulatedMarket,
  { table, flagsHold }: Delivered,
  { dropRate, exPost }: { dropRate: number; exPost: boolean },
): InterimRule {
  const { valuation, discount } = market.edges;
  const offerTo = offers(market);
  const takesPart = (1 - dropRate) * flagsHold;
  return (reports) => {
    const outcomes = emptyTable(valuation, reports.items, rowCount(reports));
    const values = prizeValues(valuation, reports);
    for (let row = 0; row < rowCount(reports); row++) {
      const { real, phaseOnePayment, phaseTwoPayment, value } = offerTo(rowAt(reports, row));
      real.forEach((chance, surrogate) => {
        if (chance > 0) addRow(outcomes, row, table, surrogate, (1 - dropRate) * chance);
      });
      const price = phaseOnePayment + phaseTwoPayment;
      if (!exPost) outcomes.payments[row] = takesPart * phaseOnePayment + (1 - discount) * outcomes.payments[row];
      else if (price <= 0) outcomes.payments[row] = takesPart * price;
      else outcomes.payments[row] = value > 0 ? price * (expectedValue(outcomes, row, rowAt(values, row)) / value) : 0;
    }
    return outcomes;
  };
}
