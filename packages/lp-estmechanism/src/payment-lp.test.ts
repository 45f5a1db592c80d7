import fc from "fast-check";
import { expect, test } from "vitest";
import { glpkPayments, solvePayments } from "./payment-lp";
import { shortestPaths, tightestPayments } from "./shortest-paths";

function matrixOf(size, values) {
  return { size, values: Float64Array.from(values), scale: Math.max(...values) || 1 };
}

const matrices = fc.tuple(fc.integer({ min: 1, max: 8 }), fc.constantFrom(1e-9, 0.1, 1e7)).chain(([size, unit]) =>
  fc.array(fc.integer({ min: 0, max: 20 }), { minLength: size * size, maxLength: size * size }).map((values) =>
    matrixOf(
      size,
      values.map((value) => value * unit),
    ),
  ),
);

test("GLPK and shortest paths give the same payments, at the least ε and above it, in any units", async () => {
  await fc.assert(
    fc.asyncProperty(matrices, fc.constantFrom(0, 0.03, 2), async (matrix, extra) => {
      const epsilon = tightestPayments(matrix).epsilon + extra * matrix.scale;
      const [byGlpk, byPaths] = [await glpkPayments(matrix, epsilon), shortestPaths(matrix, epsilon).payments];
      for (const [type, payment] of byPaths.entries())
        expect((byGlpk[type] - payment) / matrix.scale).toBeCloseTo(0, 7);
    }),
  );
});

test("both find the program infeasible just below the least ε", async () => {
  await fc.assert(
    fc.asyncProperty(matrices, async (matrix) => {
      const { epsilon } = tightestPayments(matrix);
      fc.pre(epsilon > 1e-3 * matrix.scale);
      const below = epsilon - 1e-4 * matrix.scale;
      expect(await glpkPayments(matrix, below)).toBeUndefined();
      expect(shortestPaths(matrix, below).status).toBe("cycle");
    }),
  );
});

test("a cycle of three sets ε where no pair does", () => {
  // Each type gains 1 by reporting the next, and loses 2 by reporting the one before.
  expect(tightestPayments(matrixOf(3, [2, 0, 3, 3, 2, 0, 0, 3, 2])).epsilon).toBe(1);
});

test.each(["glpk", "shortest-paths"])("%s gives Myerson's payments for a monotone allocation", async (solver) => {
  const [types, chances] = [
    [1, 2, 3],
    [0, 0.5, 1],
  ];
  const matrix = matrixOf(
    3,
    chances.flatMap((chance) => types.map((value) => value * chance)),
  );
  const near = (payments) => payments.map((payment) => expect.closeTo(payment, 9));
  expect([...(await solvePayments([matrix], { solver })).payments[0]]).toEqual(near([0, 1, 2.5]));
  const loose = await solvePayments([matrix], { solver, epsilon: 0.1, overcharge: 1 });
  expect([...loose.payments[0]]).toEqual(near([1, 2, 3.6]));
});
