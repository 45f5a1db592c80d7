import { InputError } from "@exactbic/distributions";

export function requireTemperature(temperature: number): void {
  if (!(temperature > 0 && temperature < Infinity)) {
    throw new InputError(`A race's temperature must be positive and finite, but is ${temperature}.`);
  }
}

/** Refuses a `value` that is negative or not finite. `what` names it in the message. */
export function requireNonNegative(what: string, value: number): void {
  if (!(value >= 0 && value < Infinity)) {
    throw new InputError(`${what} must be a finite number, zero or more, but is ${value}.`);
  }
}

export function requirePrices(prices: ArrayLike<number>): void {
  if (prices.length === 0) throw new InputError("A race needs at least one runner.");
  for (let index = 0; index < prices.length; index++) {
    if (!Number.isFinite(prices[index])) {
      throw new InputError(`A race's prices must be finite, but price ${index} is ${prices[index]}.`);
    }
  }
}

/** Weights proportional to exp((meanᵢ − priceᵢ)/δ), of which the greatest is 1. */
export function exponentialWeights(means: Float64Array, prices: ArrayLike<number>, temperature: number): Float64Array {
  const weights = new Float64Array(means.length);
  let best = -Infinity;
  for (let index = 0; index < means.length; index++) best = Math.max(best, means[index] - prices[index]);
  for (let index = 0; index < means.length; index++) {
    weights[index] = Math.exp((means[index] - prices[index] - best) / temperature);
  }
  return weights;
}
