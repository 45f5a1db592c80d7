import type { ReferenceAuction } from "@exactbic/mechanisms";
import { raceCost } from "../meta-inputs/race-cost";
import { widestRange } from "../meta-inputs/races";
import type { Market } from "../meta-inputs/types";
import type { ReductionParameters } from "../parameters";

type Sizes = Pick<ReductionParameters, "replicas" | "temperature" | "raceRange" | "raceVariance">;

/** About the multiply-adds that one pick takes whatever its size, and that the exponentials of each weight take. */
const PICK_OPERATIONS = { fixed: 10_000, perWeight: 100 };

/** The predicted cost of one auction. On average half of a bidder's replicas come before her. */
export function onlineCost(markets: readonly Market[], parameters: Sizes): ReferenceAuction["sealCost"] {
  const { temperature, raceRange, raceVariance: variance } = parameters;
  const picks = (parameters.replicas + 1) / 2;
  const cost = { operations: 0, queries: 1 };
  for (const { edges, prices } of markets) {
    const sizes = { surrogates: prices.length, range: raceRange ?? widestRange(edges), temperature, variance };
    const race = edges.exact ? { queries: 0, steps: prices.length } : raceCost({ ...sizes, clippedRaces: true }, 1);
    // `raceCost` counts a MATCH and a PAYMENT, which cost about the same.
    cost.queries += ((picks + 1) * race.queries) / 2;
    cost.operations += picks * (PICK_OPERATIONS.fixed + race.steps * (edges.table.prizes + PICK_OPERATIONS.perWeight));
  }
  return cost;
}
