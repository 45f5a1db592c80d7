import { randomBinomial, randomPoisson } from "d3-random";
import seedrandom from "seedrandom";

/**
 * The one source of randomness. Make every discrete choice with a discrete method, never by comparing
 * `uniform()` with a threshold, so that `everyBranch` can walk it.
 */
export interface Random {
  /** Uniform on (0, 1), with 53 random bits. */
  uniform(): number;
  /** True with probability `chance`. */
  coin(chance: number): boolean;
  /** Uniform on 0, 1, …, `count` − 1. */
  integer(count: number): number;
  /** An index with probability proportional to its weight. Weights are non-negative, and not all zero. */
  weightedIndex(weights: ArrayLike<number>): number;
  /** Puts `items` in a uniformly random order, in place. */
  shuffle<T>(items: { length: number; [index: number]: T }): void;
  /** The number of heads in `trials` coins. */
  binomial(trials: number, chance: number): number;
  poisson(mean: number): number;
  /**
   * The stream of this name: independent of this one and of its other streams, and unaffected by what they draw.
   * Asking again for a name returns the same stream, further along, so that no draw is ever repeated.
   */
  stream(name: string): Random;
}

/** Fisher and Yates's shuffle. */
export function shuffleWith<T>(random: Random, items: { length: number; [index: number]: T }): void {
  for (let last = items.length - 1; last > 0; last--) {
    const other = random.integer(last + 1);
    const moved = items[last];
    items[last] = items[other];
    items[other] = moved;
  }
}

export function totalWeight(weights: ArrayLike<number>): number {
  let total = 0;
  for (let index = 0; index < weights.length; index++) total += weights[index];
  if (!(total > 0 && total < Infinity)) {
    throw new RangeError(`Weights must have a positive, finite sum, but theirs is ${total}.`);
  }
  return total;
}

class UniformRandom implements Random {
  private readonly streams = new Map<string, Random>();
  private binomials?: ReturnType<typeof randomBinomial.source>;
  private poissons?: ReturnType<typeof randomPoisson.source>;

  constructor(
    readonly uniform: () => number,
    private readonly newStream: (name: string) => Random,
  ) {}

  coin(chance: number): boolean {
    return this.uniform() < chance;
  }

  integer(count: number): number {
    return Math.floor(this.uniform() * count);
  }

  weightedIndex(weights: ArrayLike<number>): number {
    let rest = this.uniform() * totalWeight(weights);
    let chosen = 0;
    for (let index = 0; index < weights.length && rest >= 0; index++) {
      // Rounding can leave `rest` unspent; it then goes to the last index that has weight.
      if (weights[index] > 0) chosen = index;
      rest -= weights[index];
    }
    return chosen;
  }

  shuffle<T>(items: { length: number; [index: number]: T }): void {
    shuffleWith(this, items);
  }

  binomial(trials: number, chance: number): number {
    if (trials === 0) return 0;
    this.binomials ??= randomBinomial.source(this.uniform);
    return this.binomials(trials, chance)();
  }

  poisson(mean: number): number {
    this.poissons ??= randomPoisson.source(this.uniform);
    return this.poissons(mean)();
  }

  stream(name: string): Random {
    const stream = this.streams.get(name) ?? this.newStream(name);
    this.streams.set(name, stream);
    return stream;
  }
}

function seededAt(path: readonly string[]): Random {
  // Tyche-i mixes the whole seed into its state. seedrandom's default gives "1" and "11" one stream.
  const generator = seedrandom.tychei(JSON.stringify(path));
  return new UniformRandom(generator.double, (name) => seededAt([...path, name]));
}

/** Reproducible randomness: the same seed gives the same draws on every platform. Not secret. */
export function seededRandom(seed: string | number): Random {
  return seededAt([String(seed)]);
}

/** Randomness from the operating system, for auctions whose bidders must not predict it. */
export function secureRandom(): Random {
  const words = new Uint32Array(2048);
  let used = words.length;
  const uniform = (): number => {
    if (used === words.length) {
      crypto.getRandomValues(words);
      used = 0;
    }
    const draw = ((words[used++] >>> 11) * 2 ** 32 + words[used++]) / 2 ** 53;
    return draw > 0 ? draw : uniform();
  };
  const random: Random = new UniformRandom(uniform, () => random);
  return random;
}

/** A draw from the standard normal law, by Box and Muller's transform. */
export function standardNormal(random: Random): number {
  return Math.sqrt(-2 * Math.log(random.uniform())) * Math.cos(2 * Math.PI * random.uniform());
}

/** How many of `trials` independent draws land on each index, when each is `random.weightedIndex(weights)`. */
export function multinomial(trials: number, weights: ArrayLike<number>, random: Random): Float64Array {
  totalWeight(weights);
  const counts = new Float64Array(weights.length);
  // Summed from the left and spent from the right, the share of the first index that has weight is exactly 1.
  const upTo = new Float64Array(weights.length);
  for (let index = 0, sum = 0; index < weights.length; index++) {
    sum += weights[index];
    upTo[index] = sum;
  }
  for (let index = weights.length - 1, rest = trials; rest > 0; index--) {
    counts[index] = random.binomial(rest, weights[index] / upTo[index]);
    rest -= counts[index];
  }
  return counts;
}
