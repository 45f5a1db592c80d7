import { seededRandom } from "@exactbic/distributions";
import fc from "fast-check";
import { expect, test } from "vitest";
import { solveDuals } from "./solve-duals";

/** Rows and columns on a line; each row likes the nearest column best. */
function onLine(rows, columns, temperature, seed = 1) {
  const random = seededRandom(seed);
  const [types, offers] = [rows, columns].map((length) => Array.from({ length }, () => random.uniform()));
  const weights = Float64Array.from(types.flatMap((type) => offers.map((x) => type * x - (x * x) / 2 - 0.1)));
  return { weights, columns, temperature };
}

function hardProblem(seed) {
  const random = seededRandom(seed);
  const [rows, columns] = [1 + random.integer(40), 1 + random.integer(12)];
  const draws = [() => random.uniform() - 0.3, () => random.integer(3) / 2, () => -random.uniform()];
  const weights = Float64Array.from({ length: rows * columns }, draws[random.integer(3)]);
  const gap = [0, 1e-9, 1e-4][random.integer(3)];
  for (let at = 1; at < weights.length && columns > 1; at += columns) {
    weights[at] = weights[at - 1] + gap * random.uniform();
  }
  const unit = 10 ** (100 * random.integer(5) - 200);
  const mass = (_, row) => (row > 0 && random.coin(0.3) ? 0 : random.uniform() ** 4);
  return {
    weights: weights.map((weight) => weight * unit),
    columns,
    temperature: unit * 10 ** -random.integer(5),
    dummies: random.coin(0.5),
    rowMass: random.coin(0.5) ? Array.from({ length: rows }, mass) : undefined,
    columnShare: random.coin(0.5) ? Array.from({ length: columns }, () => random.uniform() ** 4 + 1e-6) : undefined,
  };
}

/** The residual again, from the coupling, which shares no code with the solver's pass over the rows. */
function residualOf({ columns, columnShare = new Array(columns).fill(1) }, solution) {
  const { real, dummy } = solution.coupling();
  const demand = new Array(columns).fill(0);
  for (let at = 0; at < real.length; at++) demand[at % columns] += real[at] + dummy[at];
  const total = columnShare.reduce((a, b) => a + b);
  return Math.max(...demand.map((amount, j) => Math.abs((amount * total) / columnShare[j] - 1)));
}

function expectSolved(problem, options = {}) {
  const solution = solveDuals(problem, options);
  expect(solution.status).toBe("converged");
  expect(Math.min(...solution.prices)).toBe(0);
  expect(residualOf(problem, solution)).toBeLessThan(1.01 * (options.tolerance ?? 1e-9));
  return solution;
}

test("a cold problem gives the max-weight matching", () => {
  const { real } = expectSolved({ weights: Float64Array.of(1, 2, 2, 1), columns: 2, temperature: 1e-3 }).coupling();
  expect([...real]).toEqual([0, 0.5, 0.5, 0]);
});

test("one row is priced at its weights", () => {
  const { prices } = expectSolved({ weights: Float64Array.of(3, 1, 2), columns: 3, temperature: 1e-4, dummies: false });
  expect([...prices]).toEqual([2, 0, 1].map((price) => expect.closeTo(price, 9)));
});

test("it converges with ties, empty rows, uneven shares, any units and a temperature of 1e-4", () => {
  fc.assert(
    fc.property(fc.nat(), (seed) => void expectSolved(hardProblem(seed))),
    { numRuns: 400 },
  );
});

test.each([0.1, 2e-3, 1e-5])("many rows take few steps at temperature %d", (temperature) => {
  expect(expectSolved(onLine(6000, 40, temperature), { tolerance: 1e-7 }).iterations).toBeLessThan(60);
});

test("a row's mass counts as copies of it", () => {
  const problem = onLine(3, 4, 0.01);
  const twice = Float64Array.of(...problem.weights.subarray(0, 4), ...problem.weights.subarray(0, 8));
  const { prices } = expectSolved({ ...problem, weights: twice });
  const expected = [...prices].map((price) => expect.closeTo(price, 7));
  expect([...expectSolved({ ...problem, rowMass: [10, 5, 0] }).prices]).toEqual(expected);
});

test("good initial prices save every step, and absurd ones do no harm", () => {
  const problem = onLine(200, 10, 1e-4);
  const { prices } = expectSolved(problem);
  expect(expectSolved(problem, { initialPrices: prices }).iterations).toBe(0);
  expectSolved(problem, { initialPrices: prices.map((_, j) => j * 1e30) });
});

test("a spent budget is reported, with the residual of the prices returned", () => {
  const problem = onLine(200, 10, 1e-4);
  const solution = solveDuals(problem, { maxIterations: 2 });
  expect(solution).toMatchObject({ status: "budget-exhausted", iterations: 2 });
  expect(solution.residual).toBeCloseTo(residualOf(problem, solution), 9);
  const unreachable = solveDuals(problem, { tolerance: 1e-30 });
  expect(unreachable.status).toBe("budget-exhausted");
  expect(unreachable.residual).toBeLessThan(1e-10);
});

test("it reports progress and can be aborted", () => {
  const controller = new AbortController();
  const steps = [];
  const onProgress = ({ done }) => steps.push(done) === 3 && controller.abort(new Error("enough"));
  expect(() => solveDuals(onLine(200, 10, 1e-4), { signal: controller.signal, onProgress })).toThrow("enough");
  expect(steps).toEqual([0, 1, 2]);
});

test.each([
  [{ weights: Float64Array.of(1, 2, 3) }, "do not fill rows"],
  [{ weights: Float64Array.of() }, "number of rows"],
  [{ weights: Float64Array.of(1, Infinity) }, "weights[1]"],
  [{ temperature: -1 }, "temperature"],
  [{ columns: 1.5 }, "columns"],
  [{ rowMass: [0, 0] }, "not all 0"],
  [{ rowMass: [1] }, "2 entries"],
  [{ columnShare: [1, 0] }, "must be positive"],
  [{ weights: new Float64Array(20_000), columns: 20_000 }, "fewer columns"],
])("bad input is refused (%#)", (change, message) => {
  expect(() => solveDuals({ ...onLine(2, 2, 0.1), ...change })).toThrow(message);
});
