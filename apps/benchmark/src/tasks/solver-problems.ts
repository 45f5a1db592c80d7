import { seededRandom } from "@exactbic/distributions";

/** The solvers' problem, for exactbic and its peers alike. */
export const SOLVERS = { columns: 256, temperature: 0.002, tolerance: 1e-6 };

/** [row, column]: t·x − ‖x‖²/2 − 0.1, for each row's t and each column's x uniform in the unit square. */
export function solverWeights(rows: number, seed: number): Float64Array {
  const { columns } = SOLVERS;
  const random = seededRandom(seed).stream("solver weights");
  const point = () => ({ x: random.uniform(), y: random.uniform() });
  const offers = Array.from({ length: columns }, point);
  const weights = new Float64Array(rows * columns);
  for (let row = 0; row < rows; row++) {
    const type = point();
    for (let column = 0; column < columns; column++) {
      const { x, y } = offers[column];
      weights[row * columns + column] = type.x * x + type.y * y - (x * x + y * y) / 2 - 0.1;
    }
  }
  return weights;
}

/** κ: just enough seats for every row. */
export function capacityFor(rows: number): number {
  return Math.ceil(rows / SOLVERS.columns);
}
