import { type Rule, type Utility, utilityOf } from "./interim";
import { intoRange, type TypeSpace } from "./type-space";

/** A type, a report, and what the report gains on the draws at hand. */
export interface Attempt {
  readonly values: Float64Array;
  readonly report: Float64Array;
  readonly gain: number;
}

/** One bidder's search for a lie. */
export interface SearchProblem {
  readonly rule: Rule;
  readonly space: TypeSpace;
  /** Whether reports are kept within the range of her values. Otherwise they must leave it on some item. */
  readonly confined: boolean;
}

/** The bid on `item` that is nearest to `bid` among those that the search may try. */
export function allowedBid({ space, confined }: SearchProblem, item: number, bid: number): number {
  return confined ? intoRange(space, item, bid) : Math.max(0, bid);
}

export function isAllowed({ space, confined }: SearchProblem, report: Float64Array): boolean {
  return confined === report.every((bid, item) => bid === intoRange(space, item, bid));
}

/**
 * The truth, as a start. Where reports must leave the range, it raises the item on which `type` is nearest to the
 * top: the value to the top if the types allow that, and the bid a whole spread above it. A bid just above it
 * would only lead back to the lies within the range.
 */
export function nearTruth({ space, confined }: Omit<SearchProblem, "rule">, type: Float64Array): Attempt {
  if (confined) return { values: type, report: type, gain: 0 };
  const { edges, spreads, shift } = space;
  const gaps = type.map((value, item) => (edges[item][1] - value) / spreads[item]);
  const item = gaps.indexOf(Math.min(...gaps));
  return {
    values: type.with(item, shift(item, type[item], gaps[item])),
    report: type.with(item, edges[item][1] + spreads[item]),
    gain: 0,
  };
}

/** The best pair of one of `types` with one of `reports`. The earliest wins a tie. */
export function bestAttempt(
  utility: Utility,
  types: readonly Float64Array[],
  reports: readonly Float64Array[],
): Attempt {
  let best: Attempt = { values: types[0], report: reports[0], gain: -Infinity };
  for (const values of types) {
    const from = utility(values);
    const truthful = from(values);
    for (const report of reports) {
      const gain = from(report) - truthful;
      if (gain > best.gain) best = { values, report, gain };
    }
  }
  return best;
}

export function byGain<A extends Attempt>(attempts: readonly A[]): A[] {
  return attempts.toSorted((a, b) => b.gain - a.gain);
}

/** The reports that one step evaluates, at most. */
export function reportsPerStep(items: number): number {
  return 5 * (items + 1) + 5;
}

/** One item, or all of them at once. */
type Direction = number | "all";

function moved(point: Float64Array, along: Direction, to: (item: number) => number): Float64Array {
  return point.map((value, item) => (along === "all" || along === item ? to(item) : value));
}

/** `point`, and those of its two neighbours that differ from it. */
function around(point: Float64Array, along: Direction, size: number, shift: TypeSpace["shift"]): Float64Array[] {
  const neighbours = [-size, size].map((step) => moved(point, along, (item) => shift(item, point[item], step)));
  return [point, ...neighbours.filter((other) => other.some((value, item) => value !== point[item]))];
}

/**
 * Bids that may be far from the current one. Each step tries one of them on every item. They are shares of the way
 * through an item's range, or where reports must leave it, multiples of its greatest value.
 */
const FAR_BIDS = { confined: [1, 0, 0.5, 0.75, 0.25, 0.9, 0.6, 0.4], free: [2, 0, 4, 1.3, 1, 12, 3, 50] };

function farBid({ space, confined }: SearchProblem, item: number, taken: number): number {
  const [low, high] = space.edges[item];
  const factors = confined ? FAR_BIDS.confined : FAR_BIDS.free;
  const factor = factors[taken % factors.length];
  return confined ? intoRange(space, item, low + factor * (high - low)) : factor * high;
}

/** Probes each direction with the type, the report and both, and then takes every item's best move at once. */
async function step(problem: SearchProblem, from: Attempt, size: number, taken: number): Promise<Attempt> {
  const { rule, space } = problem;
  const items = from.values.length;
  const shiftBid: TypeSpace["shift"] = (item, bid, by) => allowedBid(problem, item, bid + by * space.spreads[item]);
  const directions = [...from.values.keys(), ...(items > 1 ? (["all"] as const) : [])];
  const probes = directions.map((along) => ({
    types: around(from.values, along, size, space.shift),
    reports: [
      ...around(from.report, along, size, shiftBid),
      moved(from.report, along, (item) => farBid(problem, item, taken)),
    ].filter((report) => isAllowed(problem, report)),
  }));
  const tried = probes.flatMap(({ types, reports }) => [...types, ...reports]);
  const utility = await utilityOf(rule, tried);
  const moves = probes.map(({ types, reports }) => bestAttempt(utility, types, reports));
  if (items === 1) return moves[0];

  const values = from.values.map((_, item) => moves[item].values[item]);
  const report = from.report.map((_, item) => moves[item].report[item]);
  const halfway = report.map((bid, item) => (bid + from.report[item]) / 2);
  const reports = [report, halfway].filter((tried) => isAllowed(problem, tried));
  const combined = bestAttempt(await utilityOf(rule, [values, ...reports]), [values], reports);
  return byGain([...moves, combined])[0];
}

/**
 * Maximises u(values, report) − u(values, values) by compass search, which needs no derivative and so copes with
 * the jumps of an auction. The type stays in the support.
 * `size` is the first step, in spreads.
 */
export async function ascend(problem: SearchProblem, start: Attempt, steps: number, size: number): Promise<Attempt> {
  let at = start;
  for (let taken = 0, length = size; taken < steps; taken++) {
    const next = await step(problem, at, length, taken);
    length *= next.values === at.values && next.report === at.report ? 0.5 : 0.85;
    at = next;
  }
  return at;
}
