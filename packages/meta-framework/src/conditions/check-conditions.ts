import { type FiniteDistribution, InputError, type Random, rowAt } from "@exactbic/distributions";
import { requireWholeNumber } from "@exactbic/distributions/internal";
import { type Control, checkpoint, type Mechanism } from "@exactbic/mechanisms";
import type { MetaInputs } from "../meta-inputs/types";
import type { ReductionParameters } from "../parameters";
import { checkExchangeability } from "./exchangeability";
import { type Check, type Condition, type ConditionFinding, judge } from "./finding";
import { checkMatch, checkPayment } from "./market-checks";
import {
  type Allowances,
  type Checking,
  drawOnce,
  type Preparation,
  type PreparedBidder,
  prepareOnce,
} from "./preparation";
import { checkPrices } from "./price-checks";
import { checkReplicas, checkReportKept } from "./replica-checks";
import { checkSurrogates } from "./surrogate-checks";

/** A small auction to check meta-inputs on. */
export interface ConditionCase extends Control {
  /** It needs a lottery, or else few, discrete random draws. */
  readonly base: Mechanism;
  /** Each bidder's distribution D, on a handful of types. */
  readonly bidders: readonly FiniteDistribution[];
  /** D′, where it differs. */
  readonly trainedOn?: readonly FiniteDistribution[];
  /** Exactness is checked best with a few replicas, and revenue needs hundreds. Default: both. */
  readonly only?: ConditionFinding["protects"];
  /**
   * Defaults: 0.1 for a chance, 0.25 for the unmatched share, −δ log 2 for the least payment, and for the rest a tenth
   * of the greatest value of a bundle (for revenue, a tenth for each bidder).
   */
  readonly allowed?: Partial<Allowances>;
  /** Training rows for each preparation. Default 2,000. */
  readonly trainingRows?: number;
  /** How often DRAW-S, ESTMECHANISM, PREPROCESS and COMPUTE-α run for the conditions on revenue. Default 50. */
  readonly preparations?: number;
  /** Samples of DRAW-R, MATCH and PAYMENT where their branches cannot be walked. Default 2,000. */
  readonly trials?: number;
  /** The most branches to walk for one figure, before sampling in their place. Default 20,000. */
  readonly maxBranches?: number;
}

export interface ConditionReport {
  /** The conditions that fail, each once. */
  readonly failed: readonly Condition[];
  /** One for each condition checked. B1 has one for each of its halves. */
  readonly findings: readonly ConditionFinding[];
}

function checkingOf<State>(
  inputs: MetaInputs<State>,
  parameters: ReductionParameters,
  given: ConditionCase,
  random: Random,
): Checking<State> {
  const { base, bidders, trainedOn = bidders, trainingRows = 2000, trials = 2000, maxBranches = 20_000 } = given;
  for (const [name, count] of Object.entries({ trainingRows, trials, maxBranches })) requireWholeNumber(name, count);
  if (
    [bidders, trainedOn].some(
      (all) => all.length !== base.bidders || all.some(({ items, chances }) => items !== base.items || !chances),
    )
  ) {
    throw new InputError(
      `The check needs a finite distribution of ${base.items} items for each of ${base.bidders} bidders.`,
    );
  }
  const everything = new Float64Array(base.items).fill(1);
  const values = [...bidders, ...trainedOn].flatMap(({ types, chances }) =>
    Array.from(chances, (_, type) => base.valuation.value(rowAt(types, type), everything)),
  );
  const scale = Math.max(...values) || 1;
  const allowed = {
    surrogateRevenueLoss: 0.1 * scale * base.bidders,
    surrogateIncentiveLoss: 0.1 * scale,
    surrogateFailure: 0.1,
    replicaFailure: 0.1,
    closeness: 0.1 * scale,
    unmatchedShare: 0.25,
    couplingDistance: 0.1 * scale,
    demandFailure: 0.1,
    matchingLoss: 0.1 * scale,
    leastPayment: -parameters.temperature * Math.LN2,
    ...given.allowed,
  };
  return { inputs, parameters, base, bidders, trainedOn, trainingRows, trials, maxBranches, random, allowed, scale };
}

async function exactnessChecks<State>(
  checking: Checking<State>,
  prepared: readonly PreparedBidder<State>[],
): Promise<Check[]> {
  const draws = prepared.map((own) =>
    Array.from({ length: checking.trials }, () => drawOnce(checking, own, checking.random)),
  );
  return [
    checkReportKept(checking, draws),
    await checkExchangeability(checking, prepared, draws),
    await checkMatch(checking, prepared),
  ];
}

async function revenueChecks<State>(
  checking: Checking<State>,
  preparations: readonly Preparation<State>[],
): Promise<Check[]> {
  const trials = checking.bidders.map((_, bidder) =>
    preparations.map(({ prepared }) => ({
      ...prepared[bidder],
      ...drawOnce(checking, prepared[bidder], checking.random),
    })),
  );
  return [
    await checkSurrogates(checking, preparations),
    ...checkReplicas(checking, trials),
    ...checkPrices(checking, trials),
  ];
}

/**
 * Holds meta-inputs to Conditions A1 to E3 (Section 5.3.2) on a small case, and names those that fail. A figure is
 * computed exactly, by walking every branch of the meta-input, where they are few enough. Otherwise it is tested on
 * samples, with about one false alarm in a million checks.
 *
 * Passing on one case is evidence, not proof: Theorem 5.1 needs the conditions on the real one.
 *
 * @example
 * const { failed, findings } = await checkConditions(inputs, parameters, { base, bidders: [types, types] }, random);
 */
export async function checkConditions<State>(
  inputs: MetaInputs<State>,
  parameters: ReductionParameters,
  given: ConditionCase,
  random: Random,
): Promise<ConditionReport> {
  const { only, preparations: wanted = 50 } = given;
  if (only !== undefined && only !== "exactness" && only !== "revenue") {
    throw new InputError(`There are no conditions for "${only}". Use exactness or revenue.`);
  }
  requireWholeNumber("preparations", wanted);
  const checking = checkingOf(inputs, parameters, given, random);
  const preparations: Preparation<State>[] = [];
  for (const count = only === "exactness" ? 1 : wanted; preparations.length < count; ) {
    await checkpoint(given, "Preparing the reduction", preparations.length, count);
    preparations.push(await prepareOnce(checking));
  }
  const { prepared } = preparations[0];
  const checks = [
    ...(only === "revenue" ? [] : await exactnessChecks(checking, prepared)),
    ...(only === "exactness" ? [] : await revenueChecks(checking, preparations)),
    ...(await checkPayment(checking, prepared)),
  ];
  const findings = checks
    .filter(({ protects }) => protects === (only ?? protects))
    .sort((a, b) => a.condition.localeCompare(b.condition))
    .map(judge);
  return { failed: [...new Set(findings.filter(({ holds }) => !holds).map(({ condition }) => condition))], findings };
}
