/**
 * The rows of a column that has no room, and the cheapest way to move one of them to each other column.
 * A binary tree over the seats holds, at each node, the least loss of weight below it for every destination.
 */
export class FullColumn {
  /** For each destination, the least weight that a row loses by moving there. */
  readonly cheapest: Float64Array;
  /** [node, destination]. The root is node 1, and seat s is node `rows.length + s`. */
  private readonly losses: Float64Array;

  /** `weights` is [row, column], and `rows` are those seated in the column `own`. */
  constructor(
    private readonly weights: Float64Array,
    private readonly columns: number,
    private readonly own: number,
    private readonly rows: number[],
  ) {
    this.losses = new Float64Array(2 * rows.length * columns);
    this.cheapest = this.losses.subarray(columns, 2 * columns);
    for (const [seat, row] of rows.entries()) this.fillSeat(seat, row);
    for (let node = rows.length - 1; node >= 1; node--) this.fillNode(node);
  }

  /** Gives `row` the seat of the row that moves to `destination` most cheaply, and returns that row. */
  exchange(row: number, destination: number): number {
    const { columns, losses, rows } = this;
    let node = 1;
    while (node < rows.length) {
      node = 2 * node + (losses[2 * node * columns + destination] === this.cheapest[destination] ? 0 : 1);
    }
    const leaver = rows[node - rows.length];
    this.fillSeat(node - rows.length, row);
    for (node >>= 1; node >= 1; node >>= 1) this.fillNode(node);
    return leaver;
  }

  private fillSeat(seat: number, row: number): void {
    const { columns, losses, weights } = this;
    const start = (this.rows.length + seat) * columns;
    const here = weights[row * columns + this.own];
    for (let to = 0; to < columns; to++) losses[start + to] = here - weights[row * columns + to];
    this.rows[seat] = row;
  }

  private fillNode(node: number): void {
    const { columns, losses } = this;
    for (let to = 0, left = 2 * node * columns; to < columns; to++, left++) {
      // Choosing by index keeps the comparison out of a branch, which would be mispredicted half of the time.
      losses[node * columns + to] = losses[left + columns * +(losses[left + columns] < losses[left])];
    }
  }
}
