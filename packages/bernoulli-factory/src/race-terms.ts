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

export function requireBatch(batch: ArrayLike<number>, size: number): void {
  if (batch.length !== size) {
    throw new InputError(`A batch has ${batch.length} means and the race has ${size} prices. Give one of each.`);
  }
}

const ROUNDING = 1e-9;

/** A runner's mean in `batch` less that in `pilot`. It is refused if it shows that `range` is too narrow. */
export function errorOf(batch: ArrayLike<number>, pilot: Float64Array, runner: number, range: number): number {
  const error = batch[runner] - pilot[runner];
  if (Math.abs(error) <= range * (1 + ROUNDING)) return error;
  throw new InputError(
    `Runner ${runner} had the batch means ${pilot[runner]} and ${batch[runner]}, which a range of ${range} ` +
      "cannot hold. Give a range that holds every possible sample.",
  );
}
