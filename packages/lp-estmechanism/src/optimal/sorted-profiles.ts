/**
 * The profiles of types, up to the order of bidders who share a pool. A profile has a type for each bidder; it is
 * *sorted* if types never fall from one bidder of a pool to the next.
 */
export interface SortedProfiles {
  readonly profiles: readonly (readonly number[])[];
  /** The sorted profile with the same types, and for each bidder a seat in it that has her pool and type. */
  locate(types: readonly number[]): { profile: number; seats: number[] };
}

function seatsByPool(poolOf: readonly number[], pools: number): number[][] {
  const seats = Array.from({ length: pools }, (): number[] => []);
  for (const [bidder, pool] of poolOf.entries()) seats[pool].push(bidder);
  return seats;
}

/** How many there are, given each pool's number of types. */
export function sortedProfileCount(sizes: readonly number[], poolOf: readonly number[]): number {
  const seated = sizes.map(() => 0);
  return poolOf.reduce((count, pool) => Math.round((count * (sizes[pool] + seated[pool])) / ++seated[pool]), 1);
}

/** They are listed in lexicographic order, which saved auctions rely on. */
export function sortedProfiles(sizes: readonly number[], poolOf: readonly number[]): SortedProfiles {
  let profiles: number[][] = [[]];
  poolOf.forEach((pool, bidder) => {
    const previous = poolOf.slice(0, bidder).lastIndexOf(pool);
    profiles = profiles.flatMap((start) => {
      const least = previous < 0 ? 0 : start[previous];
      return Array.from({ length: sizes[pool] - least }, (_, step) => [...start, least + step]);
    });
  });
  const indexOf = new Map(profiles.map((types, index) => [types.join(), index]));
  const pools = seatsByPool(poolOf, sizes.length);
  return {
    profiles,
    locate(types) {
      const [sorted, seats] = [[...types], [...types]];
      for (const members of pools) {
        members
          .toSorted((a, b) => types[a] - types[b])
          .forEach((bidder, rank) => {
            sorted[members[rank]] = types[bidder];
            seats[bidder] = members[rank];
          });
      }
      const profile = indexOf.get(sorted.join());
      if (profile === undefined) throw new RangeError(`There is no profile of the types ${types}.`);
      return { profile, seats };
    },
  };
}

/** The seats of one profile that have the same pool and type. */
export interface Group {
  readonly pool: number;
  readonly type: number;
  readonly seats: number[];
}

export function groupsOf(types: readonly number[], poolOf: readonly number[]): Group[] {
  const groups: Group[] = [];
  types.forEach((type, seat) => {
    const pool = poolOf[seat];
    const group = groups.find((known) => known.pool === pool && known.type === type);
    if (group) group.seats.push(seat);
    else groups.push({ pool, type, seats: [seat] });
  });
  return groups;
}

/** The chance that one bidder of group `own` faces rivals with the profile's other types, in any order. */
export function chanceOfRivals(groups: readonly Group[], own: Group, chances: readonly ArrayLike<number>[]): number {
  const seated = chances.map(() => 0);
  let chance = 1;
  for (const group of groups) {
    const rivals = group.seats.length - (group === own ? 1 : 0);
    for (let rival = 1; rival <= rivals; rival++) {
      chance *= (chances[group.pool][group.type] * ++seated[group.pool]) / rival;
    }
  }
  return chance;
}
