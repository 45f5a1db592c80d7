import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { widthFor } from "./kernels";
import { plainKernels } from "./plain-kernels";
import { withWorkspace } from "./workspace";

/** Runs `call` on the SIMD kernels and on the plain ones, from the same arrays, and compares what it returns. */
function expectTwins(arrays, call, tolerance = 0) {
  const lengths = arrays.map((values) => values.length + 1);
  const [simd, plain] = [false, true].map((isPlain) =>
    withWorkspace([...lengths, lengths[0]], (workspace) => {
      expect(workspace.kernels).toHaveProperty("memory");
      const copies = arrays.map((values) => Object.assign(workspace.floats(values.length + 1), values));
      const kernels = isPlain ? plainKernels(copies[0].buffer) : workspace.kernels;
      return call(kernels, copies, workspace.integers(lengths[0]));
    }),
  );
  expect(simd).toHaveLength(plain.length);
  for (const [at, value] of plain.entries()) {
    expect(Math.abs(simd[at] - value)).toBeLessThanOrEqual(tolerance * Math.abs(value));
  }
}

const numbers = (length, min = -100, max = 100) =>
  fc.array(fc.double({ min, max, noNaN: true }), { minLength: length, maxLength: length });
const widths = fc.integer({ min: 1, max: 40 }).map(widthFor);
const pairs = widths.chain((width) => fc.tuple(numbers(width), numbers(width)));

afterEach(() => vi.unstubAllGlobals());

test("subtract, relax and scale agree with their twins", () => {
  fc.assert(
    fc.property(pairs, (arrays) =>
      expectTwins(arrays, (kernels, [a, b]) => {
        const largest = kernels.subtract(a.byteOffset, b.byteOffset, a.length - 1);
        kernels.scale(b.byteOffset, 0.3, a.byteOffset, a.length - 1);
        const relaxed = kernels.relax(a.byteOffset, 7, b.byteOffset, b.byteOffset, a.length - 1);
        return [largest, relaxed, ...a, ...b];
      }),
    ),
  );
});

test("affine agrees with its twin", () => {
  const cases = fc
    .tuple(widths, fc.integer({ min: 1, max: 5 }))
    .chain(([width, features]) => fc.tuple(numbers(width), numbers(width * (features + 1)), numbers(features)));
  fc.assert(
    fc.property(cases, (arrays) =>
      expectTwins(arrays, (kernels, [target, blocks, point]) => [
        kernels.affine(target.byteOffset, blocks.byteOffset, point.byteOffset, point.length - 1, target.length - 1),
        ...target,
      ]),
    ),
  );
});

test("select and scatter agree with their twins", () => {
  fc.assert(
    fc.property(pairs, fc.nat(), (arrays, pick) =>
      expectTwins(arrays, (kernels, [source, values], kept) => {
        const floor = source[pick % source.length];
        const count = kernels.select(kept.byteOffset, values.byteOffset, source.byteOffset, floor, source.length - 1);
        kernels.scatter(source.byteOffset, 2, kept.byteOffset, values.byteOffset, count);
        return [count, ...kept.subarray(0, count), ...source];
      }),
    ),
  );
});

test("exponentiate is within two units in the last place of Math.exp", () => {
  const exponents = Array.from({ length: 20_001 }, (_, at) => -700 * (at / 20_000) ** 3);
  expectTwins(
    [exponents],
    (kernels, [values]) => {
      kernels.exponentiate(values.byteOffset, 0, 1, exponents.length);
      return [...values.subarray(0, -1)];
    },
    2 * Number.EPSILON,
  );
});

test("the sum of exponentiate agrees with its twin at every length", () => {
  fc.assert(
    fc.property(fc.array(fc.double({ min: 0, max: 1, noNaN: true }), { maxLength: 30 }), (values) =>
      expectTwins([values], (kernels, [a]) => [kernels.exponentiate(a.byteOffset, 1, 5, values.length)], 1e-14),
    ),
  );
});

test("substitute agrees with its twin at every size", () => {
  // A positive diagonal and negative entries below it, as in a Laplacian's factor, leave nothing to cancel.
  const triangle = (size) =>
    fc
      .tuple(...Array.from({ length: size }, (_, row) => numbers(row, -1, -0.1)))
      .map((rows) => rows.flatMap((row) => [...row, 2]));
  fc.assert(
    fc.property(
      fc.nat(20).chain((size) => fc.tuple(numbers(size, 1, 2), triangle(size))),
      (arrays) =>
        expectTwins(
          arrays,
          (kernels, [x, l]) => [kernels.substitute(x.byteOffset, l.byteOffset, x.length - 1), ...x],
          1e-13,
        ),
    ),
  );
});

test("the package works without WebAssembly", async () => {
  const problem = { weights: Float64Array.of(1, 0.2, 0.5, 0.6, 0.9, 0.1), columns: 2, temperature: 0.05 };
  const expected = (await import("./index")).solveDuals(problem).prices;
  vi.stubGlobal("WebAssembly", undefined);
  vi.resetModules();
  const { status, prices } = (await import("./index")).solveDuals(problem);
  expect(status).toBe("converged");
  expect(prices[0]).toBeCloseTo(expected[0], 8);
});
