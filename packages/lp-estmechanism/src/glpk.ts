import type { GLPK, LP, Result } from "glpk.js/node";

/** Σ coefficient · variable ≤ `atMost`. No variable may be listed twice. */
export interface Constraint {
  readonly terms: readonly (readonly [variable: number, coefficient: number])[];
  readonly atMost: number;
}

/** Maximise objective · x under the constraints. Numbers should be near 1, since GLPK's tolerances are absolute. */
export interface LinearProgram {
  readonly objective: Float64Array;
  readonly constraints: readonly Constraint[];
  readonly variables: "free" | "non-negative";
}

export type LinearSolution =
  { readonly status: "optimal"; readonly point: Float64Array } | { readonly status: "infeasible" };

/** The browser's build, which package.json swaps in, answers from a worker. */
type Solver = Omit<GLPK, "solve"> & { solve(program: LP): Result | Promise<Result> };

/** How far GLPK's own tolerance lets a constraint be broken. */
const RESIDUAL = 1e-6;

let instance: Promise<Solver> | undefined;

function loadSolver(): Promise<Solver> {
  instance ??= import("glpk.js/node").then((module) => module.default());
  return instance;
}

function toGlpk(glpk: Solver, { objective, constraints, variables }: LinearProgram): LP {
  const names = Array.from(objective, (_, variable) => `x${variable}`);
  return {
    name: "program",
    objective: {
      direction: glpk.GLP_MAX,
      name: "objective",
      vars: names.map((name, variable) => ({ name, coef: objective[variable] })),
    },
    subjectTo: constraints.map(({ terms, atMost }, row) => ({
      name: `r${row}`,
      vars: terms.map(([variable, coef]) => ({ name: names[variable], coef })),
      bnds: { type: glpk.GLP_UP, lb: 0, ub: atMost },
    })),
    bounds: variables === "free" ? names.map((name) => ({ name, type: glpk.GLP_FR, lb: 0, ub: 0 })) : [],
    // The presolver reports an infeasible program as merely undefined.
    options: { msglev: glpk.GLP_MSG_OFF, presol: false },
  };
}

/** By how much `point` breaks the constraint; negative if it has room. */
export function excess({ terms, atMost }: Constraint, point: Float64Array): number {
  return terms.reduce((sum, [variable, coefficient]) => sum + coefficient * point[variable], -atMost);
}

/** Solves a bounded program by GLPK's simplex method, and checks the answer against every constraint. */
export async function solveLinearProgram(program: LinearProgram): Promise<LinearSolution> {
  const glpk = await loadSolver();
  const { result } = await glpk.solve(toGlpk(glpk, program));
  if (result.status === glpk.GLP_NOFEAS) return { status: "infeasible" };
  if (result.status !== glpk.GLP_OPT) throw new Error(`GLPK found no optimum; its status is ${result.status}.`);
  const point = program.objective.map((_, variable) => result.vars[`x${variable}`]);
  const residual = program.constraints.reduce((most, constraint) => Math.max(most, excess(constraint, point)), 0);
  if (!(residual <= RESIDUAL)) throw new Error(`GLPK's solution breaks a constraint by ${residual}.`);
  return { status: "optimal", point };
}
