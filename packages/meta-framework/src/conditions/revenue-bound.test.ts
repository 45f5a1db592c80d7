import { expect, it } from "vitest";
import { revenueLossBound } from "./revenue-bound";

const ideal = {
  epsilon: 0,
  bidders: new Array(2).fill({ discount: 0.1, couplingDistance: 0 }),
  surrogates: 1,
  replicas: 1e9,
  dropRate: 0.25,
  closeness: 0,
  leastPayment: 0,
  unmatchedShare: 0,
  matchingLoss: 0,
  surrogateRevenueLoss: 0,
  surrogateIncentiveLoss: 0,
  surrogateFailure: 0,
  demandFailure: 0,
  replicaFailure: 0,
};

it.each([
  ["epsilon", 40],
  ["surrogateIncentiveLoss", 40],
  ["surrogateFailure", 42],
  ["closeness", 60],
  ["matchingLoss", 20],
  ["unmatchedShare", 2],
  ["demandFailure", 66],
  ["replicaFailure", 66],
  ["surrogateRevenueLoss", 1],
])("weighs %s by %i, as Appendix A.2 does", (term, factor) => {
  expect(revenueLossBound({ ...ideal, [term]: 0.001 })).toBeCloseTo(0.2 + 0.001 * factor, 12);
});

it("counts overdemand and rebates, and needs a discount", () => {
  expect(revenueLossBound({ ...ideal, replicas: 6 * 256, leastPayment: -0.5 })).toBeCloseTo(1.2 + 66 / Math.E, 9);
  expect(() => revenueLossBound({ ...ideal, bidders: [{ discount: 0, couplingDistance: 0 }] })).toThrow(
    /positive discount/,
  );
});
