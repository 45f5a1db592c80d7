import { type FiniteDistribution, rowsFrom, type Training, trainingFrom } from "@exactbic/distributions";
import { blackBox, type LotteryMechanism, type Valuation } from "@exactbic/mechanisms";

/** Each item goes to its highest bid, ties to the later bidder, at 90% of that bid. Shading a bid clearly pays. */
export function nearlyFirstPrice(bidders: number, items: number, valuation?: Valuation): LotteryMechanism {
  return blackBox({
    bidders,
    items,
    valuation,
    lottery(bids) {
      const allocation = bids.map((bid, index) => {
        const seat = Math.floor(index / items);
        const bidder = seat % bidders;
        const rivalBid = (rival: number): number => bids[index + (rival - bidder) * items];
        const beats = (rival: number): boolean => (rival > bidder ? bid > rivalBid(rival) : bid >= rivalBid(rival));
        return Array.from({ length: bidders }).every((_, rival) => beats(rival)) ? 1 : 0;
      });
      const payments = new Float64Array(bids.length / items);
      allocation.forEach((won, index) => {
        payments[Math.floor(index / items)] += 0.9 * won * bids[index];
      });
      return { allocation, payments };
    },
  });
}

/** Training values that hold each type once, so that prices fit the real chances badly. Exactness must not care. */
export function lopsidedTraining({ types }: FiniteDistribution): Training {
  return trainingFrom(types);
}

/** Two surrogates for each bidder in turn. Every bidder's low one loses to, and her high one beats, each rival's low. */
export function surrogatesInTurn(items: number): () => ReturnType<typeof rowsFrom> {
  let bidder = 0;
  return () => {
    const shift = 0.01 * bidder++;
    return rowsFrom(
      [0.3, 0.8].map((bid) => Array.from({ length: items }, (_, item) => (item % 2 ? 1.1 - bid : bid) - shift)),
    );
  };
}
