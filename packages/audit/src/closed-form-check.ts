import { pickRows, rowAt } from "@exactbic/distributions";
import { expectedValue, type Mechanism, prizeValues } from "@exactbic/mechanisms";
import { type Estimate, type Evidence, estimateFrom, noiseLimit, withoutDust } from "./estimate";
import type { Rule } from "./interim";
import { type Runs, valueWon } from "./runs";

/** A bidder's mean outcome in real runs, less what `facing` predicts for the same bids. Both should be 0. */
export interface ClosedFormCheck {
  readonly payment: Estimate;
  /** Her value for what she won. */
  readonly value: Estimate;
  /** Whether both are within noise. If not, the figures that rest on the closed form are void. */
  readonly agrees: boolean;
}

export interface Discrepancy {
  readonly payment: number;
  readonly value: number;
}

/** Compares the first `count` of the runs with the rule of `bidder`. */
export async function discrepancyIn(
  mechanism: Mechanism,
  runs: Runs,
  bidder: number,
  rule: Rule,
  count: number,
): Promise<Discrepancy> {
  const seats = Array.from({ length: count }, (_, auction) => auction * mechanism.bidders + bidder);
  const bids = pickRows({ items: mechanism.items, values: runs.bids }, seats);
  const [table, worths] = [await rule(bids), prizeValues(mechanism.valuation, bids)];
  let [payment, value] = [0, 0];
  seats.forEach((seat, auction) => {
    payment += runs.outcomes.payments[seat] - table.payments[auction];
    value += valueWon(mechanism, runs, auction, bidder) - expectedValue(table, auction, rowAt(worths, auction));
  });
  return { payment: payment / count, value: value / count };
}

export function closedFormCheck(rounds: readonly Discrepancy[], evidence: Evidence): ClosedFormCheck {
  const payment = withoutDust(estimateFrom(rounds.map((round) => round.payment)), evidence.stake);
  const value = withoutDust(estimateFrom(rounds.map((round) => round.value)), evidence.stake);
  const agrees = [payment, value].every(({ mean, stderr }) => Math.abs(mean) <= noiseLimit(stderr, evidence));
  return { payment, value, agrees };
}
