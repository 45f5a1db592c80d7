import type { Mechanism, Outcomes } from "@exactbic/mechanisms";
import { type Estimate, estimateFrom, FLOAT32_ROUNDING } from "./estimate";
import { hasUsableLottery } from "./interim";
import { type Runs, valueOfLottery, valueWon } from "./runs";

/** How often something that should not happen did, as a share of the auctions that were checked. */
export interface Breaches extends Estimate {
  readonly holds: boolean;
}

/** Auctions in which a bidder paid more than her value for what she got, and the largest such excess. */
export interface ExPostRationality extends Breaches {
  readonly largestOvercharge: number;
  /**
   * `lottery`: her expected payment was held against her value for her lottery, as the papers on learned auctions do.
   * `runs`: her payment was held against her value for the items that she drew.
   */
  readonly judgedOn: "lottery" | "runs";
  readonly auctions: number;
}

/** What one round showed. */
export interface Overcharges {
  readonly auctions: number;
  readonly share: number;
  readonly largest: number;
}

export function breachesFrom(shares: readonly number[]): Breaches {
  return { ...estimateFrom(shares), holds: shares.every((share) => share === 0) };
}

function isFeasible({ bidders, items, units }: Mechanism, allocation: Float64Array, auction: number): boolean {
  for (let item = 0; item < items; item++) {
    let sold = 0;
    for (let bidder = 0; bidder < bidders; bidder++) {
      const share = allocation[(auction * bidders + bidder) * items + item];
      if (share !== 0 && share !== 1) return false;
      sold += share;
    }
    if (sold > (units?.[item] ?? 1)) return false;
  }
  return true;
}

/** The share of runs that split a unit, gave a bidder two units of one item, or sold more units than there are. */
export function infeasibleShare(mechanism: Mechanism, { auctions, outcomes }: Runs): number {
  let infeasible = 0;
  for (let auction = 0; auction < auctions; auction++) {
    if (!isFeasible(mechanism, outcomes.allocation, auction)) infeasible++;
  }
  return infeasible / auctions;
}

/** An auction that states a lottery is judged on it, unless it promises that no run overcharges. */
export function judgedOn(mechanism: Mechanism): ExPostRationality["judgedOn"] {
  return hasUsableLottery(mechanism) && mechanism.guarantees.rational !== "ex-post" ? "lottery" : "runs";
}

/** `lottery` is that of the first few of the runs, where the auction states one. */
export function overchargesIn(mechanism: Mechanism, runs: Runs, lottery?: Outcomes): Overcharges {
  const { bidders } = mechanism;
  const judged = (judgedOn(mechanism) === "lottery" && lottery) || runs.outcomes;
  const auctions = judged.payments.length / bidders;
  let [overcharged, largest] = [0, 0];
  for (let auction = 0; auction < auctions; auction++) {
    let overcharge = 0;
    for (let bidder = 0; bidder < bidders; bidder++) {
      const paid = judged.payments[auction * bidders + bidder];
      const value =
        judged === lottery
          ? valueOfLottery(mechanism, runs, judged, auction, bidder)
          : valueWon(mechanism, runs, auction, bidder);
      if (paid - value > FLOAT32_ROUNDING * paid) overcharge = Math.max(overcharge, paid - value);
    }
    if (overcharge > 0) overcharged++;
    largest = Math.max(largest, overcharge);
  }
  return { auctions, share: overcharged / auctions, largest };
}

export function exPostRationalityFrom(mechanism: Mechanism, rounds: readonly Overcharges[]): ExPostRationality {
  return {
    ...breachesFrom(rounds.map(({ share }) => share)),
    largestOvercharge: Math.max(...rounds.map(({ largest }) => largest)),
    judgedOn: judgedOn(mechanism),
    auctions: rounds.reduce((sum, { auctions }) => sum + auctions, 0),
  };
}
