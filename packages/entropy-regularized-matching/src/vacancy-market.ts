import { type Assignment, assign } from "./assignment";
import { requireLength } from "./checks";
import { checkedRows, type MatchingProblem, magnitudeOf } from "./max-weight-matching";
import { merged, type TieGroup, tiedSeats } from "./ties";

export interface VacancyMarket {
  /** A newcomer's VCG price for each column: what the others lose when it has one seat less. The least is 0. */
  readonly prices: Float64Array;
  /**
   * The newcomer's column in a max-weight matching that fills every seat. It maximises her weight less the price.
   * It takes no random draw unless she is tied, and then one.
   */
  place(weights: ArrayLike<number>, random: { integer(count: number): number }): number;
}

/** The incumbents, with weights counted in whole units. */
interface Incumbents {
  readonly prices: Float64Array;
  readonly groups: readonly TieGroup[];
  /** The seats for each tie met so far. */
  readonly ties: Map<string, number[]>;
}

/** Weights are whole numbers of at most this many bits, so the few that a path adds up stay below 2⁵³. */
const BITS = 48;
/** Adding this and taking it away rounds to a whole number, faster than `Math.round`. */
const ROUNDER = 1.5 * 2 ** 52;
const MOST_TIES_KEPT = 256;

function unitFor(magnitude: number): number {
  return Math.max(2 ** (Math.ceil(Math.log2(magnitude)) - BITS), Number.MIN_VALUE);
}

function inUnits(weights: ArrayLike<number>, unit: number): Float64Array {
  const counts = new Float64Array(weights.length);
  for (let index = 0; index < counts.length; index++) counts[index] = weights[index] / unit + ROUNDER - ROUNDER;
  return counts;
}

function bestColumns(weights: Float64Array, prices: Float64Array): number[] {
  let best = -Infinity;
  for (let column = 0; column < prices.length; column++) best = Math.max(best, weights[column] - prices[column]);
  const columns = [];
  for (let column = 0; column < prices.length; column++) {
    if (weights[column] - prices[column] === best) columns.push(column);
  }
  return columns;
}

/**
 * Freeing a seat takes a chain of moves that ends in the vacant one, so its price is the length of the shortest.
 * Dijkstra's search applies, in the order of the excess over the assignment's own prices.
 */
function vacatingCosts({ full, prices }: Assignment): Float64Array {
  const costs = prices.map((_, column) => (full[column] ? Infinity : 0));
  for (const open = new Set(prices.keys()); open.size > 0; ) {
    const to = [...open].reduce((a, b) => (costs[b] - prices[b] < costs[a] - prices[a] ? b : a));
    open.delete(to);
    for (const from of open) costs[from] = Math.min(costs[from], (full[from]?.cheapest[to] ?? 0) + costs[to]);
  }
  return costs;
}

function incumbentsOf(weights: Float64Array, columns: number, capacity: number): Incumbents {
  const prices = vacatingCosts(assign(weights, new Array<number>(columns).fill(capacity)));
  function* rows(): Generator<TieGroup> {
    for (let start = 0; start < weights.length; start += columns) {
      yield { columns: bestColumns(weights.subarray(start, start + columns), prices), size: 1 };
    }
  }
  return { prices, groups: merged(rows()), ties: new Map() };
}

/**
 * A κ-to-1 matching that waits for its last row. `weights` has κ · columns − 1 rows, all of which must be placed.
 * If they and the newcomer are exchangeable, her column is exactly uniform, ties included.
 *
 * Why. The prices support the others' matching, and a chain of moves at no loss leads from each column to the
 * vacancy. So they stay optimal duals when she takes a best column, and the optimal matchings are those that give
 * every row a best column. `tiedSeats` chooses among them without regard to who came last.
 *
 * Rounding must not see who came last either. All weights are rounded to one unit, 2⁻⁴⁸ of the largest, after
 * which the arithmetic is exact. The largest includes hers: a newcomer who raises it past a power of two has the
 * matching solved again in the coarser unit.
 *
 * @example
 * const market = vacancyMarket({ weights: Float64Array.of(3, 1), columns: 2, capacity: 1 });
 * market.prices; // [2, 0]
 */
export function vacancyMarket(problem: MatchingProblem): VacancyMarket {
  const { columns, capacity } = problem;
  const rows = checkedRows(problem);
  if (rows !== capacity * columns - 1) {
    throw new RangeError(`weights must have capacity · columns − 1 = ${capacity * columns - 1} rows, but has ${rows}.`);
  }
  const weights = problem.weights.slice();
  const ownUnit = unitFor(magnitudeOf(weights));
  const byUnit = new Map<number, Incumbents>();
  const incumbentsIn = (unit: number): Incumbents => {
    const incumbents = byUnit.get(unit) ?? incumbentsOf(inUnits(weights, unit), columns, capacity);
    byUnit.set(unit, incumbents);
    return incumbents;
  };
  return {
    prices: incumbentsIn(ownUnit).prices.map((price) => price * ownUnit),
    place(hers, random) {
      requireLength("The newcomer's weights", hers, columns);
      const unit = Math.max(ownUnit, unitFor(magnitudeOf(hers)));
      const { prices, groups, ties } = incumbentsIn(unit);
      const best = bestColumns(inUnits(hers, unit), prices);
      if (best.length === 1) return best[0];
      const key = best.join();
      const seats = ties.get(key) ?? tiedSeats(groups, best, { columns, capacity });
      if (ties.size < MOST_TIES_KEPT) ties.set(key, seats);
      return seats[0] === seats[seats.length - 1] ? seats[0] : seats[random.integer(seats.length)];
    },
  };
}
