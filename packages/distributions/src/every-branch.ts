import { InputError } from "./input-error";
import { type Random, shuffleWith, totalWeight } from "./random";

/** One random choice on the current path: the outcomes that have positive chance, and the one being followed. */
interface Fork {
  readonly outcomes: number[];
  readonly chances: number[];
  taken: number;
}

export interface EveryBranchOptions {
  /** The walk is refused beyond this many branches. Default 5,000,000. */
  readonly maxBranches?: number;
}

/** Replays the choices on `path`, and takes the first outcome of each choice beyond it. */
class PathRandom implements Random {
  chance = 1;
  depth = 0;

  constructor(private readonly path: Fork[]) {}

  private fork(count: number, chanceOf: (outcome: number) => number): number {
    if (this.depth === this.path.length) {
      const outcomes: number[] = [];
      for (let outcome = 0; outcome < count; outcome++) if (chanceOf(outcome) > 0) outcomes.push(outcome);
      this.path.push({ outcomes, chances: outcomes.map(chanceOf), taken: 0 });
    }
    const { outcomes, chances, taken } = this.path[this.depth++];
    this.chance *= chances[taken];
    return outcomes[taken];
  }

  uniform(): number {
    throw new InputError("A continuous draw has no branches to walk. Use coin, integer or weightedIndex.");
  }

  poisson(): number {
    throw new InputError("A Poisson draw has endless branches. Check this code statistically.");
  }

  coin(chance: number): boolean {
    if (!(chance > 0 && chance < 1)) return chance >= 1;
    return this.fork(2, (heads) => (heads ? chance : 1 - chance)) === 1;
  }

  integer(count: number): number {
    return this.fork(count, () => 1 / count);
  }

  weightedIndex(weights: ArrayLike<number>): number {
    const total = totalWeight(weights);
    return this.fork(weights.length, (index) => weights[index] / total);
  }

  shuffle<T>(items: { length: number; [index: number]: T }): void {
    shuffleWith(this, items);
  }

  binomial(trials: number, chance: number): number {
    return this.fork(trials + 1, (heads) => {
      let ways = 1;
      for (let i = 0; i < heads; i++) ways *= (trials - i) / (i + 1);
      return ways * chance ** heads * (1 - chance) ** (trials - heads);
    });
  }

  stream(): Random {
    return this;
  }
}

/**
 * Runs `experiment` once for every way that its random choices can fall, and hands each result to `visit` with
 * its probability. Returns the number of branches.
 *
 * The experiment must depend on nothing but the `Random` that it is given: whatever it caches between runs
 * must be free of randomness.
 *
 * @example
 * let mean = 0;
 * await everyBranch((random) => random.integer(6) + 1, (face, chance) => { mean += face * chance; }); // 3.5
 */
export async function everyBranch<T>(
  experiment: (random: Random) => T | Promise<T>,
  visit: (result: T, chance: number) => void,
  { maxBranches = 5e6 }: EveryBranchOptions = {},
): Promise<number> {
  const path: Fork[] = [];
  for (let branches = 1; branches <= maxBranches; branches++) {
    const random = new PathRandom(path);
    const result = await experiment(random);
    if (random.depth !== path.length) {
      throw new InputError(
        "The experiment did not repeat its random choices. Remove state that it keeps between runs.",
      );
    }
    visit(result, random.chance);
    while (path.length > 0 && ++path[path.length - 1].taken === path[path.length - 1].outcomes.length) path.pop();
    if (path.length === 0) return branches;
  }
  throw new InputError(`The experiment has over ${maxBranches} branches. Shrink the case, or raise maxBranches.`);
}

/** The distinct results of an experiment, each with its probability. */
export interface ExactLaw<T> {
  readonly results: readonly T[];
  readonly chances: readonly number[];
}

/**
 * The exact law of an experiment whose results are plain data; results with the same JSON are merged. Drawing from
 * it with `weightedIndex` stands in for one stage of a longer experiment, with far fewer branches.
 */
export async function exactLaw<T>(
  experiment: (random: Random) => T | Promise<T>,
  options?: EveryBranchOptions,
): Promise<ExactLaw<T>> {
  const law = new Map<string, { result: T; chance: number }>();
  const record = (result: T, chance: number): void => {
    const key = JSON.stringify(result);
    law.set(key, { result, chance: (law.get(key)?.chance ?? 0) + chance });
  };
  await everyBranch(experiment, record, options);
  const entries = [...law.values()];
  return { results: entries.map(({ result }) => result), chances: entries.map(({ chance }) => chance) };
}
