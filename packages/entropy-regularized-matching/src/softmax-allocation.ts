import { requireCount, requireFinite, requirePositive } from "./checks";

export interface SoftmaxAllocation {
  /** The chance of each column (the paper's x). */
  readonly real: Float64Array;
  /** The chance of each column's dummy (y). All 0 without dummies. */
  readonly dummy: Float64Array;
  /** The optimal value: δ times the logarithm of the normaliser. */
  readonly surplus: number;
}

/**
 * Definition 4.4 for one row. With weights w, prices α and temperature δ, it maximises
 *
 *     Σⱼ xⱼwⱼ − Σⱼ αⱼ(xⱼ + yⱼ) − δ Σⱼ (xⱼ log xⱼ + yⱼ log yⱼ)   subject to   Σⱼ (xⱼ + yⱼ) = 1,
 *
 * so xⱼ ∝ exp((wⱼ − αⱼ)/δ) and yⱼ ∝ exp(−αⱼ/δ). The best utility is subtracted before dividing by δ, so no
 * temperature overflows.
 *
 * @example
 * softmaxAllocation([1, 1], [0, 0], 0.1, { dummies: false }).real; // [0.5, 0.5]
 */
export function softmaxAllocation(
  weights: ArrayLike<number>,
  prices: ArrayLike<number>,
  temperature: number,
  { dummies = true }: { readonly dummies?: boolean } = {},
): SoftmaxAllocation {
  const columns = weights.length;
  requireCount("The number of weights", columns);
  requireFinite("weights", weights);
  requireFinite("prices", prices, columns);
  requirePositive("temperature", temperature);

  let best = -Infinity;
  for (let column = 0; column < columns; column++) {
    best = Math.max(best, weights[column] - prices[column], dummies ? -prices[column] : -Infinity);
  }
  if (!Number.isFinite(best)) throw new RangeError("A weight less its price overflows. Use smaller units.");
  const real = new Float64Array(columns);
  const dummy = new Float64Array(columns);
  let total = 0;
  for (let column = 0; column < columns; column++) {
    real[column] = Math.exp((weights[column] - prices[column] - best) / temperature);
    if (dummies) dummy[column] = Math.exp((-prices[column] - best) / temperature);
    total += real[column] + dummy[column];
  }
  for (let column = 0; column < columns; column++) {
    real[column] /= total;
    dummy[column] /= total;
  }
  return { real, dummy, surplus: best + temperature * Math.log(total) };
}
