/** Rows that like the same columns best, and so can stand in for each other. */
export interface TieGroup {
  /** In increasing order. */
  readonly columns: readonly number[];
  readonly size: number;
}

/** For each column, how many rows of each group (by its index) it seats. Counts are positive. */
type Seating = Map<number, number>[];

/** Joins groups that have the same columns, and sorts them, so that the order in which they came leaves no trace. */
export function merged(groups: Iterable<TieGroup>): TieGroup[] {
  const byKey = new Map<string, TieGroup>();
  for (const { columns, size } of groups) {
    const key = columns.join();
    byKey.set(key, { columns, size: size + (byKey.get(key)?.size ?? 0) });
  }
  return [...byKey].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, group]) => group);
}

/** A step of a search: a row of `group` enters a column, and leaves the column `from` unless it is the first. */
interface Move {
  readonly group: number;
  readonly from?: number;
}

/** The columns that a row of `first` can reach by displacing others, nearest first, each with its last move. */
function* reachable(groups: readonly TieGroup[], seating: Seating, first: number): Generator<[number, Move]> {
  const moves = new Map<number, Move>([[first, { group: first }]]);
  const seen = new Set<number>();
  for (const move of moves.values()) {
    for (const column of groups[move.group].columns) {
      if (seen.has(column)) continue;
      seen.add(column);
      yield [column, move];
      for (const group of seating[column].keys()) if (!moves.has(group)) moves.set(group, { group, from: column });
    }
  }
}

/** The moves, last first, that bring a row of `group` in and end in a column with room. */
function pathToRoom(groups: readonly TieGroup[], seating: Seating, group: number, room: number[]): [number, Move][] {
  const reached = new Map<number | undefined, [number, Move]>();
  for (const step of reachable(groups, seating, group)) {
    reached.set(step[0], step);
    if (room[step[0]] === 0) continue;
    const path = [];
    for (let at: typeof step | undefined = step; at; at = reached.get(at[1].from)) path.push(at);
    return path;
  }
  throw new Error("The tied rows have no seating, although the prices are optimal.");
}

/** Seats every row in one of its columns, by augmenting paths. The result is a function of the arguments alone. */
function seat(groups: readonly TieGroup[], columns: number, capacity: number): Seating {
  const seating: Seating = Array.from({ length: columns }, () => new Map());
  const room = new Array<number>(columns).fill(capacity);
  const seated = (column: number, group: number): number => seating[column].get(group) ?? 0;
  const change = (column: number, group: number, count: number): void => {
    room[column] -= count;
    seating[column].set(group, seated(column, group) + count);
    if (seated(column, group) === 0) seating[column].delete(group);
  };
  // Groups with few columns go first, so that few rows are moved twice.
  for (const first of [...groups.keys()].sort((a, b) => groups[a].columns.length - groups[b].columns.length)) {
    for (let waiting = groups[first].size; waiting > 0; ) {
      const path = pathToRoom(groups, seating, first, room);
      const limits = path.map(([, { group, from }]) => (from === undefined ? waiting : seated(from, group)));
      const count = Math.min(room[path[0][0]], ...limits);
      for (const [column, { group, from }] of path) {
        change(column, group, count);
        if (from !== undefined) change(from, group, -count);
      }
      waiting -= count;
    }
  }
  return seating;
}

/** The columns from which a chain of moves leads to a column that seats a row of `last`. */
function leadingTo(groups: readonly TieGroup[], seating: Seating, last: number): Set<number> {
  const homes = groups.map((): number[] => []);
  const suitors = seating.map((): number[] => []);
  for (const [column, seats] of seating.entries()) for (const group of seats.keys()) homes[group].push(column);
  for (const [group, { columns }] of groups.entries()) for (const column of columns) suitors[column].push(group);
  const found = new Set([last]);
  for (const group of found) for (const home of homes[group]) for (const suitor of suitors[home]) found.add(suitor);
  return new Set([...found].flatMap((group) => homes[group]));
}

/**
 * Settles a newcomer's tie: she takes a uniformly random one of the returned seats, each named by its column.
 * `others` and `hers` hold the best columns at some optimal prices, and with her the rows fill every seat.
 *
 * Why it is symmetric. The optimal matchings are the seatings of these groups. The prices depend on who the
 * newcomer is, and so may the groups. But a row takes a column in some optimal matching only if a cycle of moves
 * passes through both, so the strongly connected part around her, with each row's columns cut down to it, depends
 * on the set of optimal matchings alone. Whichever of its rows came last, `merged` and `seat` therefore give the
 * same seating of it, and that row takes a uniform one of its group's seats. Summed over the rows, every seat is
 * taken once.
 */
export function tiedSeats(
  others: readonly TieGroup[],
  hers: readonly number[],
  { columns, capacity }: { readonly columns: number; readonly capacity: number },
): number[] {
  const groups = [{ columns: hers, size: 1 }, ...others];
  const seating = seat(groups, columns, capacity);
  const leadingBack = leadingTo(groups, seating, 0);
  const part = new Set(Array.from(reachable(groups, seating, 0), ([at]) => at).filter((at) => leadingBack.has(at)));
  const cutDown = ({ columns, size }: TieGroup): TieGroup => ({ columns: columns.filter((at) => part.has(at)), size });
  const inside = new Set([...part].flatMap((column) => [...seating[column].keys()]));
  const canonical = merged([...inside].map((group) => cutDown(groups[group])));
  const herKey = cutDown(groups[0]).columns.join();
  const herGroup = canonical.findIndex((group) => group.columns.join() === herKey);
  return seat(canonical, columns, capacity).flatMap((seats, column) =>
    new Array<number>(seats.get(herGroup) ?? 0).fill(column),
  );
}
