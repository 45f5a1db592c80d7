import type { Random } from "@exactbic/distributions";
import { requireWholeNumber } from "@exactbic/distributions/internal";
import {
  auctionCount,
  emptyOutcomes,
  type Guarantees,
  type LotteryMechanism,
  type Outcomes,
  type Shape,
} from "./mechanism";
import { additive } from "./valuation";

/** The best that a bidder's rivals do: their top score, and how many of them have it. */
export interface Opposition {
  readonly score: number;
  readonly tied: number;
}

/** An auction that gives each lot to the highest score. A lot is one item, or the bundle of them all. */
export interface Ranking extends Shape {
  readonly name: string;
  readonly guarantees: Guarantees;
  readonly bundled: boolean;
  /** −Infinity abstains. */
  score(bid: number, bidder: number, lot: number): number;
  /** What a bidder who has the top score pays if she gets the lot. */
  price(bid: number, bidder: number, lot: number, opposition: Opposition): number;
}

function opposition(scores: Float64Array, bidder: number): Opposition {
  let score = -Infinity;
  let tied = 0;
  for (let rival = 0; rival < scores.length; rival++) {
    if (rival === bidder || scores[rival] < score) continue;
    tied = scores[rival] === score ? tied + 1 : 1;
    score = scores[rival];
  }
  return { score, tied };
}

/** Ties are broken uniformly: by `random` in a sample, and by equal shares in the lottery. */
export function rankingAuction(ranking: Ranking): LotteryMechanism {
  const { name, bidders, items, guarantees, bundled } = ranking;
  requireWholeNumber("The number of bidders", bidders);
  requireWholeNumber("The number of items", items);
  const lotSize = bundled ? items : 1;

  function run(bids: Float64Array, random?: Random): Outcomes {
    const auctions = auctionCount(ranking, bids);
    const outcomes = emptyOutcomes(ranking, auctions);
    const [offers, scores] = [new Float64Array(bidders), new Float64Array(bidders)];
    const leaders = new Uint32Array(bidders);
    for (let auction = 0; auction < auctions; auction++) {
      for (let lot = 0; lot < items / lotSize; lot++) {
        let top = -Infinity;
        let tied = 0;
        for (let bidder = 0; bidder < bidders; bidder++) {
          const start = (auction * bidders + bidder) * items + lot;
          offers[bidder] = 0;
          for (let item = 0; item < lotSize; item++) offers[bidder] += bids[start + item];
          scores[bidder] = ranking.score(offers[bidder], bidder, lot);
          if (scores[bidder] > top) [top, tied] = [scores[bidder], 0];
          if (scores[bidder] === top && top > -Infinity) leaders[tied++] = bidder;
        }
        if (random && tied > 1) [leaders[0], tied] = [leaders[random.integer(tied)], 1];
        for (let leader = 0; leader < tied; leader++) {
          const winner = leaders[leader];
          const seat = auction * bidders + winner;
          for (let item = 0; item < lotSize; item++) outcomes.allocation[seat * items + lot + item] = 1 / tied;
          outcomes.payments[seat] += ranking.price(offers[winner], winner, lot, opposition(scores, winner)) / tied;
        }
      }
    }
    return outcomes;
  }

  return {
    name,
    bidders,
    items,
    guarantees,
    valuation: additive,
    independentItems: lotSize === 1,
    sample: async (bids, random) => run(bids, random),
    lottery: async (bids) => run(bids),
  };
}
