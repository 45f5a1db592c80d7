import { InputError, type Random } from "@exactbic/distributions";
import { drawProfiles, entriesOf, type LotteryMechanism, type Mechanism, type Outcomes } from "@exactbic/mechanisms";
import { ROUNDING } from "./estimate";
import type { Task } from "./subject";

/** Real auctions on truthful bids. */
export interface Runs {
  readonly bids: Float64Array;
  readonly outcomes: Outcomes;
}

/** What one round of runs showed. Means and shares are for one auction. */
export interface Tally {
  readonly revenue: number;
  /** The bidders' values for what they won. */
  readonly welfare: number;
  /** Known only for additive values. */
  readonly bestWelfare?: number;
  /** Of each simple auction, on the same values. */
  readonly simple: readonly number[];
  /** The share in which somebody paid more than her value for what she won. */
  readonly overcharged: number;
  readonly largestOvercharge: number;
  /** The share in which an item was split, or went to several bidders. */
  readonly infeasible: number;
}

/** One call of `sample` on fresh values, so that rounds are independent even where a call shares its draws. */
export async function runAuctions(task: Task, mechanism: Mechanism, auctions: number, random: Random): Promise<Runs> {
  const bids = drawProfiles(task.values, auctions, random.stream("values"));
  const outcomes = await mechanism.sample(bids.slice(), random.stream("runs"));
  const { allocation, payments } = outcomes;
  const fits = allocation.length === bids.length && payments.length === auctions * mechanism.bidders;
  if (!fits || !payments.every(Number.isFinite)) {
    throw new InputError(
      `${mechanism.name} did not return a share of each item and a finite payment for every bidder. ` +
        "Wrap it in blackBox to learn on which bids.",
    );
  }
  return { bids, outcomes };
}

function isFeasible({ bidders, items }: Mechanism, allocation: Float64Array, auction: number): boolean {
  for (let item = 0; item < items; item++) {
    let copies = 0;
    for (let bidder = 0; bidder < bidders; bidder++) {
      const share = allocation[(auction * bidders + bidder) * items + item];
      if (share !== 0 && share !== 1) return false;
      copies += share;
    }
    if (copies > 1) return false;
  }
  return true;
}

/** A bidder's value for what she won in one of the runs. */
export function valueWon(mechanism: Mechanism, { bids, outcomes }: Runs, auction: number, bidder: number): number {
  const won = entriesOf(mechanism, outcomes.allocation, auction, bidder);
  return mechanism.valuation.value(entriesOf(mechanism, bids, auction, bidder), won);
}

/** What the items would be worth if each went to whoever values it most, among additive bidders. */
function bestWelfare({ bidders, items }: Mechanism, bids: Float64Array): number {
  let total = 0;
  for (let start = 0; start < bids.length; start += bidders * items) {
    for (let item = 0; item < items; item++) {
      let best = 0;
      for (let bidder = 0; bidder < bidders; bidder++) best = Math.max(best, bids[start + bidder * items + item]);
      total += best;
    }
  }
  return total;
}

export async function tally(mechanism: Mechanism, runs: Runs, simple: readonly LotteryMechanism[]): Promise<Tally> {
  const { bidders, valuation } = mechanism;
  const auctions = runs.outcomes.payments.length / bidders;
  const revenueOf = ({ payments }: Outcomes): number => payments.reduce((sum, paid) => sum + paid, 0) / auctions;
  let [welfare, overcharged, largestOvercharge, infeasible] = [0, 0, 0, 0];
  for (let auction = 0; auction < auctions; auction++) {
    let overcharge = 0;
    for (let bidder = 0; bidder < bidders; bidder++) {
      const [paid, value] = [
        runs.outcomes.payments[auction * bidders + bidder],
        valueWon(mechanism, runs, auction, bidder),
      ];
      if (paid - value > ROUNDING * paid) overcharge = Math.max(overcharge, paid - value);
      welfare += value;
    }
    if (overcharge > 0) overcharged++;
    largestOvercharge = Math.max(largestOvercharge, overcharge);
    if (!isFeasible(mechanism, runs.outcomes.allocation, auction)) infeasible++;
  }
  return {
    revenue: revenueOf(runs.outcomes),
    welfare: welfare / auctions,
    bestWelfare: valuation.additive ? bestWelfare(mechanism, runs.bids) / auctions : undefined,
    simple: (await Promise.all(simple.map((auction) => auction.lottery(runs.bids)))).map(revenueOf),
    overcharged: overcharged / auctions,
    largestOvercharge,
    infeasible: infeasible / auctions,
  };
}
