import {
  type FiniteDistribution,
  finiteDistribution,
  rowAt,
  rowCount,
  rowsFrom,
  typeDistance,
  wasserstein,
} from "@exactbic/distributions";
import { maxWeightMatching } from "@exactbic/entropy-regularized-matching";
import { rowCounts } from "./exchangeability";
import type { Check, Reading } from "./finding";
import { atMost, ROUNDING, rateAgainst, sampleMean } from "./measure";
import type { Checking, Drawn, PreparedDraw } from "./preparation";

/** The first half of Condition B1: there are R replicas, and the last is her report. */
export function checkReportKept<State>({ parameters }: Checking<State>, draws: readonly (readonly Drawn[])[]): Check {
  const isSound = ({ report, replicas }: Drawn): boolean =>
    rowCount(replicas) === parameters.replicas && rowAt(replicas, parameters.replicas - 1).join() === report.join();
  return {
    condition: "B1",
    title: "her report is a replica",
    metaInputs: ["drawReplicas"],
    protects: "exactness",
    quantity: "the chance that there are not R replicas with her unchanged report last",
    readings: draws.map((own) =>
      rateAgainst(
        own.map((drawn) => !isSound(drawn)),
        0,
      ),
    ),
  };
}

/** F: the law of a replica under a true flag, as the trials show it. */
function replicaLaw(trials: readonly Drawn[]): FiniteDistribution {
  const counts = rowCounts({
    items: trials[0].report.length,
    values: Float64Array.from(trials.flatMap(({ replicas }) => [...replicas.values])),
  });
  const total = [...counts.values()].reduce((a, b) => a + b);
  return finiteDistribution(
    rowsFrom(Array.from(counts.keys(), (key) => key.split(",").map(Number))),
    Array.from(counts.values(), (count) => count / total),
  );
}

/** B3 and B4 for one bidder, under the optimal coupling of her replicas with D′. Both presume a true flag. */
function couplingReadings<State>(
  checking: Checking<State>,
  all: readonly PreparedDraw<State>[],
  trainedOn: FiniteDistribution,
): Record<"B3" | "B4", Reading> {
  const { base, allowed, scale, random } = checking;
  const trials = all.filter(({ flag }) => flag);
  const vacuous = { mean: 0, noise: 0, exact: false };
  if (trials.length === 0)
    return { B3: atMost(vacuous, allowed.unmatchedShare), B4: atMost(vacuous, allowed.couplingDistance) };

  const distance = (a: ArrayLike<number>, b: ArrayLike<number>): number =>
    typeDistance(a, b, base.valuation.additive ? undefined : base.valuation);
  const { coupling } = wasserstein(replicaLaw(trials), trainedOn, distance);
  const [unmatched, moved]: number[][] = [[], []];
  for (const { replicas, market } of trials) {
    const { surrogates } = market.edges;
    const [count, columns] = [rowCount(replicas), rowCount(surrogates)];
    const couples = Array.from({ length: count }, (_, replica) => coupling.given(rowAt(replicas, replica), random));
    const weights = Float64Array.from({ length: count * columns }, (_, edge) => {
      const apart = distance(couples[Math.floor(edge / columns)], rowAt(surrogates, edge % columns));
      return apart <= allowed.closeness + ROUNDING * scale ? 1 : -1;
    });
    unmatched.push(
      1 - maxWeightMatching({ weights, columns, capacity: checking.parameters.replicas / columns }).value / count,
    );
    moved.push(couples.reduce((sum, couple, replica) => sum + distance(rowAt(replicas, replica), couple), 0) / count);
  }
  return {
    B3: atMost(sampleMean(unmatched, ROUNDING), allowed.unmatchedShare),
    B4: atMost(sampleMean(moved, ROUNDING * scale), allowed.couplingDistance),
  };
}

/** The second half of Condition B1, and Conditions B3 and B4. */
export function checkReplicas<State>(
  checking: Checking<State>,
  trials: readonly (readonly PreparedDraw<State>[])[],
): Check[] {
  const coupled = trials.map((own, bidder) => couplingReadings(checking, own, checking.trainedOn[bidder]));
  return [
    {
      condition: "B1",
      title: "a false flag is rare",
      metaInputs: ["drawReplicas", "preprocess"],
      protects: "revenue",
      quantity: "the chance of a false flag",
      readings: trials.map((own) =>
        rateAgainst(
          own.map(({ flag }) => !flag),
          checking.allowed.replicaFailure,
        ),
      ),
    },
    {
      condition: "B3",
      title: "high-cardinality matching",
      metaInputs: ["drawReplicas", "drawSurrogates"],
      protects: "revenue",
      quantity: "the share of replicas that find no close surrogate",
      readings: coupled.map(({ B3 }) => B3),
    },
    {
      condition: "B4",
      title: "coupling distance",
      metaInputs: ["drawReplicas", "preprocess"],
      protects: "revenue",
      quantity: "the Wasserstein distance from a replica to the base auction's distribution",
      readings: coupled.map(({ B4 }) => B4),
    },
  ];
}
