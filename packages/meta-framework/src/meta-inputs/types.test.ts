import { rowsFrom, seededRandom, trainingFrom } from "@exactbic/distributions";
import { poolsFrom } from "@exactbic/mechanisms";
import { expect, it } from "vitest";
import { iidInputs } from "../predecessors/iid";
import { prepareReduction } from "../prepare-reduction";
import { reductionAuction } from "../reduction-auction";
import { nearlyFirstPrice } from "../tiny-case.fixture";
import { keepMechanism } from "./est-mechanism";

const base = nearlyFirstPrice(2, 1);
const training = trainingFrom(rowsFrom([[0.1], [0.4], [0.6], [0.9]]));
const problem = { base, training: poolsFrom([training, training]) };
const parameters = { replicas: 2, referenceRows: 1, temperature: 0.1, discount: 0.2, dropRate: 0.1 };
const inputs = { ...iidInputs({ surrogates: 2 }), estMechanism: keepMechanism };

it("shows COMPUTE-α nothing that could hold a report or a reference row", async () => {
  const seen = [];
  const computePrices = async (given) => {
    seen.push(Object.keys(given).sort());
    return new Float64Array(2);
  };
  await prepareReduction({ ...inputs, computePrices }, parameters, problem, seededRandom(1));
  expect(seen).toEqual(new Array(2).fill(["edges", "state", "temperature", "training"]));
});

it("allocates and charges nothing when FLAG_EST is false", async () => {
  const random = seededRandom(1);
  const terms = await prepareReduction(
    { ...inputs, estMechanism: async () => ({ flag: false }) },
    parameters,
    problem,
    random,
  );
  const { allocation, payments } = await reductionAuction(terms, inputs, base)
    .open([rowsFrom([[0.5]])])
    .sample(Float64Array.of(1, 1), random);
  expect([...allocation, ...payments]).toEqual([0, 0, 0, 0]);
});

it.each([
  [{ replicas: 3 }, /multiple of the 2/],
  [{ temperature: 0 }, /must be positive/],
  [{ dropRate: 1 }, /below 1/],
  [{ discount: [0.1] }, /one for each bidder/],
  [{ exPost: true, edgeSamples: 10 }, /enumerated/],
])("refuses the parameters %j", async (change, message) => {
  await expect(prepareReduction(inputs, { ...parameters, ...change }, problem, seededRandom(1))).rejects.toThrow(
    message,
  );
});
