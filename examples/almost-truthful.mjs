// An auction with the flaws of a learned one. Each item goes to about the highest bid above a reserve of $45, and
// the price leans on the winner's own bid, so she gains a little by shading it. Any number of bidders and items.
const RESERVE = 45;
const SOFTNESS = 3;
const OWN_BID_SHARE = 0.25;

/** One profile of `bids[bidder][item]` to each bidder's chances and expected payment. */
export function lottery(bids) {
  const allocation = bids.map((bid) => bid.map(() => 0));
  const payments = bids.map(() => 0);
  for (let item = 0; item < bids[0].length; item++) {
    const offers = [...bids.map((bid) => bid[item]), RESERVE];
    const top = Math.max(...offers);
    const weights = offers.map((offer) => Math.exp((offer - top) / SOFTNESS));
    const total = weights.reduce((sum, weight) => sum + weight);
    for (let bidder = 0; bidder < bids.length; bidder++) {
      const own = offers[bidder];
      const opposition = Math.min(own, Math.max(...offers.filter((_, other) => other !== bidder)));
      allocation[bidder][item] = weights[bidder] / total;
      payments[bidder] += allocation[bidder][item] * (OWN_BID_SHARE * own + (1 - OWN_BID_SHARE) * opposition);
    }
  }
  return { allocation, payments };
}
