import type { CheckedProblem, RowSample } from "./dual-problem";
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
  /** Reading `byteOffset` is slow enough to show in a loop over rows. */
  private readonly addresses;
  /** Sums over the rows, weighted by mass: of the surplus, of its size, and of the dummies' scale and its square. */
  private readonly sums = { surplus: 0, size: 0, dummy: 0, dummySquare: 0 };

  constructor(
    private readonly workspace: Workspace,
    private readonly problem: CheckedProblem,
  ) {
    const { columns, dummies } = problem;
    this.softmax = new SparseSoftmax(workspace, columns, dummies);
    this.links = workspace.floats(columns ** 2);
    this.prices = workspace.floats(this.softmax.width);
    this.demand = workspace.floats(columns);
    this.besideDummies = workspace.floats(columns);
    this.forLikely = workspace.floats(columns);
    this.forUnlikely = workspace.floats(columns);
    this.unsampled = new Float64Array(columns);
    this.linked = new Int32Array(columns);
    this.addresses = {
      links: this.links.byteOffset,
      prices: this.prices.byteOffset,
      demand: this.demand.byteOffset,
      besideDummies: this.besideDummies.byteOffset,
      forLikely: this.forLikely.byteOffset,
      forUnlikely: this.forUnlikely.byteOffset,
    };
  }

  /** Evaluates a point, and `withLinks` also updates `links`, which takes about as long again. */
  at(prices: Float64Array, { sample, temperature, tolerance }: Stage, withLinks = true): DualPoint {
    const { softmax, demand, sums } = this;
    const { columns, share } = this.problem;
    const negligible = RESIDUAL_ERROR * Math.min(tolerance, 1) * share.reduce((a, b) => Math.min(a, b));
    const samplesPerColumn = tolerance < 1e-3 ? 256 : 48;
    const likely = Math.min(1 / 4, sample.rows.length / columns / samplesPerColumn);
    softmax.setPrices(prices, temperature, negligible);
    this.prices.set(prices);
    demand.fill(0);
    Object.assign(sums, { surplus: 0, size: 1, dummy: 0, dummySquare: 0 });
    if (withLinks) for (const table of [this.links, this.besideDummies, this.unsampled]) table.fill(0);
    for (let at = 0; at < sample.rows.length; at++) {
      this.addRow(sample.rows[at], sample.mass[at], temperature);
      if (withLinks) this.addLinks(sample.mass[at], likely);
    }
    if (withLinks) this.finishLinks(sums.dummySquare);

    const income = share.reduce((sum, part, column) => sum + (part * prices[column]) / temperature, 0);
    const excess = share.map((part, column) => demand[column] + sums.dummy * softmax.dummyProfile[column] - part);
    return {
      prices,
      objective: sums.surplus + income,
      noise: 1e-13 * (sums.size + income) + negligible * columns,
      excess,
      residual: excess.reduce((most, gap, column) => Math.max(most, Math.abs(gap) / share[column]), 0),
    };
  }

  /** Takes a row's softmax, and adds it to the demand and the sums. */
  private addRow(row: number, mass: number, temperature: number): void {
    const { softmax, sums, addresses } = this;
    const { weights, columns } = this.problem;
    softmax.utilities.set(weights.subarray(row * columns, (row + 1) * columns));
    softmax.take(this.workspace.kernels.subtract(softmax.utilitiesAt, addresses.prices, softmax.width));
    softmax.addTo(addresses.demand, mass / softmax.total);
    const dummy = softmax.dummyScale / softmax.total;
    sums.surplus += mass * (softmax.top / temperature + Math.log(softmax.total));
    sums.size += (mass * Math.abs(softmax.top)) / temperature;
    sums.dummy += mass * dummy;
    sums.dummySquare += mass * dummy * dummy;
  }

  /** Adds the current row to the links. A column is likely if the row's chance of it reaches `likely`. */
  private addLinks(mass: number, likely: number): void {
    const { forLikely, forUnlikely, unsampled, linked, addresses } = this;
    const { kept, terms, count, total, dummyScale } = this.softmax;
    if (dummyScale > 0) this.softmax.addTo(addresses.besideDummies, (mass * dummyScale) / total / total);
    const scale = 1 / total;
    let linkedCount = 0;
    for (let at = 0; at < count; at++) {
      const column = kept[at];
      const chance = terms[at] * scale;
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
        this.link(column, mass * chance, addresses.forLikely);
      } else {
        this.link(column, mass * likely, addresses.forUnlikely);
        unsampled[column] -= mass * likely;
      }
    }
  }

  private link(column: number, factor: number, chancesAt: number): void {
    this.softmax.addTo(this.addresses.links + 8 * column * this.problem.columns, factor, chancesAt);
  }

  /** Joins the two ends of each link, and adds the dummies' part. */
  private finishLinks(dummySquare: number): void {
    const { links, besideDummies: beside } = this;
    const { columns } = this.problem;
    const profile = this.softmax.dummyProfile;
    for (let j = 0; j < columns; j++) {
      for (let l = 0; l < j; l++) {
        const throughDummies = beside[j] * profile[l] + profile[j] * (beside[l] + dummySquare * profile[l]);
        links[j * columns + l] += links[l * columns + j] + throughDummies;
      }
    }
  }
}
