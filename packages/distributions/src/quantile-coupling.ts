import { type Coupling, couplingFrom } from "./coupling";
import { InputError } from "./input-error";
import type { FiniteMarginal } from "./marginal";

/** Calls `visit` with each pair of atoms that share some quantiles, in ascending order, and the mass that they share. */
export function forEachQuantilePair(
  first: FiniteMarginal,
  second: FiniteMarginal,
  visit: (from: number, to: number, mass: number) => void,
): void {
  // Each last atom ends at exactly 1, so that rounding leaves no atom without a partner.
  const endOf = ({ chances }: FiniteMarginal, atom: number, start: number): number =>
    atom === chances.length - 1 ? 1 : Math.min(1, start + chances[atom]);
  let [from, to, reached] = [0, 0, 0];
  let [fromEnd, toEnd] = [endOf(first, 0, 0), endOf(second, 0, 0)];
  while (reached < 1) {
    const end = Math.min(fromEnd, toEnd);
    if (end > reached) visit(from, to, end - reached);
    reached = end;
    if (fromEnd === end) fromEnd = endOf(first, ++from, end);
    if (toEnd === end) toEnd = endOf(second, ++to, end);
  }
}

/**
 * Couples equal quantiles. Of all couplings of two marginals, it makes E[φ(X − Y)] least for every convex φ at once,
 * so it is optimal for |X − Y|, and the product of these is an optimal product coupling for additive values.
 */
export function quantileCoupling(first: FiniteMarginal, second: FiniteMarginal): Coupling<number> {
  const partners = new Map<number, { values: number[]; masses: number[] }>();
  forEachQuantilePair(first, second, (from, to, mass) => {
    const found = partners.get(first.values[from]) ?? { values: [], masses: [] };
    found.values.push(second.values[to]);
    found.masses.push(mass);
    partners.set(first.values[from], found);
  });
  return couplingFrom(
    (random) => first.sample(random),
    (value, random) => {
      const found = partners.get(value);
      if (!found) throw new InputError(`The coupling's first distribution never takes the value ${value}.`);
      return found.values[random.weightedIndex(found.masses)];
    },
  );
}
