/** A number for each named parameter. */
export type Point = Readonly<Record<string, number>>;

export interface SearchSpace {
  /** The best of these is improved. */
  readonly starts: readonly Point[];
  /** Each is tried forwards and backwards. */
  readonly directions: readonly Point[];
  /** The parameters that stop at 0. */
  readonly nonNegative: readonly string[];
}

export interface SearchProblem<Result> extends SearchSpace {
  /** The result at a point, with the value to maximise, which is never negative. */
  readonly evaluate: (point: Point) => Promise<Result>;
  /** The multiples of the directions, in the order in which they are used. */
  readonly stepSizes: readonly number[];
  /** The share of the value that a later start or a step must gain. */
  readonly tolerance: number;
}

const MOST_ROUNDS = 8;

/** Pattern search: it takes any step that gains, and shortens the steps when none does. No point is evaluated twice. */
export async function patternSearch<Result extends { readonly value: number }>(
  problem: SearchProblem<Result>,
): Promise<Result> {
  const { evaluate, starts, directions, stepSizes, nonNegative, tolerance } = problem;
  const keyOf = (point: Point): string =>
    Object.values(point)
      .map((value) => Math.round(1e6 * value))
      .join();
  const seen = new Set([keyOf(starts[0])]);
  let best = { point: starts[0], result: await evaluate(starts[0]) };

  async function improves(point: Point): Promise<boolean> {
    if (seen.has(keyOf(point))) return false;
    seen.add(keyOf(point));
    const result = await evaluate(point);
    if (!(result.value > best.result.value * (1 + tolerance))) return false;
    best = { point, result };
    return true;
  }

  function step(direction: Point, size: number): Point {
    const moved = Object.entries(best.point).map(([name, value]) => {
      const next = value + size * (direction[name] ?? 0);
      return [name, nonNegative.includes(name) ? Math.max(0, next) : next];
    });
    return Object.fromEntries(moved);
  }

  for (const start of starts) await improves(start);
  for (const size of stepSizes) {
    for (let round = 0, moved = true; moved && round < MOST_ROUNDS; round++) {
      moved = false;
      for (const direction of directions) {
        if ((await improves(step(direction, size))) || (await improves(step(direction, -size)))) moved = true;
      }
    }
  }
  return best.result;
}
