import { requireCount, requireFinite, requirePositive } from "./checks";
import { type DualPoint, evaluate, type Stage } from "./dual-objective";
import { type DualProblem, marketOf, thinned } from "./dual-problem";
import { newtonStep } from "./newton-step";

export interface DualOptions {
  readonly tolerance?: number;
  readonly maxIterations?: number;
  readonly initialPrices?: ArrayLike<number>;
  readonly signal?: { throwIfAborted(): void };
}

export interface DualSolution {
  readonly status: "converged" | "budget-exhausted";
  readonly prices: Float64Array;
  readonly residual: number;
  readonly iterations: number;
}

function fromZero(prices: Float64Array): Float64Array {
  const least = prices.reduce((a, b) => Math.min(a, b));
  return prices.map((price) => price - least);
}

export function solveDuals(problem: DualProblem, options: DualOptions = {}): DualSolution {
  const { tolerance = 1e-9, maxIterations = 500, initialPrices, signal } = options;
  const market = marketOf(problem);
  const { share, columns } = market;
  requirePositive("tolerance", tolerance);
  requireCount("maxIterations", maxIterations, 0);
  if (initialPrices) requireFinite("initialPrices", initialPrices, columns);
  const residualOf = ({ demand }: DualPoint) => demand.reduce((r, d, j) => Math.max(r, Math.abs(d / share[j] - 1)), 0);
  let iterations = 0;
  const descend = (stage: Stage, prices: Float64Array, goal: number, budget: number): DualPoint => {
    let point = evaluate(market, stage, prices);
    let damping = 0.1;
    for (let steps = 0; steps < budget && iterations < maxIterations && residualOf(point) > goal; steps++) {
      signal?.throwIfAborted();
      iterations++;
      const residual = residualOf(point);
      const ground = share.map((s) => s * Math.max(damping * Math.min(residual, 1), 1e-13));
      const step = newtonStep(
        point.links,
        ground,
        point.demand.map((d, j) => d - share[j]),
      );
      const next = evaluate(market, stage, fromZero(point.prices.map((p, j) => p + stage.temperature * step[j])));
      const gain = point.objective - next.objective;
      const predicted = step.reduce((sum, x, j) => sum + x * (point.demand[j] - share[j]), 0);
      const noise = 1e-13 * (1 + Math.abs(point.objective));
      if (predicted > noise ? gain > 0.05 * predicted : residualOf(next) < residual) {
        point = next;
        if (!(predicted > noise) || gain > 0.35 * predicted) damping /= 4;
      } else damping *= 8;
    }
    return point;
  };
  const last = { sample: market.everyRow, temperature: problem.temperature };
  let point = initialPrices && descend(last, fromZero(Float64Array.from(initialPrices)), tolerance, 15);
  if (!point || (residualOf(point) > tolerance && iterations < maxIterations)) {
    let prices: Float64Array = new Float64Array(columns);
    const sample = thinned(market.everyRow, Math.max(1024, 8 * columns));
    for (let k = Math.floor(Math.log(market.spread / 8 / problem.temperature) / Math.log(4)); k > 0; k--) {
      prices = descend({ sample, temperature: problem.temperature * 4 ** k }, prices, 0.1, 20).prices;
    }
    point = descend(last, prices, tolerance, Infinity);
  }
  const residual = residualOf(point);
  return {
    status: residual <= tolerance ? "converged" : "budget-exhausted",
    prices: point.prices,
    residual,
    iterations,
  };
}
