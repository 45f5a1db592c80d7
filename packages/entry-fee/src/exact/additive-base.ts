import { type BaseAuction, type Bid, dot, type Menu } from "./base-auction";
import { respondToItemPrices } from "./item-prices";
import type { BaseTerms } from "./terms";

/** The bidders who win the units of one item, best first, and their weighted surpluses. */
class Leaders {
  readonly bidders: number[] = [];
  readonly scores: number[] = [];
  count = 0;

  constructor(private readonly terms: BaseTerms) {}

  /** A bid at the reserve can win, and the earlier of two equal bids leads. */
  find(bids: readonly Bid[], item: number): void {
    const { bidders, scores } = this;
    const units = this.terms.units[item];
    this.count = 0;
    for (let bidder = 0; bidder < bids.length; bidder++) {
      const { weight, reserves } = this.terms.scorings[bids[bidder].pool];
      const score = weight * (bids[bidder].values[item] - reserves[item]);
      if (score < 0 || (this.count === units && score <= scores[units - 1])) continue;
      let place = this.count < units ? this.count++ : units - 1;
      for (; place > 0 && scores[place - 1] < score; place--) {
        scores[place] = scores[place - 1];
        bidders[place] = bidders[place - 1];
      }
      scores[place] = score;
      bidders[place] = bidder;
    }
  }

  total(): number {
    let sum = 0;
    for (let place = 0; place < this.count; place++) sum += this.scores[place];
    return sum;
  }
}

/** The base auction for additive bidders: the units of each item go to the highest scores. */
export function additiveBase(terms: BaseTerms): BaseAuction {
  const { units, costs, scorings } = terms;
  const items = units.length;
  const leaders = new Leaders(terms);
  return {
    substitutes: true,
    allocate(bids) {
      const [bundles, surplus] = [new Float64Array(bids.length * items), new Float64Array(items)];
      for (let item = 0; item < items; item++) {
        leaders.find(bids, item);
        surplus[item] = leaders.total();
        for (let place = 0; place < leaders.count; place++) bundles[leaders.bidders[place] * items + item] = 1;
      }
      return { bundles, surplus };
    },
    menu(pool, rivals): Menu {
      const { weight, reserves } = scorings[pool];
      const [prices, surplus] = [reserves.slice(), new Float64Array(items)];
      for (let item = 0; item < items; item++) {
        leaders.find(rivals, item);
        surplus[item] = leaders.total();
        if (leaders.count === units[item]) prices[item] += leaders.scores[leaders.count - 1] / weight;
      }
      return {
        surplus,
        price: (bundle) => dot(bundle, prices),
        utility(values) {
          let utility = 0;
          for (let item = 0; item < items; item++)
            utility += +(values[item] > prices[item]) * (values[item] - prices[item]);
          return utility;
        },
        respond: (types, responses) => respondToItemPrices(prices, costs, types, responses),
      };
    },
  };
}
