import { InputError, type Random } from "@exactbic/distributions";
import { type Coin, type Flip, knownCoin } from "./coin";
import { average, complement, product } from "./factories";
import { requireNonNegative } from "./race-terms";

/** The constants with which Huber proves the cost. */
const GREATEST_SLACK = 0.644;
const FIRST_LIMIT = 4.6;

/** G on 1, 2, … with Pr[G > g] = C⁻ᵍ. */
function geometric(factor: number, random: Random): number {
  return 1 + Math.floor(-Math.log(random.uniform()) / Math.log(factor));
}

/** Throughout, the answer still owed is a flip of chance (Cp)^`owed`. */
function flipLinear(coin: Coin, firstFactor: number, firstSlack: number, random: Random): Flip {
  let [factor, slack, owed, samples] = [firstFactor, Math.min(firstSlack, GREATEST_SLACK), 1, 0];
  for (;;) {
    while (owed > 0 && owed < FIRST_LIMIT / slack) {
      // Cp = p + (1 − p) · E[(Cp)ᴳ], so heads settles one factor Cp, and tails trades it for G of them.
      const flip = coin.flip(random);
      samples += flip.samples;
      owed += flip.heads ? -1 : geometric(factor, random) - 1;
    }
    if (owed === 0) return { heads: true, samples };
    // (Cp)ⁱ = (1 + ε/2)⁻ⁱ · (C(1 + ε/2)p)ⁱ, and the larger factor still leaves a slack of ε/2.
    if (!random.coin((1 + slack / 2) ** -owed)) return { heads: false, samples };
    factor *= 1 + slack / 2;
    slack /= 2;
  }
}

/**
 * Huber's linear factory ("Nearly optimal Bernoulli factories for linear functions", 2016).
 *
 * - Domain: `factor` C ≥ 0, and Cp ≤ 1 − ε for the `slack` ε. No factory can do without that promise, and none can
 *   check it: if it is broken, the law is wrong.
 * - Law: Cp.
 * - Cost: at most 9.5 C/ε flips on average. For C ≤ 1 it is C, and the promise is not needed.
 */
export function linear(coin: Coin, factor: number, slack: number): Coin {
  requireNonNegative("A factor", factor);
  if (!(slack > 0 && slack <= 1)) throw new InputError(`The slack must be above 0 and at most 1, but is ${slack}.`);
  if (factor <= 1) return product([knownCoin(factor), coin]);
  return { flip: (random) => flipLinear(coin, factor, slack, random) };
}

/**
 * - Domain: p + q ≤ 1 − ε, for the `slack` ε.
 * - Law: p + q, as twice their average.
 * - Cost: at most 19/ε flips on average.
 */
export function add(first: Coin, second: Coin, slack: number): Coin {
  return linear(average([first, second]), 2, slack);
}

/**
 * - Domain: p − q ≥ ε, for the `slack` ε.
 * - Law: p − q, as 1 − ((1 − p) + q).
 * - Cost: at most 19/ε flips on average.
 */
export function subtract(first: Coin, second: Coin, slack: number): Coin {
  return complement(add(complement(first), second, slack));
}
