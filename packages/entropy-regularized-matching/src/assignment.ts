/** A column that holds this many rows is never full. */
export const UNLIMITED = Infinity;

/**
 * A max-weight assignment of the rows added so far to columns of limited capacity, by successive shortest paths.
 *
 * Invariant: each row sits in a column that maximises its weight less the price, and a column with room costs 0.
 * By complementary slackness the assignment is then optimal. Paths run over columns alone, through a table of the
 * cheapest move between each two, so adding a row costs O(columns²) at worst, whatever the capacity.
 */
export class Assignment {
  /** The least prices that support the assignment. */
  readonly prices: Float64Array;
  readonly columnOf: Int32Array;
  readonly members: number[][];
  /** [from][to]: the least weight that a row of one column loses by moving to the other, and that row. */
  readonly moveCost: Float64Array[];
  private readonly mover: Int32Array[];
  private readonly columns: number;
  private readonly distance: Float64Array;
  private readonly previous: Int32Array;
  /** The columns not yet settled by the current search, followed by the settled ones. */
  private readonly queue: Int32Array;

  /** `weights` is [row, column]. The capacities must hold all rows. */
  constructor(
    private readonly weights: Float64Array,
    private readonly capacities: readonly number[],
  ) {
    const columns = capacities.length;
    this.columns = columns;
    this.prices = new Float64Array(columns);
    this.columnOf = new Int32Array(weights.length / columns);
    this.members = capacities.map(() => []);
    this.moveCost = capacities.map(() => new Float64Array(columns).fill(Infinity));
    this.mover = capacities.map(() => new Int32Array(columns));
    this.distance = new Float64Array(columns);
    this.previous = new Int32Array(columns);
    this.queue = Int32Array.from(capacities.keys());
    for (let row = 0; row < this.columnOf.length; row++) this.add(row);
  }

  hasRoom(column: number): boolean {
    return this.members[column].length < this.capacities[column];
  }

  private add(row: number): void {
    let column = this.nearestRoom(row);
    for (let from = this.previous[column]; from >= 0; column = from, from = this.previous[column]) {
      const moved = this.mover[from][column];
      this.leave(moved, from);
      this.enter(moved, column);
    }
    this.enter(row, column);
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
      if (this.hasRoom(column)) {
        for (; open < columns; open++) prices[queue[open]] += Math.max(0, distance[column] - distance[queue[open]]);
        return column;
      }
      queue[at] = queue[--open];
      queue[open] = column;
      this.relax(column, open);
    }
  }

  /** Among equals a column with room comes first, which ends the search at once when rows are all alike. */
  private nearestOpen(open: number): number {
    const { distance, queue } = this;
    let nearest = 0;
    let least = distance[queue[0]];
    for (let at = 1; at < open; at++) {
      const length = distance[queue[at]];
      if (length <= least && (length < least || this.hasRoom(queue[at]))) {
        least = length;
        nearest = at;
      }
    }
    return nearest;
  }

  private relax(from: number, open: number): void {
    const { distance, previous, prices, queue } = this;
    const moveCost = this.moveCost[from];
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

  private enter(row: number, column: number): void {
    this.columnOf[row] = column;
    this.members[column].push(row);
    for (let to = 0; to < this.columns; to++) this.offerMove(row, column, to);
  }

  private leave(row: number, column: number): void {
    const members = this.members[column];
    members[members.lastIndexOf(row)] = members[members.length - 1];
    members.pop();
    const mover = this.mover[column];
    for (let to = 0; to < this.columns; to++) {
      if (mover[to] !== row) continue;
      this.moveCost[column][to] = Infinity;
      for (const other of members) this.offerMove(other, column, to);
    }
  }

  private offerMove(row: number, from: number, to: number): void {
    const cost = this.weights[row * this.columns + from] - this.weights[row * this.columns + to];
    if (cost < this.moveCost[from][to]) {
      this.moveCost[from][to] = cost;
      this.mover[from][to] = row;
    }
  }
}
