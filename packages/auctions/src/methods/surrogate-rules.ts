import { type Rows, rowAt, rowCount } from "@exactbic/distributions";
import type { Valuation } from "@exactbic/mechanisms";
import type { Quote } from "../method";
import { exampleOffers, PAYS_ONLY_FOR_WINS, type Rules } from "../rules";
import type { Names } from "../section";

/** The examples are chosen from the quotes for this many bids at most. */
const MOST_QUOTED = 64;

/** What the rules of one replica-surrogate matching depend on. */
export interface SurrogateMatching {
  readonly surrogates: Rows;
  /** Whether she never pays more than her bid for what she won. */
  readonly exPost: boolean;
  /** The chance that she is left out whatever she bids. */
  readonly dropRate?: number;
  quote(bid: Float64Array): Quote;
}

/** The rules of an auction that matches a bidder to a surrogate. Its examples are what bids equal to surrogates get. */
export function surrogateRules(matching: SurrogateMatching, names: Names, valuation: Valuation): Rules {
  const { surrogates, exPost, dropRate = 0, quote } = matching;
  const count = Math.min(MOST_QUOTED, rowCount(surrogates));
  const bids = Array.from({ length: count }, (_, row) =>
    rowAt(surrogates, Math.floor((row * rowCount(surrogates)) / count)),
  );
  const dropped = `With a chance of ${Number((100 * dropRate).toPrecision(2))}%, you are left out whatever you bid.`;
  return {
    truthful: "bic",
    steps: [
      "You have a menu of offers. Each is a chance to win each item, at a price. The prices here are typical ones: " +
        "the real ones depend on other people's values, and never on your bid.",
      "You are given an offer that is the best for your bid, or almost as good. If every offer costs more than " +
        "your bid makes it worth, you are most likely given none.",
      ...(dropRate > 0 ? [dropped] : []),
      "Your rivals' bids and a random draw decide what you win.",
      exPost
        ? PAYS_ONLY_FOR_WINS
        : "You may have to pay even if you win nothing. On average, you pay no more than you bid for what you win.",
    ],
    // A user's own valuation is code, which reading the rules never runs.
    amounts: valuation.name === "custom" ? [] : [exampleOffers(bids.map(quote), names)],
  };
}
