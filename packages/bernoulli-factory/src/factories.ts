import { InputError, type Random } from "@exactbic/distributions";
import type { Coin, Flip } from "./coin";
import { requireNonNegative } from "./race-terms";

/** Heads if `count` flips all are. It stops at the first tails. */
function allHeads(count: number, coinAt: (index: number) => Coin, random: Random): Flip {
  let samples = 0;
  for (let index = 0; index < count; index++) {
    const flip = coinAt(index).flip(random);
    samples += flip.samples;
    if (!flip.heads) return { heads: false, samples };
  }
  return { heads: true, samples };
}

/**
 * - Domain: any p.
 * - Law: 1 − p.
 * - Cost: 1 flip.
 */
export function complement(coin: Coin): Coin {
  return {
    flip(random) {
      const { heads, samples } = coin.flip(random);
      return { heads: !heads, samples };
    },
  };
}

/**
 * - Domain: any p₁, …, pₙ.
 * - Law: p₁ ⋯ pₙ, which is 1 for no coins.
 * - Cost: 1 + p₁ + p₁p₂ + … flips, n at most.
 */
export function product(coins: readonly Coin[]): Coin {
  return { flip: (random) => allHeads(coins.length, (index) => coins[index], random) };
}

/**
 * - Domain: any p₁, …, pₙ.
 * - Law: (p₁ + … + pₙ)/n, by flipping a coin picked at random.
 * - Cost: 1 flip.
 */
export function average(coins: readonly Coin[]): Coin {
  if (coins.length === 0) throw new InputError("An average needs at least one coin.");
  return { flip: (random) => coins[random.integer(coins.length)].flip(random) };
}

/**
 * pᵃ for 0 < a < 1. Round k ends with heads if the coin shows heads, and otherwise with tails at chance a/k. Tails
 * then has chance Σₖ (1 − p)ᵏ (a/k) ∏_{j<k} (1 − a/j), which is the binomial series of 1 − pᵃ.
 */
function fractionalPower(coin: Coin, exponent: number): Coin {
  return {
    flip(random) {
      for (let round = 1, samples = 0; ; round++) {
        const flip = coin.flip(random);
        samples += flip.samples;
        if (flip.heads || random.coin(exponent / round)) return { heads: flip.heads, samples };
      }
    },
  };
}

/**
 * - Domain: any p, and any `exponent` a ≥ 0.
 * - Law: pᵃ, with 0⁰ = 1.
 * - Cost: for a whole a, 1 + p + … + pᵃ⁻¹ flips. Otherwise pᵃ⁻¹ more, which for a < 1 grows without bound as p nears 0;
 *   at p = 0 such a flip still ends, but has no finite mean cost.
 */
export function power(coin: Coin, exponent: number): Coin {
  requireNonNegative("An exponent", exponent);
  const whole = Math.floor(exponent);
  const root = fractionalPower(coin, exponent - whole);
  return { flip: (random) => allHeads(Math.ceil(exponent), (index) => (index < whole ? coin : root), random) };
}

/**
 * - Domain: any p, and any `rate` λ ≥ 0.
 * - Law: exp(−λ(1 − p)), which is E[pᴷ] for K ~ Poisson(λ): heads if K flips all are.
 * - Cost: (1 − exp(−λ(1 − p)))/(1 − p) flips, λ at most.
 */
export function exponential(coin: Coin, rate: number): Coin {
  requireNonNegative("A rate", rate);
  return { flip: (random) => allHeads(random.poisson(rate), () => coin, random) };
}
