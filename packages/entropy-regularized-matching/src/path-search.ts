import { type Kernels, widthFor } from "./kernels";
import type { Workspace } from "./workspace";

/** Dijkstra's search for the best way to seat one more row: a chain of moves that ends in a column with room. */
export class PathSearch {
  /** The arrays that it takes from a workspace. */
  static lengths(columns: number): number[] {
    return [columns * widthFor(columns), ...new Array<number>(4).fill(widthFor(columns))];
  }

  /** A column with room costs 0. Searches raise the others. */
  readonly prices: Float64Array;
  private readonly isFull: Uint8Array;
  private readonly kernels: Kernels;
  private readonly width: number;
  /** [from, to]: the least weight that a row of a full column loses by moving. */
  private readonly losses: Float64Array;
  /** The best gain so far of a chain that ends in each column, less its price; −∞ once the column is settled. */
  private readonly gains: Float64Array;
  /** The prices, and ∞ for a settled column or beyond the last, which keeps its gain at −∞. */
  private readonly openPrices: Float64Array;
  private readonly best: Int32Array;
  private readonly bestGains: Float64Array;
  /** The full columns settled by the current search, in order, and their final gains. */
  private readonly settled: Int32Array;
  private readonly settledGains: Float64Array;

  constructor(workspace: Workspace, columns: number) {
    this.kernels = workspace.kernels;
    this.width = widthFor(columns);
    this.prices = new Float64Array(columns);
    this.isFull = new Uint8Array(columns);
    this.losses = workspace.floats(columns * this.width);
    this.gains = workspace.floats(this.width).fill(-Infinity);
    this.openPrices = workspace.floats(this.width).fill(Infinity);
    this.best = workspace.integers(this.width);
    this.bestGains = workspace.floats(this.width);
    this.settled = new Int32Array(columns);
    this.settledGains = new Float64Array(columns);
  }

  /** Marks a column as full, with what its rows lose at least by moving to each other one. */
  setLosses(column: number, losses: Float64Array): void {
    this.isFull[column] = 1;
    this.losses.set(losses, column * this.width);
  }

  /** The columns of the chain for a row with these weights, from its own on. Prices rise to support the result. */
  chainFor(weights: Float64Array): number[] {
    const { kernels, gains, openPrices, prices, settled, settledGains, width } = this;
    const [gainsAt, pricesAt, lossesAt] = [gains.byteOffset, openPrices.byteOffset, this.losses.byteOffset];
    const [bestAt, bestGainsAt] = [this.best.byteOffset, this.bestGains.byteOffset];
    openPrices.set(prices);
    gains.set(weights);
    let gain = kernels.subtract(gainsAt, pricesAt, width);
    for (let count = 0; ; count++) {
      const column = this.firstWithRoom(kernels.select(bestAt, bestGainsAt, gainsAt, gain, width));
      if (!this.isFull[column]) {
        const chain = this.chainTo(column, count, weights);
        for (let at = 0; at < count; at++) prices[settled[at]] += Math.max(0, settledGains[at] - gain);
        return chain;
      }
      settled[count] = column;
      settledGains[count] = gain;
      gains[column] = -Infinity;
      openPrices[column] = Infinity;
      gain = kernels.relax(gainsAt, gain + prices[column], lossesAt + 8 * column * width, pricesAt, width);
    }
  }

  /** Among the best columns one with room comes first, which ends the search at once when rows are all alike. */
  private firstWithRoom(ties: number): number {
    let at = 0;
    while (at < ties - 1 && this.isFull[this.best[at]]) at++;
    return this.best[at];
  }

  /** Retraces the search from `last`. Each column was reached from the row itself or from one settled earlier. */
  private chainTo(last: number, count: number, weights: Float64Array): number[] {
    const { losses, prices, settled, settledGains, width } = this;
    const chain = [last];
    for (let to = last, before = count; ; ) {
      let from = -1;
      let most = weights[to];
      for (let at = 0; at < before; at++) {
        const gain = settledGains[at] + prices[settled[at]] - losses[settled[at] * width + to];
        if (gain > most) {
          most = gain;
          from = at;
        }
      }
      if (from < 0) return chain.reverse();
      to = settled[from];
      before = from;
      chain.push(to);
    }
  }
}
