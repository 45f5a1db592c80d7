import { InputError } from "./input-error";
import type { FiniteMarginal } from "./marginal";
import { forEachQuantilePair } from "./quantile-coupling";

/** The law of a signed number. Values may repeat. */
interface Atoms {
  readonly values: Float64Array;
  readonly masses: Float64Array;
}

/** A coarsened law has this many cells on each side of 0. */
const CELLS = 256;

/** The law of X − Y when equal quantiles are coupled. */
function differences(first: FiniteMarginal, second: FiniteMarginal): Atoms {
  const values = new Float64Array(first.values.length + second.values.length);
  const masses = new Float64Array(values.length);
  let count = 0;
  forEachQuantilePair(first, second, (from, to, mass) => {
    values[count] = first.values[from] - second.values[to];
    masses[count++] = mass;
  });
  return { values: values.subarray(0, count), masses: masses.subarray(0, count) };
}

function meanSize({ values, masses }: Atoms): number {
  let sum = 0;
  for (let atom = 0; atom < values.length; atom++) sum += masses[atom] * Math.abs(values[atom]);
  return sum;
}

function independentSum(first: Atoms, second: Atoms): Atoms {
  const values = new Float64Array(first.values.length * second.values.length);
  const masses = new Float64Array(values.length);
  for (let left = 0, atom = 0; left < first.values.length; left++) {
    for (let right = 0; right < second.values.length; right++, atom++) {
      values[atom] = first.values[left] + second.values[right];
      masses[atom] = first.masses[left] * second.masses[right];
    }
  }
  return { values, masses };
}

/**
 * Two laws with few atoms, between which this one lies in the convex order (Jensen): `lower` gathers each cell's mass
 * at its mean, and `upper` spreads it to the cell's ends. Cells narrow towards 0, so a far outlier does not blur the rest.
 */
function coarsened(atoms: Atoms): { lower: Atoms; upper: Atoms } {
  const { values, masses } = atoms;
  if (values.length <= 2 * CELLS + 1) return { lower: atoms, upper: atoms };
  const reach = values.reduce((most, value) => Math.max(most, Math.abs(value)), 0) || 1;
  const ends = Float64Array.from({ length: 2 * CELLS + 1 }, (_, end) => {
    const place = end / CELLS - 1;
    return reach * place * Math.abs(place);
  });
  const cellMasses = new Float64Array(2 * CELLS);
  const moments = new Float64Array(2 * CELLS);
  for (let atom = 0; atom < values.length; atom++) {
    const steps = Math.min(CELLS - 1, Math.floor(CELLS * Math.sqrt(Math.abs(values[atom]) / reach)));
    const cell = values[atom] < 0 ? CELLS - 1 - steps : CELLS + steps;
    cellMasses[cell] += masses[atom];
    moments[cell] += masses[atom] * values[atom];
  }
  const means = moments.map((moment, cell) => (cellMasses[cell] > 0 ? moment / cellMasses[cell] : 0));
  const endMasses = new Float64Array(ends.length);
  cellMasses.forEach((mass, cell) => {
    const above = (mass * (means[cell] - ends[cell])) / (ends[cell + 1] - ends[cell]);
    endMasses[cell] += mass - above;
    endMasses[cell + 1] += above;
  });
  return { lower: { values: means, masses: cellMasses }, upper: { values: ends, masses: endMasses } };
}

/**
 * The product-restricted Wasserstein distance d_prod^W between two product distributions, for additive values, in the
 * values' units. Time is linear in the number of atoms.
 *
 * With dₗ = Xₗ − Yₗ, the metric dist is (Σ|dₗ| + |Σ dₗ|)/2. That is convex in each dₗ, so coupling each item's quantiles
 * is optimal. What remains is E|Σ dₗ|, a convolution. `lower` equals `upper` for one item, where one distribution lies
 * above the other on every item, and where no partial sum has over 513 atoms. Otherwise they only bound the distance,
 * typically to four digits.
 *
 * Under another valuation with Lipschitz constant L they are not the distance, which is then at most 2L · `upper`.
 */
export function additiveProductDistance(
  first: readonly FiniteMarginal[],
  second: readonly FiniteMarginal[],
): { lower: number; upper: number } {
  if (first.length !== second.length) {
    throw new InputError(`One distribution has ${first.length} items and the other ${second.length}. Give as many.`);
  }
  const zero: Atoms = { values: Float64Array.of(0), masses: Float64Array.of(1) };
  let [sizes, lowerSum, upperSum] = [0, zero, zero];
  first.forEach((marginal, item) => {
    const difference = differences(marginal, second[item]);
    const { lower, upper } = coarsened(difference);
    sizes += meanSize(difference);
    lowerSum = independentSum(coarsened(lowerSum).lower, lower);
    upperSum = independentSum(coarsened(upperSum).upper, upper);
  });
  const [lower, upper] = [(sizes + meanSize(lowerSum)) / 2, (sizes + meanSize(upperSum)) / 2];
  return { lower, upper: upper - lower > 1e-12 * upper ? upper : lower };
}
