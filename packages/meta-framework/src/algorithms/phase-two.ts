import type { Random, Rows } from "@exactbic/distributions";
import {
  emptyOutcomes,
  entriesOf,
  type InterimTable,
  type Mechanism,
  type Outcomes,
  type Shape,
  tabulateAgainst,
  type Valuation,
} from "@exactbic/mechanisms";
import { tickets } from "../meta-inputs/est-mechanism";
import type { Selection } from "./algorithm-1";

/** What a bidder who takes part pays, given the bundle that she gets and what her surrogate was charged. */
export type Charge = (seat: {
  auction: number;
  bidder: number;
  won: Float64Array;
  surrogatePayment: number;
}) => number | Promise<number>;

/**
 * The unit, a power of two, in which Algorithm 3 weighs a report's outcomes. It is 1 unless their worth could
 * overflow, which would make her share of it, and so her payment, 0.
 */
export function worthUnit(valuation: Valuation, report: Float64Array): number {
  const everything = report.map(() => 1);
  return valuation.value(report, everything) > 2 ** 1000 ? 2 ** 64 : 1;
}

/** Her own flag is not consulted: her report can move it. */
function rivalsClear(selections: readonly Selection[], bidder: number): boolean {
  return selections.every(({ flag }, other) => flag || other === bidder);
}

function ticketBatch({ bidders, items }: Shape, profiles: readonly (readonly number[])[]): Float64Array {
  const held = new Float64Array(profiles.length * bidders * items);
  profiles.forEach((profile, auction) => {
    for (let bidder = 0; bidder < bidders; bidder++) held[(auction * bidders + bidder) * items] = profile[bidder];
  });
  return held;
}

/**
 * Algorithm 2, steps 5 and 6, for the `selections[auction][bidder]` of a batch. The surrogates bid in M̂′. A bidder
 * takes part if she was kept and all her rivals' flags are true; on a dummy she is charged, and gets nothing.
 */
export async function phaseTwo(
  auction: Mechanism,
  selections: readonly (readonly Selection[])[],
  charge: Charge,
  random: Random,
): Promise<Outcomes> {
  const held = ticketBatch(
    auction,
    selections.map((profile) => profile.map(({ surrogate }) => surrogate)),
  );
  const result = await auction.sample(held, random);
  const outcomes = emptyOutcomes(auction, selections.length);
  for (const [index, profile] of selections.entries()) {
    for (const [bidder, { kept, dummy }] of profile.entries()) {
      if (!kept || !rivalsClear(profile, bidder)) continue;
      const seat = index * auction.bidders + bidder;
      const won = entriesOf(auction, outcomes.allocation, index, bidder);
      if (!dummy) won.set(entriesOf(auction, result.allocation, index, bidder));
      outcomes.payments[seat] = await charge({
        auction: index,
        bidder,
        won,
        surrogatePayment: dummy ? 0 : result.payments[seat],
      });
    }
  }
  return outcomes;
}

/**
 * What each of a bidder's surrogates gets on average against her rivals' real `selections`, counting nothing where
 * one of their flags is false, and the share of the auctions in which none is. Her own selections are ignored.
 */
export async function delivered(
  auction: Mechanism,
  bidder: number,
  surrogates: Rows,
  selections: readonly (readonly Selection[])[],
  random: Random,
): Promise<{ table: InterimTable; clear: number }> {
  const distinct = new Map<string, { profile: number[]; weight: number }>();
  for (const selection of selections.filter((profile) => rivalsClear(profile, bidder))) {
    const profile = selection.map(({ surrogate }, other) => (other === bidder ? 0 : surrogate));
    const key = profile.join();
    distinct.set(key, { profile, weight: (distinct.get(key)?.weight ?? 0) + 1 / selections.length });
  }
  const weights = Array.from(distinct.values(), ({ weight }) => weight);
  const held = ticketBatch(
    auction,
    Array.from(distinct.values(), ({ profile }) => profile),
  );
  const table = await tabulateAgainst(auction, bidder, tickets(surrogates), held, random, { weights });
  return { table, clear: weights.reduce((sum, weight) => sum + weight, 0) };
}

/** Stands for a bidder whose selection does not matter. */
export const ABSENT: Selection = { flag: true, kept: false, surrogate: 0, dummy: true };

/** Phase 1 of a batch: every bidder's selection in every auction. */
export async function selectAll(
  shape: Shape,
  bids: Float64Array,
  selectors: readonly ((report: Float64Array) => Selection | Promise<Selection>)[],
): Promise<Selection[][]> {
  const selections: Selection[][] = [];
  for (let auction = 0; auction < bids.length / (shape.bidders * shape.items); auction++) {
    const profile: Selection[] = [];
    for (const [bidder, select] of selectors.entries())
      profile.push(await select(entriesOf(shape, bids, auction, bidder)));
    selections.push(profile);
  }
  return selections;
}
