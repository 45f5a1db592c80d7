/** One `T` for each distribution of values. Bidders with the same distribution share a pool. */
export interface Pools<T> {
  readonly pools: readonly T[];
  /** For each bidder, the index of her pool. */
  readonly poolOf: readonly number[];
}

/** Pools from one entry for each bidder. Bidders given the very same object share a pool. */
export function poolsFrom<T>(perBidder: readonly T[]): Pools<T> {
  const pools = [...new Set(perBidder)];
  return { pools, poolOf: perBidder.map((entry) => pools.indexOf(entry)) };
}

export function mapPools<T, U>({ pools, poolOf }: Pools<T>, map: (pool: T, index: number) => U): Pools<U> {
  return { pools: pools.map(map), poolOf };
}

/** Each bidder's pool. */
export function perBidder<T>({ pools, poolOf }: Pools<T>): T[] {
  return poolOf.map((pool) => pools[pool]);
}
