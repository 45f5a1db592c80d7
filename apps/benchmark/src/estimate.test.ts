import { expect, test } from "vitest";
import { acrossSeeds, difference, estimateOf, ratio } from "./estimate";

test("the error of a mean comes from the spread of its draws", () => {
  expect(estimateOf([1, 3])).toEqual({ mean: 2, stderr: 1 });
});

test("seeds that agree by luck keep their own errors, and seeds that disagree show it", () => {
  const runs = (...means) => means.map((mean) => ({ mean, stderr: 0.2 }));
  expect(acrossSeeds(runs(5, 5, 5, 5))).toEqual({ mean: 5, stderr: expect.closeTo(0.1) });
  expect(acrossSeeds(runs(4, 6))).toEqual({ mean: 5, stderr: 1 });
  expect(acrossSeeds(runs(4))).toEqual({ mean: 4, stderr: 0.2 });
});

test("independent errors add in squares", () => {
  expect(difference({ mean: 9, stderr: 3 }, { mean: 2, stderr: 4 })).toEqual({ mean: 7, stderr: 5 });
  expect(ratio({ mean: 20, stderr: 3 }, { mean: 10, stderr: 2 })).toEqual({ mean: 2, stderr: 0.5 });
});
