import { expect, test } from "vitest";
import { gainNote } from "./wording";

test.each([
  [0.02, true],
  [0.001, false],
])("a noise limit of %f after repair could hide the gain of 0.003 before it: %s", (noiseLimit, said) => {
  const gainFromLying = { searchedBidders: [0], beyondNoise: false, noiseLimit };
  const audit = { gainFromLying, bidders: 1, storedRows: null };
  const base = { verdict: "lie-found", gainFromLying: { max: 0.003 } };
  expect(gainNote({ audit, base }).includes("would pass unseen")).toBe(said);
});
