import type { Market, RowSample } from "./dual-problem";
import { widthFor } from "./kernels";
import { SparseSoftmax } from "./sparse-softmax";
import type { Workspace } from "./workspace";

/** One problem on the way to the real one. */
export interface Stage {
  readonly sample: RowSample;
  readonly temperature: number;
  /** The residual at which it is solved. */
  readonly tolerance: number;
}

export interface DualPoint {
  readonly prices: Float64Array;
  /** The dual objective, in units of the temperature. */
  readonly objective: number;
  /** How far rounding and the terms left out may have moved `objective`. */
  readonly noise: number;
  /** Demand less share: the negative of the gradient. */
  readonly excess: Float64Array;
  readonly residual: number;
}

/** The terms left out move the residual by at most this share of the tolerance. */
const RESIDUAL_ERROR = 1e-3;

/**
 * The dual objective Σᵢ massᵢ · surplusᵢ(α) + Σⱼ shareⱼ · αⱼ and its derivatives, in one pass over the rows.
 *
 * Its Hessian is the Laplacian of a graph on the columns, whose link between j and l is Σᵢ massᵢ pᵢⱼ pᵢₗ. The
 * dummies' part has low rank. Of the rest, links that touch a likely column of the row are summed in full, and those
 * between two unlikely ones from a systematic sample. That only steers the steps: demand is never sampled.
 */
export class DualObjective {
  /** The arrays that it takes from a workspace. */
  static lengths(columns: number): number[] {
    return [...SparseSoftmax.lengths(columns), columns ** 2, ...new Array<number>(5).fill(widthFor(columns))];
  }

  /** [column, column], below the diagonal: the links at the point last evaluated. */
  readonly links: Float64Array;
  private readonly softmax: SparseSoftmax;
  private readonly prices: Float64Array;
  private readonly demand: Float64Array;
  /** Σᵢ massᵢ · (real chance of the column) · (scale of the dummies' chances). */
  private readonly besideDummies: Float64Array;
  /** The row's chances, as they enter the links of a likely column and of an unlikely one. */
  private readonly forLikely: Float64Array;
  private readonly forUnlikely: Float64Array;
  /** The demand that each column has drawn as an unlikely one since it was last sampled. */
  private readonly unsampled: Float64Array;
  /** The places in the row's list of the columns whose links it adds to. */
  private readonly linked: Int32Array;

  constructor(
    private readonly workspace: Workspace,
    private readonly market: Market,
  ) {
    const { columns, dummies } = market;
    this.softmax = new SparseSoftmax(workspace, columns, dummies);
    this.links = workspace.floats(columns ** 2);
    this.prices = workspace.floats(this.softmax.width);
    this.demand = workspace.floats(columns);
    this.besideDummies = workspace.floats(columns);
    this.forLikely = workspace.floats(columns);
    this.forUnlikely = workspace.floats(columns);
    this.unsampled = new Float64Array(columns);
    this.linked = new Int32Array(columns);
  }

  at(prices: Float64Array, { sample, temperature, tolerance }: Stage): DualPoint {
    const { softmax, demand } = this;
    const { weights, columns, share } = this.market;
    const negligible = RESIDUAL_ERROR * Math.min(tolerance, 1) * share.reduce((a, b) => Math.min(a, b));
    const samplesPerColumn = tolerance < 1e-3 ? 256 : 48;
    const likely = Math.min(1 / 4, sample.rows.length / columns / samplesPerColumn);
    softmax.setPrices(prices, temperature, negligible);
    this.prices.set(prices);
    for (const sums of [this.links, demand, this.besideDummies, this.unsampled]) sums.fill(0);

    const [utilitiesAt, pricesAt] = [softmax.utilities.byteOffset, this.prices.byteOffset];
    let [surplus, size, dummyMean, dummySquare] = [0, 1, 0, 0];
    for (let at = 0; at < sample.rows.length; at++) {
      const mass = sample.mass[at];
      softmax.utilities.set(weights.subarray(sample.rows[at] * columns, (sample.rows[at] + 1) * columns));
      softmax.take(this.workspace.kernels.subtract(utilitiesAt, pricesAt, softmax.width));
      const dummy = softmax.dummyScale / softmax.total;
      surplus += mass * (softmax.top / temperature + Math.log(softmax.total));
      size += (mass * Math.abs(softmax.top)) / temperature;
      dummyMean += mass * dummy;
      dummySquare += mass * dummy * dummy;
      if (dummy > 0) softmax.addTo(this.besideDummies.byteOffset, (mass * dummy) / softmax.total);
      this.addRow(mass, likely);
    }
    this.finishLinks(dummySquare);

    const income = share.reduce((sum, part, column) => sum + (part * prices[column]) / temperature, 0);
    const excess = share.map((part, column) => demand[column] + dummyMean * softmax.dummyProfile[column] - part);
    return {
      prices,
      objective: surplus + income,
      noise: 1e-13 * (size + income) + negligible * columns,
      excess,
      residual: excess.reduce((most, gap, column) => Math.max(most, Math.abs(gap) / share[column]), 0),
    };
  }

  /** Adds the real terms of the current row to the demand and the links. */
  private addRow(mass: number, likely: number): void {
    const { demand, forLikely, forUnlikely, unsampled, linked } = this;
    const { kept, terms, count, total } = this.softmax;
    const scale = 1 / total;
    let linkedCount = 0;
    for (let at = 0; at < count; at++) {
      const column = kept[at];
      const chance = terms[at] * scale;
      demand[column] += mass * chance;
      // A link between two columns of one kind is added from both ends, so each adds half.
      if (chance >= likely) {
        forLikely[at] = chance / 2;
        forUnlikely[at] = 0;
        linked[linkedCount++] = at;
      } else {
        forLikely[at] = chance;
        forUnlikely[at] = chance / 2;
        unsampled[column] += mass * chance;
        if (unsampled[column] >= mass * likely) linked[linkedCount++] = at;
      }
    }
    for (let index = 0; index < linkedCount; index++) {
      const column = kept[linked[index]];
      const chance = terms[linked[index]] * scale;
      if (chance >= likely) {
        this.link(column, mass * chance, forLikely);
      } else {
        this.link(column, mass * likely, forUnlikely);
        unsampled[column] -= mass * likely;
      }
    }
  }

  private link(column: number, factor: number, chances: Float64Array): void {
    const { kept, count } = this.softmax;
    const target = this.links.byteOffset + 8 * column * this.market.columns;
    this.workspace.kernels.scatter(target, factor, kept.byteOffset, chances.byteOffset, count);
  }

  /** Joins the two ends of each link, and adds the dummies' part. */
  private finishLinks(dummySquare: number): void {
    const { links, besideDummies: beside } = this;
    const { columns } = this.market;
    const profile = this.softmax.dummyProfile;
    for (let j = 0; j < columns; j++) {
      for (let l = 0; l < j; l++) {
        const throughDummies = beside[j] * profile[l] + profile[j] * (beside[l] + dummySquare * profile[l]);
        links[j * columns + l] += links[l * columns + j] + throughDummies;
      }
    }
  }
}
