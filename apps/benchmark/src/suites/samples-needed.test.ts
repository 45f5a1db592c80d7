import { expect, test } from "vitest";
import { samplesNeeded } from "./samples-needed";

const SAMPLES = [100, 10_000, 1_000_000];
const CURVES = [
  [0.5, 0.7, 0.9],
  [0.5, 0.7, 0.9],
];

test("it interpolates in the logarithm of the samples", () => {
  expect(samplesNeeded(SAMPLES, CURVES, 0.6)).toEqual({ mean: expect.closeTo(1000), stderr: 0 });
});

test("it never extrapolates", () => {
  expect(samplesNeeded(SAMPLES, CURVES, 0.4)).toBe("≤ 100");
  expect(samplesNeeded(SAMPLES, CURVES, 0.95)).toBe("> 1,000,000");
});

test("seeds that disagree widen the error", () => {
  const { stderr } = samplesNeeded(SAMPLES, [CURVES[0], [0.5, 0.9, 0.9]], 0.7);
  expect(stderr).toBeCloseTo((10_000 - 1000) / 2);
});
