import { requireCount, requireFinite, requirePositive } from "./checks";
import { Descent, fromZero } from "./descent";
import type { DualPoint, Stage } from "./dual-objective";
import { type CheckedProblem, checkedProblem, type DualProblem, thinned } from "./dual-problem";
import { softmaxAllocation } from "./softmax-allocation";
import { withWorkspace } from "./workspace";

export interface DualProgress {
  readonly stage: string;
  /** The Newton steps taken, and the most allowed. */
  readonly done: number;
  readonly total: number;
  /** The temperature now being solved for, which falls to the problem's own, and the residual there. */
  readonly temperature: number;
  readonly residual: number;
}

export interface DualOptions {
  /** The residual to reach. Default 1e-9. */
  readonly tolerance?: number;
  /** The most Newton steps, over all temperatures. Default 1,000. */
  readonly maxIterations?: number;
  /** The prices of a similar problem. Poor ones cost a few steps, and are then given up. */
  readonly initialPrices?: ArrayLike<number>;
  /** Checked before each step. The solver does not yield, so abort it beforehand or from `onProgress`. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: DualProgress) => void;
}

export interface DualSolution {
  /** `budget-exhausted` also covers a tolerance finer than float64 can resolve. */
  readonly status: "converged" | "budget-exhausted";
  /** α. The least is 0. */
  readonly prices: Float64Array;
  /** The largest |demand / share − 1| over the columns, at these prices. */
  readonly residual: number;
  readonly iterations: number;
  /** `[row, column]`: the mass that each row sends to each column and to its dummy. The two together sum to 1. */
  coupling(): { readonly real: Float64Array; readonly dummy: Float64Array };
}

const TEMPERATURE_DECAY = 4;
const ROUGH_TOLERANCE = 0.2;
const ROUGH_STEPS = 25;
const WARM_START_STEPS = 12;

/** The rough problems that lead to `last`: first at falling temperatures on a few rows, then on more and more rows. */
function* stagesBefore(last: Stage, { spread, columns }: CheckedProblem): Generator<Stage> {
  const fewRows = Math.max(1024, 4 * columns);
  const sample = thinned(last.sample, fewRows);
  const decays = Math.floor((Math.log(spread / 16) - Math.log(last.temperature)) / Math.log(TEMPERATURE_DECAY));
  for (let left = Math.min(decays, 26); left > 0; left--) {
    yield { sample, temperature: last.temperature * TEMPERATURE_DECAY ** left, tolerance: ROUGH_TOLERANCE };
  }
  for (let rows = fewRows; 4 * rows <= last.sample.rows.length; rows *= 4) {
    yield { ...last, sample: thinned(last.sample, rows), tolerance: ROUGH_TOLERANCE };
  }
}

function minimise(
  descent: Descent,
  checked: CheckedProblem,
  last: Stage,
  initialPrices?: ArrayLike<number>,
): DualPoint {
  const warm = initialPrices && descent.run(last, fromZero(Float64Array.from(initialPrices)), WARM_START_STEPS);
  if (warm && (warm.residual <= ROUGH_TOLERANCE || descent.iterations === descent.maxIterations)) {
    return warm.residual <= last.tolerance ? warm : descent.run(last, warm.prices, Infinity);
  }
  let prices: Float64Array = new Float64Array(checked.columns);
  for (const stage of stagesBefore(last, checked)) prices = descent.run(stage, prices, ROUGH_STEPS).prices;
  const cold = descent.run(last, prices, Infinity);
  return warm && warm.residual < cold.residual ? warm : cold;
}

function couplingOf(
  checked: CheckedProblem,
  prices: Float64Array,
  temperature: number,
): ReturnType<DualSolution["coupling"]> {
  const { weights, columns, dummies, everyRow } = checked;
  const coupling = { real: new Float64Array(weights.length), dummy: new Float64Array(weights.length) };
  for (const [at, row] of everyRow.rows.entries()) {
    const start = row * columns;
    const { real, dummy } = softmaxAllocation(weights.subarray(start, start + columns), prices, temperature, {
      dummies,
    });
    for (let column = 0; column < columns; column++) {
      coupling.real[start + column] = everyRow.mass[at] * real[column];
      coupling.dummy[start + column] = everyRow.mass[at] * dummy[column];
    }
  }
  return coupling;
}

/**
 * The optimal duals of the entropy-regularized matching (Definition 4.3): the prices α that minimise
 *
 *     Σᵢ massᵢ · δ log Σⱼ (exp((wᵢⱼ − αⱼ)/δ) + exp(−αⱼ/δ))  +  Σⱼ shareⱼ · αⱼ,
 *
 * at which each column's softmax demand, real and dummy together, equals its share.
 *
 * It takes damped Newton steps at a falling temperature, on a growing sample of the rows and at last on all.
 * A step costs O(rows · columns + columns³) time, and the solver holds 2 · columns² numbers beside the weights.
 *
 * @example
 * const { coupling } = solveDuals({ weights: Float64Array.of(1, 2, 2, 1), columns: 2, temperature: 1e-3 });
 * coupling().real; // [0, 0.5, 0.5, 0]
 */
export function solveDuals(problem: DualProblem, options: DualOptions = {}): DualSolution {
  const { tolerance = 1e-9, maxIterations = 1000, initialPrices, signal, onProgress } = options;
  signal?.throwIfAborted();
  const checked = checkedProblem(problem);
  requirePositive("tolerance", tolerance);
  requireCount("maxIterations", maxIterations, 0);
  if (initialPrices) requireFinite("initialPrices", initialPrices, checked.columns);
  const last = { sample: checked.everyRow, temperature: problem.temperature, tolerance };

  return withWorkspace(Descent.lengths(checked.columns), (workspace) => {
    const descent = new Descent(workspace, checked, maxIterations, (done, { temperature }, residual) => {
      onProgress?.({ stage: "solving prices", done, total: maxIterations, temperature, residual });
      signal?.throwIfAborted();
    });
    const { prices, residual } = minimise(descent, checked, last, initialPrices);
    return {
      status: residual <= tolerance ? "converged" : "budget-exhausted",
      prices,
      residual,
      iterations: descent.iterations,
      coupling: couplingOf.bind(undefined, checked, prices, last.temperature),
    };
  });
}
