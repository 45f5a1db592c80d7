import { rowAt, rowCount } from "@exactbic/distributions";
import {
  additive,
  auctionCount,
  blackBox,
  emptyOutcomes,
  entriesOf,
  expectedValue,
  type LotteryMechanism,
  type Outcomes,
} from "@exactbic/mechanisms";
import { exPostPayment, worthUnit } from "@exactbic/meta-framework/internal";
import { type OptimalTerms, requireOptimalTerms, type TypeMenu } from "./optimal-terms";
import { sortedProfiles } from "./sorted-profiles";

/** The type that stands for a bid. If she stays out, her rivals still face it, and she gets nothing. */
interface Standing {
  readonly type: number;
  readonly enters: boolean;
}

/** A listed type stands for itself, which is optimal for her. Any other bid takes the type that is best for it. */
function standings({ types, table }: TypeMenu): (bid: Float64Array) => Standing {
  const listed = new Map(Array.from(table.payments, (_, type) => [rowAt(types, type).join(), type]));
  return (bid) => {
    const own = listed.get(bid.join());
    if (own !== undefined) return { type: own, enters: true };
    const utilities = table.payments.map((price, type) => expectedValue(table, type, bid) - price);
    const best = Math.max(...utilities);
    return { type: utilities.indexOf(best), enters: best >= 0 };
  };
}

/**
 * Runs the auction of `optimalTerms`. It is BIC when the rivals' types follow the distributions that it was made for,
 * and takes any bid, listed or not. A winner pays her interim price as a share of her bid for what she won, so she
 * never pays more than that bid.
 */
export function optimalAuction(terms: OptimalTerms): LotteryMechanism {
  requireOptimalTerms(terms);
  const { pools, poolOf } = terms.menus;
  const shape = { bidders: poolOf.length, items: pools[0].types.items };
  const { bidders, items } = shape;
  const standingOf = pools.map(standings);
  const { locate } = sortedProfiles(
    pools.map(({ types }) => rowCount(types)),
    poolOf,
  );
  const standingsIn = (bids: Float64Array, auction: number): Standing[] =>
    poolOf.map((pool, bidder) => standingOf[pool](entriesOf(shape, bids, auction, bidder)));

  /** Charges are linear in what is won, so one rule serves both a sample and the lottery. */
  const charges = (bids: Float64Array, allocation: Float64Array, auction: number, found: Standing[]): number[] =>
    found.map(({ type, enters }, bidder) => {
      const { table } = pools[poolOf[bidder]];
      const unit = worthUnit(additive, entriesOf(shape, bids, auction, bidder));
      const bid = entriesOf(shape, bids, auction, bidder).map((amount) => amount / unit);
      const won = additive.value(bid, entriesOf(shape, allocation, auction, bidder));
      return enters ? unit * exPostPayment(table.payments[type] / unit, expectedValue(table, type, bid), won) : 0;
    });

  const lottery = async (bids: Float64Array): Promise<Outcomes> => {
    const auctions = auctionCount(shape, bids);
    const outcomes = emptyOutcomes(shape, auctions);
    for (let auction = 0; auction < auctions; auction++) {
      const found = standingsIn(bids, auction);
      const { profile, seats } = locate(found.map(({ type }) => type));
      seats.forEach((seat, bidder) => {
        if (!found[bidder].enters) return;
        outcomes.allocation.set(entriesOf(shape, terms.shares, profile, seat), (auction * bidders + bidder) * items);
      });
      outcomes.payments.set(charges(bids, outcomes.allocation, auction, found), auction * bidders);
    }
    return outcomes;
  };

  const itemByItem = blackBox({ ...shape, lottery });
  return {
    ...shape,
    name: "optimal auction",
    valuation: additive,
    guarantees: { truthful: "bic", rational: "ex-post" },
    independentItems: true,
    lottery,
    async sample(bids, random) {
      const { allocation, payments } = await itemByItem.sample(bids, random);
      for (let auction = 0; auction < payments.length / bidders; auction++) {
        payments.set(charges(bids, allocation, auction, standingsIn(bids, auction)), auction * bidders);
      }
      return { allocation, payments };
    },
  };
}
