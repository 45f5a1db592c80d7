import type { Kernels } from "./kernels";
import type { Workspace } from "./workspace";

/** Solves (L + diag(ground)) · step = excess for a graph's Laplacian L, by Cholesky's method, in size³/6 steps. */
export class NewtonSystem {
  /** The arrays that it takes from a workspace. */
  static lengths(size: number): number[] {
    return [(size * (size + 1)) / 2, size];
  }

  private readonly kernels: Kernels;
  /** Lower triangles, packed row after row. The diagonal of `laplacian` holds the degrees. */
  private readonly laplacian: Float64Array;
  private readonly factor: Float64Array;
  private readonly step: Float64Array;

  constructor(
    workspace: Workspace,
    private readonly size: number,
  ) {
    this.kernels = workspace.kernels;
    [this.factor, this.step] = NewtonSystem.lengths(size).map((length) => workspace.floats(length));
    this.laplacian = new Float64Array(this.factor.length);
  }

  /** `links` is [node, node], and is read below the diagonal. */
  setLinks(links: Float64Array): void {
    const { laplacian, size } = this;
    for (let j = 0; j < size; j++) {
      let degree = 0;
      for (let l = 0; l < j; l++) {
        const link = links[j * size + l];
        laplacian[startOf(j) + l] = -link;
        laplacian[startOf(l) + l] += link;
        degree += link;
      }
      laplacian[startOf(j) + j] = degree;
    }
  }

  /** `ground` must be positive. */
  solve(ground: Float64Array, excess: Float64Array): Float64Array {
    const { factor, kernels, laplacian, size, step } = this;
    const factorAt = factor.byteOffset;
    factor.set(laplacian);
    for (let j = 0; j < size; j++) {
      const diagonal = startOf(j) + j;
      const squares = kernels.substitute(factorAt + 8 * startOf(j), factorAt, j);
      // Eliminating nodes of a Laplacian leaves a Laplacian, so only rounding can make this negative.
      factor[diagonal] = Math.sqrt(Math.max(factor[diagonal] - squares, 0) + ground[j]);
    }
    step.set(excess);
    kernels.substitute(step.byteOffset, factorAt, size);
    for (let j = size - 1; j >= 0; j--) {
      const row = startOf(j);
      step[j] /= factor[row + j];
      for (let l = 0; l < j; l++) step[l] -= factor[row + l] * step[j];
    }
    return step.slice();
  }
}

function startOf(row: number): number {
  return (row * (row + 1)) / 2;
}
