import { type Rows, sliceRows } from "@exactbic/distributions";
import type { Pools } from "@exactbic/mechanisms";

/** Which bidders take rows from which pool, and whether those of one pool read the same rows. */
export interface Deal {
  readonly poolOf: readonly number[];
  readonly shared: boolean;
}

/**
 * In Algorithm 2 a bidder's replicas bear only on her rivals, so with two bidders both may read the same rows. With
 * more, any two are rivals of a third, and need rows of their own.
 */
export function replicaDeal(poolOf: readonly number[]): Deal {
  return { poolOf, shared: poolOf.length <= 2 };
}

/** Each pool's number of separate hands. */
function handsOf({ poolOf, shared }: Deal): number[] {
  const hands = new Array<number>(Math.max(...poolOf) + 1).fill(0);
  for (const pool of poolOf) hands[pool] = shared ? 1 : hands[pool] + 1;
  return hands;
}

/** The most rows that every bidder can be dealt. */
export function largestHand(deal: Deal, referenceCounts: readonly number[]): number {
  return Math.min(
    ...handsOf(deal).map((hands, pool) => (hands > 0 ? Math.floor(referenceCounts[pool] / hands) : Infinity)),
  );
}

export function rowsNeeded(deal: Deal, hand: number): Pools<number> {
  return { poolOf: deal.poolOf, pools: handsOf(deal).map((hands) => hands * hand) };
}

/** Each bidder's `hand` rows. */
export function dealRows({ poolOf, shared }: Deal, hand: number, reference: readonly Rows[]): Rows[] {
  const dealt = reference.map(() => 0);
  return poolOf.map((pool) => {
    const start = shared ? 0 : hand * dealt[pool]++;
    return sliceRows(reference[pool], start, start + hand);
  });
}
