import { type Rows, rowAt } from "@exactbic/distributions";
import { expectedValue, type InterimTable, prizeValues, type Valuation } from "@exactbic/mechanisms";
import type { Check } from "./finding";
import { ROUNDING, rateAgainst } from "./measure";
import { type Checking, exactTables, type Preparation } from "./preparation";

/** The least ε for which a bidder's `table` is ε-BIC and ε-IR over her `types`. */
function incentiveLoss(valuation: Valuation, types: Rows, table: InterimTable): number {
  const values = prizeValues(valuation, types);
  return table.payments.reduce((loss, _, type) => {
    const utilities = table.payments.map(
      (payment, report) => expectedValue(table, report, rowAt(values, type)) - payment,
    );
    return Math.max(loss, Math.max(0, ...utilities) - utilities[type]);
  }, 0);
}

/** Condition A1: among the surrogates, M̂′ earns about as much as the base auction, and is about as truthful. */
export async function checkSurrogates<State>(
  checking: Checking<State>,
  preparations: readonly Preparation<State>[],
): Promise<Check> {
  const { base, trainedOn, allowed, scale } = checking;
  let [revenue, epsilon] = [0, 0];
  (await exactTables(base, trainedOn)).forEach((table, bidder) => {
    const { types, chances } = trainedOn[bidder];
    revenue += chances.reduce((sum, chance, type) => sum + chance * table.payments[type], 0);
    epsilon = Math.max(epsilon, incentiveLoss(base.valuation, types, table));
  });
  const failures = preparations.map(({ flag, prepared }) => {
    const earned = prepared.reduce(
      (sum, { table }) => sum + table.payments.reduce((a, b) => a + b) / table.payments.length,
      0,
    );
    const losses = prepared.map(({ market, table }) => incentiveLoss(base.valuation, market.edges.surrogates, table));
    const excess = Math.max(
      revenue - earned - allowed.surrogateRevenueLoss,
      Math.max(...losses) - epsilon - allowed.surrogateIncentiveLoss,
    );
    return !(flag && excess <= ROUNDING * scale);
  });
  return {
    condition: "A1",
    title: "empirical approximation",
    metaInputs: ["drawSurrogates", "estMechanism"],
    protects: "revenue",
    quantity:
      "the chance that the flag is false, or that the surrogates' auction loses too much revenue or truthfulness",
    readings: [rateAgainst(failures, allowed.surrogateFailure)],
  };
}
