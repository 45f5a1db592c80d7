// Two bidders who value each item at 1 or 2 with equal chances, in a second-price auction for each item. Every one of
// the 2^m types is a surrogate. The last item's value is the lowest bit of a type's index.
import { discrete, type FiniteDistribution, finiteProduct, rowsFrom, seededRandom } from "@exactbic/distributions";
import { type InterimTable, type Mechanism, secondPrice, tabulateAgainst } from "@exactbic/mechanisms";
import { edgeWeights } from "@exactbic/meta-framework";

/** δ, for every method. The gap between a type's own surrogate and the next is five times as much. */
export const TEMPERATURE = 0.05;

export interface TwoValues {
  readonly base: Mechanism;
  readonly values: FiniteDistribution;
  /** Each surrogate's exact interim outcome. */
  readonly table: InterimTable;
  readonly baseRevenue: number;
}

export async function twoValues(items: number): Promise<TwoValues> {
  const base = secondPrice({ bidders: 2, items });
  const values = finiteProduct(Array.from({ length: items }, () => discrete([1, 2])));
  // The items are sold apart, so a rival who is all low or all high gives the same means as a uniform one.
  const rivals = rowsFrom([1, 2].map((value) => new Array<number>(2 * items).fill(value))).values;
  const table = await tabulateAgainst(base, 0, values.types, rivals, seededRandom(0));
  const baseRevenue = (2 * table.payments.reduce((sum, payment) => sum + payment)) / table.payments.length;
  return { base, values, table, baseRevenue };
}

/** The softmax market of that auction, in m·2^m steps where the general code takes m·4^m. */
export interface SoftmaxMarket {
  /** Each surrogate's share of the matches, real and dummy together, when the types have these `shares`. */
  demand(prices: Float64Array, shares: Float64Array): Float64Array;
  /** COMPUTE-α's prices for training types with these `shares`, by Sinkhorn's iteration. */
  clearingPrices(shares: Float64Array): Float64Array;
}

const SINKHORN = { tolerance: 2e-3, mostSteps: 300 };

/** Multiplies `vector`, in place, by the Kronecker power of the 2 × 2 matrix [a, b; c, d]. */
function applyToEachItem(vector: Float64Array, [a, b, c, d]: ArrayLike<number> & Iterable<number>): Float64Array {
  for (let bit = 1; bit < vector.length; bit *= 2) {
    for (let low = 0; low < vector.length; low = (low + bit + 1) & ~bit) {
      const first = vector[low];
      vector[low] = a * first + b * vector[low + bit];
      vector[low + bit] = c * first + d * vector[low + bit];
    }
  }
  return vector;
}

const sumOf = (vector: Float64Array): number => vector.reduce((sum, entry) => sum + entry);

/** A weight is a sum over the items, so the matrix of exp(weight / δ) is a Kronecker power of one item's. */
export async function softmaxMarket(): Promise<SoftmaxMarket> {
  const { base, values, table } = await twoValues(1);
  const weights = edgeWeights({ valuation: base.valuation, discount: 0 }, table, values.types);
  const kernel = weights.map((weight) => Math.exp(weight / TEMPERATURE));
  const transposed = [kernel[0], kernel[2], kernel[1], kernel[3]];

  /** `factors` are exp(−price / δ). A dummy adds 1 to every entry of the matrix. */
  function demandAt(factors: Float64Array, shares: Float64Array): Float64Array {
    const dummies = sumOf(factors);
    const perWeight = applyToEachItem(factors.slice(), kernel).map((real, type) => shares[type] / (real + dummies));
    const toDummy = sumOf(perWeight);
    return applyToEachItem(perWeight, transposed).map((real, surrogate) => factors[surrogate] * (real + toDummy));
  }
  return {
    demand: (prices, shares) =>
      demandAt(
        prices.map((price) => Math.exp(-price / TEMPERATURE)),
        shares,
      ),
    clearingPrices(shares) {
      let factors = shares.map(() => 1);
      for (let step = 0; step < SINKHORN.mostSteps; step++) {
        const excess = demandAt(factors, shares).map((share) => share * shares.length);
        if (excess.every((ratio) => Math.abs(ratio - 1) < SINKHORN.tolerance)) break;
        factors = factors.map((factor, surrogate) => factor / excess[surrogate]);
      }
      const greatest = factors.reduce((a, b) => Math.max(a, b));
      return factors.map((factor) => TEMPERATURE * Math.log(greatest / factor));
    },
  };
}
