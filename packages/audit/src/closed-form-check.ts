import { pickRows, rowAt } from "@exactbic/distributions";
import type { Mechanism, Outcomes } from "@exactbic/mechanisms";
import { type Estimate, type Evidence, estimateFrom, noiseLimit, zeroIfRounding } from "./estimate";
import type { Rule } from "./interim";
import { type Runs, valueOfLottery, valueWon } from "./runs";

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

/** The mean difference between the first `count` runs and what was `predicted` for `bidder` in each. */
function discrepancyIn(
  mechanism: Mechanism,
  runs: Runs,
  bidder: number,
  count: number,
  predicted: (auction: number) => Discrepancy,
): Discrepancy {
  let [payment, value] = [0, 0];
  for (let auction = 0; auction < count; auction++) {
    const prediction = predicted(auction);
    payment += runs.outcomes.payments[auction * mechanism.bidders + bidder] - prediction.payment;
    value += valueWon(mechanism, runs, auction, bidder) - prediction.value;
  }
  return { payment: payment / count, value: value / count };
}

/** Compares the first `count` runs with the `rule` that `facing` gave for `bidder`. */
export async function discrepancyFromRule(
  mechanism: Mechanism,
  runs: Runs,
  bidder: number,
  rule: Rule,
  count: number,
): Promise<Discrepancy> {
  const seats = Array.from({ length: count }, (_, auction) => auction * mechanism.bidders + bidder);
  const bids = pickRows({ items: mechanism.items, values: runs.bids }, seats);
  const { payment, valueTo } = await rule(bids);
  return discrepancyIn(mechanism, runs, bidder, count, (auction) => ({
    payment: payment(auction),
    value: valueTo(rowAt(bids, auction))(auction),
  }));
}

/** Compares the first few runs with the `lottery` that the auction states for their bids. */
export function discrepancyFromLottery(
  mechanism: Mechanism,
  runs: Runs,
  bidder: number,
  lottery: Outcomes,
): Discrepancy {
  return discrepancyIn(mechanism, runs, bidder, lottery.payments.length / mechanism.bidders, (auction) => ({
    payment: lottery.payments[auction * mechanism.bidders + bidder],
    value: valueOfLottery(mechanism, runs, lottery, auction, bidder),
  }));
}

export function closedFormCheck(rounds: readonly Discrepancy[], evidence: Evidence): ClosedFormCheck {
  const payment = zeroIfRounding(estimateFrom(rounds.map((round) => round.payment)), evidence.stake);
  const value = zeroIfRounding(estimateFrom(rounds.map((round) => round.value)), evidence.stake);
  const agrees = [payment, value].every(({ mean, stderr }) => Math.abs(mean) <= noiseLimit(stderr, evidence));
  return { payment, value, agrees };
}
