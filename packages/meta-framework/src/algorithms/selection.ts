import { emptyOutcomes, entriesOf, type Outcomes, type Shape } from "@exactbic/mechanisms";
import type { Market } from "../meta-inputs/types";
import type { SurrogateProfiles } from "../surrogate-auction";

/** What Algorithm 1 returns for one bidder. The predecessors return the same. */
export interface Selection<Terms = Market> {
  /** FLAG: whether her matching is perfect, so that her surrogate is uniform. It bears on her rivals, never on her. */
  readonly flag: boolean;
  /** COIN: false if she was dropped. */
  readonly kept: boolean;
  /** The index of the surrogate that bids in her place. */
  readonly surrogate: number;
  /** Whether she holds only its dummy, and gets nothing of its outcome. */
  readonly dummy: boolean;
  /** The terms that she faced, with the prices α̂. Her report did not move them. */
  readonly market: Terms;
}

/** Selects one bidder's surrogate in one auction. */
export type Selector<Terms = Market> = (report: Float64Array) => Selection<Terms> | Promise<Selection<Terms>>;

/** `[auction][bidder]` */
export type Selections<Terms = Market> = readonly (readonly Selection<Terms>[])[];

/** Every bidder's selection in every auction of a batch. */
export async function selectAll<Terms>(
  shape: Shape,
  bids: Float64Array,
  selectors: readonly Selector<Terms>[],
): Promise<Selections<Terms>> {
  const selections: Selection<Terms>[][] = [];
  for (let auction = 0; auction < bids.length / (shape.bidders * shape.items); auction++) {
    const profile: Selection<Terms>[] = [];
    for (const [bidder, select] of selectors.entries()) {
      profile.push(await select(entriesOf(shape, bids, auction, bidder)));
    }
    selections.push(profile);
  }
  return selections;
}

/** The profiles of the selected surrogates. */
export function surrogatesOf({ bidders }: Shape, selections: Selections<unknown>): SurrogateProfiles {
  return Array.from({ length: bidders }, (_, bidder) =>
    new Uint32Array(selections.length).map((_, auction) => selections[auction][bidder].surrogate),
  );
}

/** Whether all of a bidder's rivals have a true flag. Her own is not consulted, because her report can move it. */
export function rivalFlagsHold(profile: readonly Selection<unknown>[], bidder: number): boolean {
  return profile.every(({ flag }, other) => flag || other === bidder);
}

/** A bidder who takes part in one auction. */
export interface Participant<Terms> {
  readonly selection: Selection<Terms>;
  readonly report: Float64Array;
  /** Her surrogate's bundle, or the empty one on a dummy. */
  readonly won: Float64Array;
  /** What her surrogate paid in M̂′, or 0 on a dummy. */
  readonly surrogatePayment: number;
}

/**
 * Hands the surrogates' `results` to the bidders, as the last steps of Algorithms 2 and 3 both do. A bidder gets and
 * pays nothing if she was dropped or a rival's flag is false. Any other pays `charge`, even on a dummy.
 */
export async function handOver<Terms>(
  shape: Shape,
  { bids, selections, results }: { bids: Float64Array; selections: Selections<Terms>; results: Outcomes },
  charge: (participant: Participant<Terms>) => number | Promise<number>,
): Promise<Outcomes> {
  const outcomes = emptyOutcomes(shape, selections.length);
  for (const [auction, profile] of selections.entries()) {
    for (const [bidder, selection] of profile.entries()) {
      if (!selection.kept || !rivalFlagsHold(profile, bidder)) continue;
      const seat = auction * shape.bidders + bidder;
      const won = entriesOf(shape, outcomes.allocation, auction, bidder);
      if (!selection.dummy) won.set(entriesOf(shape, results.allocation, auction, bidder));
      outcomes.payments[seat] = await charge({
        selection,
        report: entriesOf(shape, bids, auction, bidder),
        won,
        surrogatePayment: selection.dummy ? 0 : results.payments[seat],
      });
    }
  }
  return outcomes;
}
