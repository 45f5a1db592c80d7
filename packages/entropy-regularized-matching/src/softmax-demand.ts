import { requireCount, requireFinite, requirePositive, rowsOf } from "./checks";

/** Rows whose weight for a column is `type · offer − cost`. */
export interface DemandProblem {
  /** [row, feature] */
  readonly types: Float64Array;
  readonly features: number;
  /** [column, feature] */
  readonly offers: Float64Array;
  readonly costs: ArrayLike<number>;
  readonly prices: ArrayLike<number>;
  readonly temperature: number;
  readonly dummies?: boolean;
}

export function softmaxChoices(problem: DemandProblem, choose: (weights: Float64Array, row: number) => void): void {
  const { types, features, offers, costs, prices, temperature, dummies = true } = problem;
  requireCount("features", features);
  requirePositive("temperature", temperature);
  const rows = rowsOf("types", types, features);
  const columns = rowsOf("offers", offers, features);
  requireFinite("costs", costs, columns);
  requireFinite("prices", prices, columns);
  const cheapest = Array.from(prices).reduce((a, b) => Math.min(a, b));
  const dummy = Float64Array.from(prices, (price) => Math.exp((cheapest - price) / temperature));
  const charges = Float64Array.from(prices, (price, column) => price + costs[column]);
  const weights = new Float64Array(columns);
  for (let row = 0; row < rows; row++) {
    let best = dummies ? -cheapest : -Infinity;
    for (let column = 0; column < columns; column++) {
      let utility = -charges[column];
      for (let f = 0; f < features; f++) utility += types[row * features + f] * offers[column * features + f];
      weights[column] = utility;
      if (utility > best) best = utility;
    }
    const out = dummies ? Math.exp((-cheapest - best) / temperature) : 0;
    for (let column = 0; column < columns; column++) {
      const exponent = (weights[column] - best) / temperature;
      weights[column] = (exponent > -42 ? Math.exp(exponent) : 0) + out * dummy[column];
    }
    choose(weights, row);
  }
}

export function softmaxDemand(problem: DemandProblem): Float64Array {
  const demand = new Float64Array(problem.costs.length);
  const rows = problem.types.length / problem.features;
  softmaxChoices(problem, (weights) => {
    let total = 0;
    for (let column = 0; column < weights.length; column++) total += weights[column];
    const scale = 1 / total / rows;
    for (let column = 0; column < weights.length; column++) demand[column] += weights[column] * scale;
  });
  return demand;
}
