import { type Coupling, composeCouplings, couplingFrom, productCoupling } from "./coupling";
import { InputError } from "./input-error";
import type { FiniteMarginal } from "./marginal";
import { quantileCoupling } from "./quantile-coupling";

/** The paper's c̄: X follows `marginal` given that it is kept, and Y follows `marginal`. They differ as seldom as can be. */
function conditioningCoupling({ values, chances }: FiniteMarginal, kept: (value: number) => boolean): Coupling<number> {
  const inside = chances.map((chance, atom) => (kept(values[atom]) ? chance : 0));
  const outside = chances.map((chance, atom) => chance - inside[atom]);
  if (inside.every((chance) => chance === 0)) throw new InputError("No value is kept. Keep at least one of each item.");
  const missed = outside.reduce((sum, chance) => sum + chance, 0);
  return couplingFrom(
    (random) => values[random.weightedIndex(inside)],
    (value, random) => {
      if (!kept(value)) throw new InputError(`The coupling's first distribution never takes the value ${value}.`);
      return random.coin(missed) ? values[random.weightedIndex(outside)] : value;
    },
  );
}

/**
 * The coupling c_𝒢 of the paper's Appendix C.3, between a replica and a surrogate. A replica follows F_𝒢: `bidders`
 * (D) given that each value lies in a bucket that PREPROCESS `kept`. It is carried to D, and from there to
 * `surrogates` (D′) by quantiles, which is optimal for additive values. For another valuation, give the factors of
 * its optimal product coupling as `between`.
 */
export function replicaCoupling(
  bidders: readonly FiniteMarginal[],
  surrogates: readonly FiniteMarginal[],
  kept: (value: number, item: number) => boolean,
  between?: readonly Coupling<number>[],
): Coupling<ArrayLike<number>, Float64Array> {
  if (surrogates.length !== bidders.length || (between && between.length !== bidders.length)) {
    throw new InputError(`A replica coupling needs one marginal, and one factor, for each of ${bidders.length} items.`);
  }
  return productCoupling(
    bidders.map((marginal, item) =>
      composeCouplings(
        conditioningCoupling(marginal, (value) => kept(value, item)),
        between?.[item] ?? quantileCoupling(marginal, surrogates[item]),
      ),
    ),
  );
}
