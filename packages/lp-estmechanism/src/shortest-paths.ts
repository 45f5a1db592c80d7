import { lossFromLying, truthfulValues, type ValueMatrix } from "./value-matrix";

/**
 * The payment LP's constraints bound differences: p(t) ≤ p(t′) + loss(t, t′) + ε, and p(t) ≤ v̂(t, t). So the lengths
 * of shortest paths, along edges t′ → t of weight loss + ε, are a solution that is greatest in every payment at once,
 * and there is a solution unless some cycle has a mean loss below −ε.
 */
export type Paths =
  | { readonly status: "feasible"; readonly payments: Float64Array }
  | { readonly status: "cycle"; readonly epsilonNeeded: number };

const ROUNDING = 1e-14;

/** The greatest mean gain over the cycles that `tempters` closes, where it closes any. */
function worstCycle(matrix: ValueMatrix, tempters: Int32Array): number | undefined {
  const seenFrom = new Int32Array(matrix.size).fill(-1);
  let worst: number | undefined;
  for (let start = 0; start < matrix.size; start++) {
    let type = start;
    for (; type >= 0 && seenFrom[type] < 0; type = tempters[type]) seenFrom[type] = start;
    if (type < 0 || seenFrom[type] !== start) continue;
    let [gain, length] = [0, 0];
    for (let member = type; length === 0 || member !== type; member = tempters[member], length++) {
      gain -= lossFromLying(matrix, member, tempters[member]);
    }
    worst = Math.max(worst ?? -Infinity, gain / length);
  }
  return worst;
}

/** Bellman and Ford's method, which stops as soon as its predecessors close a cycle: such a cycle is negative. */
export function shortestPaths(matrix: ValueMatrix, epsilon: number): Paths {
  const { size, values } = matrix;
  const tolerance = ROUNDING * matrix.scale;
  const truthful = truthfulValues(matrix);
  const payments = truthful.slice();
  const tempters = new Int32Array(size).fill(-1);
  const lowered = new Uint8Array(size).fill(1);
  while (lowered.includes(1)) {
    for (let report = 0; report < size; report++) {
      if (!lowered[report]) continue;
      lowered[report] = 0;
      const base = payments[report] + epsilon;
      for (let type = 0; type < size; type++) {
        const bound = base + (truthful[type] - values[report * size + type]);
        if (bound >= payments[type] - tolerance) continue;
        payments[type] = bound;
        tempters[type] = report;
        lowered[type] = 1;
      }
    }
    const epsilonNeeded = worstCycle(matrix, tempters);
    if (epsilonNeeded !== undefined) return { status: "cycle", epsilonNeeded };
  }
  return { status: "feasible", payments };
}

/** The least ε that has a solution, and that solution. Each cycle that is found raises ε to its own mean gain. */
export function tightestPayments(matrix: ValueMatrix): { epsilon: number; payments: Float64Array } {
  let epsilon = 0;
  for (let type = 0; type < matrix.size; type++) {
    for (let other = 0; other < type; other++) {
      epsilon = Math.max(epsilon, -(lossFromLying(matrix, type, other) + lossFromLying(matrix, other, type)) / 2);
    }
  }
  for (;;) {
    const paths = shortestPaths(matrix, epsilon);
    if (paths.status === "feasible") return { epsilon, payments: paths.payments };
    epsilon = Math.max(paths.epsilonNeeded, epsilon + ROUNDING * matrix.scale);
  }
}
