import { seededRandom } from "@exactbic/distributions";
import fc from "fast-check";
import { expect, it, vi } from "vitest";
import { LANES, plainSoftChoice, slotOf, softChoice } from "./soft-choice";

it("sums in WebAssembly what its twin sums", () => {
  const sizes = fc.record({ items: fc.integer({ min: 1, max: 7 }), plans: fc.integer({ min: 1, max: 19 }) });
  fc.assert(
    fc.property(sizes, fc.constantFrom(0.5, 10, 200), fc.nat(), (shape, sharpness, seed) => {
      const size = { ...shape, rows: 50, bins: 11 };
      const [simd, plain] = [softChoice(size), plainSoftChoice(size)];
      expect(simd.table.buffer).toBe(simd.rows.buffer);
      for (const kernel of [simd, plain]) {
        const random = seededRandom(seed);
        kernel.rows.set(kernel.rows.map(() => random.integer(size.bins) * kernel.width * 4));
        for (let bin = 0; bin < size.bins; bin++) {
          for (let plan = 0; plan < size.plans; plan++) {
            for (const lane of [0, LANES])
              kernel.table[bin * kernel.width + slotOf(plan) + lane] = random.uniform() - 0.5;
          }
        }
        kernel.run(0, 5, sharpness);
        kernel.run(7, 40, sharpness);
      }
      const worst = Math.max(...simd.sums.map((sum, slot) => Math.abs(sum - plain.sums[slot]) / (1 + Math.abs(sum))));
      expect(worst).toBeLessThan(1e-4 * (1 + sharpness));
    }),
  );
});

it("falls back on its twin where a content security policy forbids WebAssembly", async () => {
  const forbidden = vi.spyOn(WebAssembly, "Module").mockThrow(new WebAssembly.CompileError("Refused to compile."));
  vi.resetModules();
  const { table, rows } = (await import("./soft-choice")).softChoice({ items: 1, plans: 1, rows: 2, bins: 2 });
  forbidden.mockRestore();
  expect(table.buffer).not.toBe(rows.buffer);
});
