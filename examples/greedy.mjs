// An allocation rule for bidders who want one item each. The highest bid of all wins its item, that bidder and item
// leave, and so on. No payments could make it truthful: a higher bid on her favourite item lowers her chance of her
// second choice, whatever that is worth to her. `repair --objective welfare` keeps its welfare and adds payments.

/** One profile of `bids[bidder][item]` to each bidder's chances. Ties go to the earlier bidder, and then item. */
export function lottery(bids) {
  const allocation = bids.map((bid) => bid.map(() => 0));
  const offers = bids.flatMap((bid, bidder) => bid.map((amount, item) => ({ amount, bidder, item })));
  const [served, sold] = [new Set(), new Set()];
  for (const { bidder, item } of offers.sort((a, b) => b.amount - a.amount)) {
    if (served.has(bidder) || sold.has(item)) continue;
    allocation[bidder][item] = 1;
    served.add(bidder);
    sold.add(item);
  }
  return { allocation };
}
