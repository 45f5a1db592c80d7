import { DualObjective, type DualPoint, type Stage } from "./dual-objective";
import type { CheckedProblem } from "./dual-problem";
import { NewtonSystem } from "./newton-system";
import type { Workspace } from "./workspace";

const FIRST_DAMPING = 0.05;
/** Past this, steps no longer change the prices: the tolerance is finer than float64 can resolve. */
const MOST_DAMPING = 1e12;
/** Keeps the Newton system regular: the objective is flat when all prices rise together. */
const LEAST_GROUND = 1e-14;

/** Below this residual, after a step that cut it by this factor, the Hessian has stopped changing and is reused. */
const REUSE = { residual: 0.02, factor: 5 };

/** The same prices, with the least at 0. */
export function fromZero(prices: Float64Array): Float64Array {
  const least = prices.reduce((a, b) => Math.min(a, b));
  return prices.map((price) => price - least);
}

/** How far the objective fell, as a share of what its slope promised. A full step on a quadratic gives ½. */
function shareGained(from: DualPoint, to: DualPoint, step: Float64Array): number {
  const slopeAt = ({ excess }: DualPoint): number => step.reduce((sum, move, at) => sum + move * excess[at], 0);
  const promised = slopeAt(from);
  // Near the optimum a difference of objectives is all noise, and the mean of the two slopes takes its place.
  const gained = promised > 100 * from.noise ? from.objective - to.objective : (promised + slopeAt(to)) / 2;
  return gained / promised;
}

/**
 * Newton's method with Levenberg and Marquardt's damping. The damping shrinks with the residual, for fast
 * convergence, and after each good step, so that steps lengthen across the flat stretches of the objective at a low temperature.
 */
export class Descent {
  /** The arrays that it takes from a workspace. */
  static lengths(columns: number): number[] {
    return [...DualObjective.lengths(columns), ...NewtonSystem.lengths(columns)];
  }

  iterations = 0;
  private readonly objective: DualObjective;
  private readonly system: NewtonSystem;

  /** `beforeStep` may throw, to stop. */
  constructor(
    workspace: Workspace,
    private readonly problem: CheckedProblem,
    readonly maxIterations: number,
    private readonly beforeStep: (iterations: number, stage: Stage, residual: number) => void,
  ) {
    this.objective = new DualObjective(workspace, problem);
    this.system = new NewtonSystem(workspace, problem.columns);
  }

  /** Descends from `prices` until the stage is solved, `steps` are taken or the budget is spent. */
  run(stage: Stage, prices: Float64Array, steps: number): DualPoint {
    const end = Math.min(this.iterations + steps, this.maxIterations);
    let point = this.objective.at(prices, stage);
    this.system.setLinks(this.objective.links);
    let damping = FIRST_DAMPING;
    let reuses = false;
    for (; point.residual > stage.tolerance && this.iterations < end && damping < MOST_DAMPING; this.iterations++) {
      this.beforeStep(this.iterations, stage, point.residual);
      const ground = Math.max(damping * Math.min(point.residual, 1), LEAST_GROUND);
      const step = this.system.solve(
        this.problem.share.map((part) => part * ground),
        point.excess,
      );
      const moved = point.prices.map((price, column) => price + stage.temperature * step[column]);
      const next = this.objective.at(fromZero(moved), stage, !reuses);
      const gained = shareGained(point, next, step);
      const accepted = gained > 0.02 || next.residual <= stage.tolerance;
      if (accepted && !reuses) this.system.setLinks(this.objective.links);
      reuses = accepted && next.residual < Math.min(REUSE.residual, point.residual / REUSE.factor);
      if (accepted) {
        point = next;
        if (gained > 0.35 && ground > LEAST_GROUND) damping /= 4;
      } else {
        damping *= 8;
      }
    }
    return point;
  }
}
