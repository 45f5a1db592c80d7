import { InputError } from "@exactbic/distributions";
import { requireWholeNumber } from "@exactbic/distributions/internal";

/** What a bundle of items is worth to a bidder of a given type. The empty bundle is worth 0. */
export interface Valuation {
  /** As `namedValuation` takes it, such as `k-demand:2`. */
  readonly name: string;
  readonly additive: boolean;
  /** The paper's L: changing one entry of the type by d changes a value by L·d at most. */
  readonly lipschitz: number;
  /** `type` has a number for each item; `bundle` has 1 for an item received and 0 for the rest. */
  value(type: ArrayLike<number>, bundle: ArrayLike<number>): number;
}

/** The sum of her values for the items. Given chances in place of a bundle, `value` is the expected value. */
export const additive: Valuation = {
  name: "additive",
  additive: true,
  lipschitz: 1,
  value(type, bundle) {
    let sum = 0;
    for (let item = 0; item < type.length; item++) sum += type[item] * bundle[item];
    return sum;
  },
};

/** Her value for the best item in the bundle. */
export const unitDemand: Valuation = {
  name: "unit-demand",
  additive: false,
  lipschitz: 1,
  value(type, bundle) {
    let best = 0;
    for (let item = 0; item < type.length; item++) best = Math.max(best, type[item] * bundle[item]);
    return best;
  },
};

/** Keyed by the function, so that a copy of a valuation keeps its demand, and one with another `value` does not. */
const demands = new WeakMap<Valuation["value"], number>([[unitDemand.value, 1]]);

/** The sum of her values for the best `k` items in the bundle. */
export function kDemand(k: number): Valuation {
  requireWholeNumber("The k of k-demand", k);
  const valuation: Valuation = {
    name: `k-demand:${k}`,
    additive: false,
    lipschitz: 1,
    value(type, bundle) {
      const received = Array.from(type, (value, item) => value * bundle[item]).sort((a, b) => b - a);
      return received.slice(0, k).reduce((sum, value) => sum + value, 0);
    },
  };
  demands.set(valuation.value, k);
  return valuation;
}

/** The k of a k-demand valuation, 1 for unit demand, and undefined for any other. She is additive on up to k items. */
export function demandOf(valuation: Valuation): number | undefined {
  return demands.get(valuation.value);
}

/** The sum of her values for the items, up to `budget`. */
export function budgetAdditive(budget: number): Valuation {
  if (!(budget > 0 && budget < Infinity)) throw new InputError(`The budget must be positive, but is ${budget}.`);
  return {
    name: `budget-additive:${budget}`,
    additive: false,
    lipschitz: 1,
    value: (type, bundle) => Math.min(budget, additive.value(type, bundle)),
  };
}

/** A user's own function, with each answer checked. It need not be monotone. */
export function customValuation(value: Valuation["value"], lipschitz = 1): Valuation {
  if (!(lipschitz > 0 && lipschitz < Infinity)) {
    throw new InputError(`The Lipschitz constant must be positive, but is ${lipschitz}.`);
  }
  return {
    name: "custom",
    additive: false,
    lipschitz,
    value(type, bundle) {
      const worth = value(type, bundle);
      const empty = Array.from(bundle).every((received) => received === 0);
      if (typeof worth === "number" && (empty ? worth === 0 : worth >= 0 && worth < Infinity)) return worth;
      throw new InputError(
        `The valuation gave ${worth} for the bundle [${Array.from(bundle)}]. ` +
          "Return a finite number, zero or more, and 0 for the empty bundle.",
      );
    },
  };
}

/** The valuation that `name` spells: `additive`, `unit-demand`, `k-demand:K` or `budget-additive:BUDGET`. */
export function namedValuation(name: string): Valuation {
  if (name === additive.name) return additive;
  if (name === unitDemand.name) return unitDemand;
  const [, kind, argument] = /^(k-demand|budget-additive):(.+)$/.exec(name) ?? [];
  if (kind) return (kind === "k-demand" ? kDemand : budgetAdditive)(Number(argument));
  throw new InputError(`Unknown valuation "${name}". Use additive, unit-demand, k-demand:K or budget-additive:BUDGET.`);
}
