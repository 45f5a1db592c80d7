import fc from "fast-check";
import { expect, test } from "vitest";
import { tally } from "./choices";

test("merging keeps each distinct profile once, with its count", () => {
  const profile = fc.array(fc.constantFrom(0, 1, 2, 3, 2047), { minLength: 3, maxLength: 3 });
  fc.assert(
    fc.property(fc.array(profile, { maxLength: 60, size: "max" }), (profiles) => {
      const { choices, counts } = tally(Uint32Array.from(profiles.flat()), 3, true);
      const keys = Array.from(counts, (_, index) => choices.subarray(3 * index, 3 * index + 3).join());
      expect(keys).toEqual([...new Set(profiles.map(String))]);
      expect([...counts]).toEqual(keys.map((key) => profiles.filter((one) => String(one) === key).length));
    }),
    { seed: 1 },
  );
});
