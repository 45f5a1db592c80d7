import { FullColumn } from "./full-column";

/**
 * A max-weight assignment of rows to columns of limited capacity, by successive shortest paths.
 *
 * Invariant: each row sits in a column that maximises its weight less the price, and a column with room costs 0.
 * By complementary slackness the assignment is then optimal. Paths run over columns alone, through a table of the
 * cheapest move between each two, so adding a row costs O(columns² · log capacity) at worst.
 */
export class Assignment {
  /** The least prices that support the assignment. */
  readonly prices: Float64Array;
  readonly columnOf: Int32Array;
  /** A column that has filled stays full. */
  readonly full: (FullColumn | undefined)[];
  /** The rows of the columns that have room. */
  private readonly members: number[][];
  private readonly columns: number;
  private readonly distance: Float64Array;
  private readonly previous: Int32Array;
  /** The columns not yet settled by the current search, followed by the settled ones. */
  private readonly queue: Int32Array;

  /** `weights` is [row, column]. The capacities, which may be infinite, must hold all rows. */
  constructor(
    private readonly weights: Float64Array,
    private readonly capacities: readonly number[],
  ) {
    const columns = capacities.length;
    this.columns = columns;
    this.prices = new Float64Array(columns);
    this.columnOf = new Int32Array(weights.length / columns);
    this.members = capacities.map(() => []);
    this.full = capacities.map(() => undefined);
    this.distance = new Float64Array(columns);
    this.previous = new Int32Array(columns);
    this.queue = Int32Array.from(capacities.keys());
    for (let row = 0; row < this.columnOf.length; row++) this.add(row);
  }

  private add(row: number): void {
    const last = this.nearestRoom(row);
    const path = [last];
    while (this.previous[path[0]] >= 0) path.unshift(this.previous[path[0]]);
    // Each column's leaver is chosen before its newcomer sits down, as the search assumed.
    let moving = row;
    for (let step = 0; step < path.length - 1; step++) {
      this.columnOf[moving] = path[step];
      moving = (this.full[path[step]] as FullColumn).exchange(moving, path[step + 1]);
    }
    this.columnOf[moving] = last;
    if (this.members[last].push(moving) === this.capacities[last]) {
      this.full[last] = new FullColumn(this.weights, this.columns, last, this.members[last]);
    }
  }

  /** Dijkstra's search from `row` to a column with room. It raises the prices of the full columns on the way. */
  private nearestRoom(row: number): number {
    const { columns, distance, previous, prices, queue } = this;
    for (let column = 0; column < columns; column++) {
      distance[column] = prices[column] - this.weights[row * columns + column];
    }
    previous.fill(-1);
    for (let open = columns; ; ) {
      const at = this.nearestOpen(open);
      const column = queue[at];
      const full = this.full[column];
      if (!full) {
        for (; open < columns; open++) prices[queue[open]] += Math.max(0, distance[column] - distance[queue[open]]);
        return column;
      }
      queue[at] = queue[--open];
      queue[open] = column;
      this.relax(column, full.cheapest, open);
    }
  }

  /** Among equals a column with room comes first, which ends the search at once when rows are all alike. */
  private nearestOpen(open: number): number {
    const { distance, queue } = this;
    let nearest = 0;
    let least = distance[queue[0]];
    for (let at = 1; at < open; at++) {
      const length = distance[queue[at]];
      if (length <= least && (length < least || !this.full[queue[at]])) {
        least = length;
        nearest = at;
      }
    }
    return nearest;
  }

  private relax(from: number, moveCost: Float64Array, open: number): void {
    const { distance, previous, prices, queue } = this;
    const base = distance[from] - prices[from];
    for (let at = 0; at < open; at++) {
      const to = queue[at];
      const length = base + moveCost[to] + prices[to];
      if (length < distance[to]) {
        distance[to] = length;
        previous[to] = from;
      }
    }
  }
}
