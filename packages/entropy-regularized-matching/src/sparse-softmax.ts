import { type Kernels, widthFor } from "./kernels";
import type { Workspace } from "./workspace";

/**
 * The unnormalised softmax of one row after another, at fixed prices; the largest term is 1. At a low temperature there are few
 * terms that count, so only those are listed. The dummies' terms are one number times a vector that all rows share.
 */
export class SparseSoftmax {
  /** The arrays that it takes from a workspace. */
  static lengths(columns: number): number[] {
    return new Array<number>(4).fill(widthFor(columns) + 1);
  }

  readonly width: number;
  /** The input: each column's weight less its price, and −∞ beyond the last column. */
  readonly utilities: Float64Array;
  /** The first `count` entries are the listed columns and their real terms. */
  readonly kept: Int32Array;
  readonly terms: Float64Array;
  count = 0;
  /** The term of column j's dummy is `dummyScale · dummyProfile[j]`. */
  readonly dummyProfile: Float64Array;
  dummyScale = 0;
  /** The utility whose term is 1. */
  top = 0;
  /** The sum of all terms. */
  total = 0;

  private readonly kernels: Kernels;
  // Reading `byteOffset` is slow enough to show in a loop over rows.
  readonly utilitiesAt: number;
  private readonly keptAt: number;
  private readonly termsAt: number;
  private rate = 0;
  private reach = 0;
  private bestDummy = -Infinity;
  private dummyTotal = 0;

  constructor(
    workspace: Workspace,
    columns: number,
    private readonly dummies: boolean,
  ) {
    this.kernels = workspace.kernels;
    this.width = widthFor(columns);
    this.utilities = workspace.floats(this.width).fill(-Infinity);
    this.kept = workspace.integers(this.width);
    this.terms = workspace.floats(this.width + 1);
    this.dummyProfile = workspace.floats(this.width);
    this.utilitiesAt = this.utilities.byteOffset;
    this.keptAt = this.kept.byteOffset;
    this.termsAt = this.terms.byteOffset;
  }

  /** Terms below `negligible` are taken as 0. */
  setPrices(prices: ArrayLike<number>, temperature: number, negligible: number): void {
    this.rate = 1 / temperature;
    this.reach = Math.min(Math.min(-Math.log(negligible), 300) * temperature, Number.MAX_VALUE);
    if (!this.dummies) return;
    this.bestDummy = -Infinity;
    for (let column = 0; column < prices.length; column++) this.bestDummy = Math.max(this.bestDummy, -prices[column]);
    this.dummyTotal = 0;
    for (let column = 0; column < prices.length; column++) {
      this.dummyProfile[column] = this.termAt(-prices[column] - this.bestDummy);
      this.dummyTotal += this.dummyProfile[column];
    }
  }

  /** Takes the softmax of `utilities`, the largest of which is `best`. */
  take(best: number): void {
    const top = Math.max(best, this.bestDummy);
    const floor = Math.max(top - this.reach, -Number.MAX_VALUE);
    this.top = top;
    this.count = this.kernels.select(this.keptAt, this.termsAt, this.utilitiesAt, floor, this.width);
    this.dummyScale = this.termAt(this.bestDummy - top);
    this.total =
      this.kernels.exponentiate(this.termsAt, top, this.rate, this.count) + this.dummyScale * this.dummyTotal;
  }

  /** Adds `factor` times the real terms, or other values for the listed columns, to the vector at `target`. */
  addTo(target: number, factor: number, values = this.termsAt): void {
    this.kernels.scatter(target, factor, this.keptAt, values, this.count);
  }

  private termAt(gap: number): number {
    return gap >= -this.reach ? Math.exp(gap * this.rate) : 0;
  }
}
