import { type Rows, sliceRows } from "@exactbic/distributions";
import type { ReferenceAuction } from "@exactbic/mechanisms";
import { requireReferenceRows } from "@exactbic/mechanisms/internal";

/** Which pool each bidder takes her reference rows from, and whether those of one pool read the same rows. */
export interface RowSharing {
  readonly poolOf: readonly number[];
  readonly sameRows: boolean;
}

/**
 * In Algorithm 2 a bidder's replicas bear only on her rivals, so with two bidders both may read the same rows. With
 * more, any two are rivals of a third, and need rows of their own.
 */
export function sharingOfAlgorithmTwo(poolOf: readonly number[]): RowSharing {
  return { poolOf, sameRows: poolOf.length <= 2 };
}

/** In the predecessors her replicas also set her own prices, so no two bidders ever read the same row. */
export function noSharing(poolOf: readonly number[]): RowSharing {
  return { poolOf, sameRows: false };
}

/** Into how many disjoint parts each pool is cut. */
function partsOf({ poolOf, sameRows }: RowSharing): number[] {
  const parts = new Array<number>(Math.max(...poolOf) + 1).fill(0);
  for (const pool of poolOf) parts[pool] = sameRows ? 1 : parts[pool] + 1;
  return parts;
}

/** The most rows that every bidder can be given. */
export function mostRowsEach(sharing: RowSharing, referenceCounts: readonly number[]): number {
  return Math.min(
    ...partsOf(sharing).map((parts, pool) => (parts > 0 ? Math.floor(referenceCounts[pool] / parts) : Infinity)),
  );
}

/** How an auction takes `rowsEach` reference rows for every bidder. Its secret is those rows, for each pool. */
export interface RowShares extends Pick<ReferenceAuction<readonly Rows[]>, "referenceRows" | "seal"> {
  /** Each bidder's own rows. */
  perBidder(secret: readonly Rows[]): Rows[];
}

export function rowShares(sharing: RowSharing, rowsEach: number, items: number): RowShares {
  const { poolOf, sameRows } = sharing;
  const referenceRows = { poolOf, pools: partsOf(sharing).map((parts) => parts * rowsEach) };
  return {
    referenceRows,
    async seal(reference) {
      requireReferenceRows({ items, referenceRows }, reference);
      return referenceRows.pools.map((count, pool) => sliceRows(reference[pool], 0, count));
    },
    perBidder(secret) {
      requireReferenceRows({ items, referenceRows }, secret);
      const taken = secret.map(() => 0);
      return poolOf.map((pool) => {
        const start = sameRows ? 0 : rowsEach * taken[pool]++;
        return sliceRows(secret[pool], start, start + rowsEach);
      });
    },
  };
}
