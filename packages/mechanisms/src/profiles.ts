import { type Distribution, type Random, type Rows, rowCount } from "@exactbic/distributions";

/** A batch of bids, `[auction, bidder, item]`, in which auction a has row a of each bidder's rows. */
export function zipProfiles(rows: readonly Rows[]): Float64Array {
  const { items } = rows[0];
  const auctions = rowCount(rows[0]);
  const bids = new Float64Array(auctions * rows.length * items);
  rows.forEach(({ values }, bidder) => {
    for (let auction = 0; auction < auctions; auction++) {
      const start = (auction * rows.length + bidder) * items;
      for (let item = 0; item < items; item++) bids[start + item] = values[auction * items + item];
    }
  });
  return bids;
}

/** Truthful bids for `count` auctions, from one distribution for each bidder. */
export function drawProfiles(distributions: readonly Distribution[], count: number, random: Random): Float64Array {
  return zipProfiles(distributions.map((distribution) => distribution.sample(count, random)));
}
