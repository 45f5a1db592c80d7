import { InputError, type Random } from "@exactbic/distributions";
import { additive, drawProfiles, entriesOf, type Mechanism, type Outcomes } from "@exactbic/mechanisms";
import { addOutcome, emptyTable, isAdditiveOn } from "@exactbic/mechanisms/internal";
import { prospectsIn } from "./interim";
import type { Task } from "./subject";

/** Real auctions on truthful bids. */
export interface Runs {
  readonly auctions: number;
  readonly bids: Float64Array;
  readonly outcomes: Outcomes;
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
  return { auctions, bids, outcomes };
}

/** A bidder's value for what she won in one of the runs. */
export function valueWon(mechanism: Mechanism, { bids, outcomes }: Runs, auction: number, bidder: number): number {
  const won = entriesOf(mechanism, outcomes.allocation, auction, bidder);
  return mechanism.valuation.value(entriesOf(mechanism, bids, auction, bidder), won);
}

/** Her expected value under the `lottery` that the auction states for the bids of that run. */
export function valueOfLottery(
  mechanism: Mechanism,
  { bids }: Runs,
  { allocation }: Outcomes,
  auction: number,
  bidder: number,
): number {
  const [type, chances] = [bids, allocation].map((batch) => entriesOf(mechanism, batch, auction, bidder));
  if (isAdditiveOn(mechanism)) return additive.value(type, chances);
  const table = emptyTable(mechanism.valuation, mechanism.items, 1);
  addOutcome(table, 0, chances, 0, 1);
  return prospectsIn(table, mechanism.valuation).valueTo(type)(0);
}
