import { pickRows, rowAt } from "@exactbic/distributions";
import {
  addOutcome,
  emptyTable,
  entriesOf,
  expectedValue,
  hasLottery,
  type InterimTable,
  type LotteryMechanism,
  type Mechanism,
  prizeValues,
} from "@exactbic/mechanisms";
import { type Estimate, type Evidence, estimateFrom, noiseLimit, withoutDust } from "./estimate";
import type { Rule } from "./interim";
import { type Runs, valueWon } from "./runs";

/** A bidder's mean outcome in real runs, less what `facing` or `lottery` predicts for them. Both should be 0. */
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

/** The lottery of `bidder` in each of the first `count` runs. */
async function lotteriesIn(
  mechanism: LotteryMechanism,
  runs: Runs,
  bidder: number,
  count: number,
): Promise<InterimTable> {
  const { bidders, items, valuation } = mechanism;
  const { allocation, payments } = await mechanism.lottery(runs.bids.slice(0, count * bidders * items));
  const table = emptyTable(valuation, items, count);
  for (let auction = 0; auction < count; auction++) {
    addOutcome(
      table,
      auction,
      entriesOf(mechanism, allocation, auction, bidder),
      payments[auction * bidders + bidder],
      1,
    );
  }
  return table;
}

/** Compares the first `count` runs with what values the reports of `bidder`: her `rule` from `facing`, or the lottery. */
export async function discrepancyIn(
  mechanism: Mechanism,
  runs: Runs,
  bidder: number,
  rule: Rule,
  count: number,
): Promise<Discrepancy> {
  const seats = Array.from({ length: count }, (_, auction) => auction * mechanism.bidders + bidder);
  const bids = pickRows({ items: mechanism.items, values: runs.bids }, seats);
  const table = await (!mechanism.facing && hasLottery(mechanism)
    ? lotteriesIn(mechanism, runs, bidder, count)
    : rule(bids));
  const worths = prizeValues(mechanism.valuation, bids);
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
