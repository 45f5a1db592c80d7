import { InputError } from "./input-error";
import type { Random } from "./random";

/** A joint distribution of two draws, X and Y. */
export interface Coupling<X, Y = X> {
  sample(random: Random): [X, Y];
  /** The paper's γ(x): a draw of Y given that X is `first`. Refuses a `first` that X never equals. */
  given(first: X, random: Random): Y;
}

/** The coupling that draws X from `first`, and then Y from `given`. */
export function couplingFrom<X, Y>(first: (random: Random) => X, given: Coupling<X, Y>["given"]): Coupling<X, Y> {
  return {
    given,
    sample(random) {
      const drawn = first(random);
      return [drawn, given(drawn, random)];
    },
  };
}

/** The paper's `second` ∘ `first`: X goes to Y by `first`, and Y to Z by `second`. The two must agree on Y's law. */
export function composeCouplings<X, Y, Z>(first: Coupling<X, Y>, second: Coupling<Y, Z>): Coupling<X, Z> {
  return {
    given: (start, random) => second.given(first.given(start, random), random),
    sample(random) {
      const [start, middle] = first.sample(random);
      return [start, second.given(middle, random)];
    },
  };
}

/** The product coupling of two product distributions: each item is coupled independently, by its own factor. */
export function productCoupling(factors: readonly Coupling<number>[]): Coupling<ArrayLike<number>, Float64Array> {
  return {
    sample(random) {
      const pairs = factors.map((factor) => factor.sample(random));
      return [Float64Array.from(pairs, ([first]) => first), Float64Array.from(pairs, ([, second]) => second)];
    },
    given(type, random) {
      if (type.length !== factors.length) {
        throw new InputError(`The coupling has ${factors.length} items, and was given ${type.length} values.`);
      }
      return Float64Array.from(factors, (factor, item) => factor.given(type[item], random));
    },
  };
}
