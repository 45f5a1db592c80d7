import { seededRandom, trainingFrom } from "@exactbic/distributions";
import { additive } from "@exactbic/mechanisms";
import { expect, it } from "vitest";
import { iidInputs } from "./iid";

const column = (...values) => ({ items: 1, values: Float64Array.from(values) });
const training = trainingFrom(column(1, 2, 3, 4, 5, 6));

it("takes distinct training rows as surrogates while they last, at random", () => {
  const draw = (surrogates, seed) => [...iidInputs({ surrogates }).drawSurrogates(training, seededRandom(seed)).values];
  expect(draw(6, 1).sort()).toEqual([1, 2, 3, 4, 5, 6]);
  expect(draw(9, 1)).toHaveLength(9);
  const many = trainingFrom(column(...new Array(50).keys()));
  expect(new Set(iidInputs({ surrogates: 40 }).drawSurrogates(many, seededRandom(1)).values).size).toBe(40);
  expect(new Set(Array.from({ length: 60 }, (_, seed) => draw(1, seed)[0])).size).toBe(6);
});

it("takes R − 1 reference rows as they are, and then her report, with a true flag", () => {
  const { preprocess, drawReplicas } = iidInputs({ surrogates: 2 });
  const state = preprocess(training, seededRandom(1));
  const { others, withReport } = drawReplicas(
    { reference: column(7, 7, 9, 8, 5), state, replicas: 4 },
    seededRandom(1),
  );
  expect([state, others]).toEqual([null, column(7, 7, 9)]);
  expect(withReport(Float64Array.of(40))).toEqual({ replicas: column(40), flag: true });
});

it("prices the better surrogate so that half of the training rows take it", async () => {
  const table = { prizes: 1, chances: Float64Array.of(0, 1), payments: new Float64Array(2) };
  const problem = { training, edges: { valuation: additive, discount: 0, table }, temperature: 0.01 };
  const [worse, better] = await iidInputs({ surrogates: 2 }).computePrices(problem, seededRandom(1), {});
  expect(better - worse).toBeGreaterThan(2.9);
  expect(better - worse).toBeLessThan(4.1);
});
