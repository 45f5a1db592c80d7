import { InputError } from "@exactbic/distributions";
import { type Constraint, solveLinearProgram } from "./glpk";
import { shortestPaths, tightestPayments } from "./shortest-paths";
import { lossFromLying, truthfulValues, type ValueMatrix } from "./value-matrix";

export interface PaymentOptions {
  /** The gain from lying that is allowed, the paper's ε + ε_D-S, in the values' units. Default: the least feasible. */
  readonly epsilon?: number;
  /** By how much a payment may exceed the interim value, the paper's ε_D-S. Default 0. */
  readonly overcharge?: number;
  /** Both give the same payments. Default: GLPK up to 32 surrogates, and shortest paths beyond. */
  readonly solver?: "glpk" | "shortest-paths";
}

export type Payments =
  | { readonly status: "feasible"; readonly payments: readonly Float64Array[]; readonly epsilon: number }
  | { readonly status: "infeasible"; readonly leastEpsilon: number; readonly tightest: readonly Float64Array[] };

const MOST_TYPES_FOR_GLPK = 32;
const ROUNDING = 1e-12;

export function requirePaymentOptions({ epsilon = 0, overcharge = 0, solver = "glpk" }: PaymentOptions): void {
  for (const [name, value] of Object.entries({ epsilon, overcharge })) {
    if (!(value >= 0 && value < Infinity)) {
      throw new InputError(`The payment LP's ${name} must be a finite number, zero or more, but is ${value}.`);
    }
  }
  if (solver !== "glpk" && solver !== "shortest-paths") {
    throw new InputError(`There is no solver "${solver}". Use glpk or shortest-paths.`);
  }
}

/** One bidder's program as the paper writes it, in units of the greatest value. Nothing if it is infeasible. */
export async function glpkPayments(matrix: ValueMatrix, epsilon: number): Promise<Float64Array | undefined> {
  const { size, scale } = matrix;
  const constraints: Constraint[] = [];
  truthfulValues(matrix).forEach((value, type) => {
    constraints.push({ terms: [[type, 1]], atMost: value / scale });
    for (let report = 0; report < size; report++) {
      if (report === type) continue;
      const terms: Constraint["terms"] = [
        [type, 1],
        [report, -1],
      ];
      constraints.push({ terms, atMost: (lossFromLying(matrix, type, report) + epsilon) / scale });
    }
  });
  const solution = await solveLinearProgram({
    objective: new Float64Array(size).fill(1),
    constraints,
    variables: "free",
  });
  return solution.status === "optimal" ? solution.point.map((payment) => payment * scale) : undefined;
}

function pathPayments(matrix: ValueMatrix, epsilon: number): Float64Array | undefined {
  const paths = shortestPaths(matrix, epsilon);
  return paths.status === "feasible" ? paths.payments : undefined;
}

/**
 * The linear program of Algorithms 11 and 12, which separates by bidder:
 *
 *     maximise    Σₜ p(t)
 *     subject to  v̂(t, t) − p(t) ≥ v̂(t, t′) − p(t′) − epsilon   for all t, t′
 *                 v̂(t, t) − p(t) ≥ −overcharge                  for all t
 *
 * By default each bidder gets her own least ε, and the greatest of them is reported. Payments may be negative.
 */
export async function solvePayments(matrices: readonly ValueMatrix[], options: PaymentOptions = {}): Promise<Payments> {
  requirePaymentOptions(options);
  const { epsilon, overcharge = 0, solver } = options;
  const tightest = matrices.map(tightestPayments);
  const leastEpsilon = Math.max(...tightest.map((found) => found.epsilon));
  const payments: Float64Array[] = [];
  for (const [bidder, matrix] of matrices.entries()) {
    const least = tightest[bidder].epsilon;
    if ((epsilon ?? least) < least - ROUNDING * matrix.scale) {
      return { status: "infeasible", leastEpsilon, tightest: tightest.map((found) => found.payments) };
    }
    const allowed = Math.max(epsilon ?? least, least);
    const byGlpk = solver ? solver === "glpk" : matrix.size <= MOST_TYPES_FOR_GLPK;
    const found = byGlpk ? await glpkPayments(matrix, allowed) : pathPayments(matrix, allowed);
    if (!found) throw new Error(`The payment LP has no solution at ε = ${allowed}, though no cycle forbids one.`);
    // Only the bounds on single payments move with the overcharge, and all by the same amount.
    payments.push(found.map((payment) => payment + overcharge));
  }
  return { status: "feasible", payments, epsilon: epsilon ?? leastEpsilon };
}
