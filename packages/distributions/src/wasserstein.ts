import { type Coupling, couplingFrom } from "./coupling";
import type { FiniteDistribution } from "./distribution";
import { InputError } from "./input-error";
import { rowAt, rowCount } from "./rows";
import { solveTransport } from "./transport";

type Type = ArrayLike<number>;

const MOST_PAIRS = 1_000_000;
const MOST_ITEMS_IN_BUNDLES = 16;

/**
 * The paper's metric dist: the most that two types' values for one bundle differ. By default values are additive;
 * any other `valuation` is tried on all bundles.
 */
export function typeDistance(
  first: Type,
  second: Type,
  valuation?: { value(type: Type, bundle: Type): number },
): number {
  const items = first.length;
  if (second.length !== items) throw new InputError(`One type has ${items} values and the other ${second.length}.`);
  if (!valuation) {
    let [above, below] = [0, 0];
    for (let item = 0; item < items; item++) {
      above += Math.max(0, first[item] - second[item]);
      below += Math.max(0, second[item] - first[item]);
    }
    return Math.max(above, below);
  }
  if (items > MOST_ITEMS_IN_BUNDLES) {
    throw new InputError(`All bundles can be tried up to ${MOST_ITEMS_IN_BUNDLES} items, and there are ${items}.`);
  }
  const bundle = new Float64Array(items);
  let distance = 0;
  for (let bits = 1; bits < 2 ** items; bits++) {
    for (let item = 0; item < items; item++) bundle[item] = (bits >> item) & 1;
    distance = Math.max(distance, Math.abs(valuation.value(first, bundle) - valuation.value(second, bundle)));
  }
  return distance;
}

/** Y given X, where `flows` is their joint law. A type that is listed twice has the flows of both its rows. */
function flowCoupling(first: FiniteDistribution, second: FiniteDistribution, flows: Float64Array): Coupling<Type> {
  const sinks = rowCount(second.types);
  const laws = new Map<string, Float64Array>();
  for (let source = 0; source < rowCount(first.types); source++) {
    const key = rowAt(first.types, source).join();
    const law = flows.subarray(source * sinks, (source + 1) * sinks);
    if (law.some((mass) => mass > 0)) laws.set(key, laws.get(key)?.map((mass, sink) => mass + law[sink]) ?? law);
  }
  return couplingFrom<Type, Type>(
    (random) => first.sample(1, random).values,
    (type, random) => {
      const law = laws.get(Array.from(type).join());
      if (!law) throw new InputError(`The coupling's first distribution never takes the type [${Array.from(type)}].`);
      return rowAt(second.types, random.weightedIndex(law)).slice();
    },
  );
}

/**
 * The Wasserstein distance d^W, the least E[cost(X, Y)] over all couplings, and a coupling that attains it. Exact up
 * to floating point, for up to a million pairs of types. The default cost is `typeDistance` for additive values.
 *
 * @example
 * const { distance } = wasserstein(finiteDistribution(rowsFrom([[0], [1]])), finiteDistribution(rowsFrom([[1]]))); // 0.5
 */
export function wasserstein(
  first: FiniteDistribution,
  second: FiniteDistribution,
  cost: (first: Float64Array, second: Float64Array) => number = typeDistance,
): { distance: number; coupling: Coupling<Type> } {
  const [sources, sinks] = [rowCount(first.types), rowCount(second.types)];
  if (sources * sinks > MOST_PAIRS) {
    throw new InputError(
      `${sources} × ${sinks} types are more than the ${MOST_PAIRS} pairs that can be solved exactly. ` +
        "Round the values, or use additiveProductDistance.",
    );
  }
  const costs = Float64Array.from({ length: sources * sinks }, (_, pair) => {
    const found = cost(rowAt(first.types, Math.floor(pair / sinks)), rowAt(second.types, pair % sinks));
    if (found >= 0 && found < Infinity) return found;
    throw new InputError(`A cost must be a finite number, zero or more, but one is ${found}.`);
  });
  const flows = solveTransport(first.chances, second.chances, costs);
  return {
    distance: flows.reduce((sum, mass, pair) => sum + mass * costs[pair], 0),
    coupling: flowCoupling(first, second, flows),
  };
}
