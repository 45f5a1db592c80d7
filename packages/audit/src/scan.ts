import type { Random } from "@exactbic/distributions";
import { type Attempt, allowedBid, bestAttempt, isAllowed, nearTruth, type SearchProblem } from "./ascent";
import { utilityOf } from "./interim";
import type { TypeSpace } from "./type-space";

/** A scanned type with its best report among all those of the scan. */
export interface Scanned extends Attempt {
  readonly truthfulUtility: number;
}

type Distortion = (type: Float64Array, space: TypeSpace, random: Random) => Float64Array;

const scaled = (type: Float64Array, factor: number): Float64Array => type.map((value) => value * factor);

/** Ways to lie within the range of her values, or near it. */
const DISTORTIONS: readonly Distortion[] = [
  (type, _, random) => scaled(type, random.uniform()),
  (type, { edges }, random) => type.map((value, item) => [value, 0, ...edges[item]][random.integer(4)]),
  (type, _, random) => scaled(type, 1 + random.uniform()),
  (type, { edges }, random) => type.map((_, item) => 1.5 * edges[item][1] * random.uniform()),
  // Just enough to win, or to lose, a tie with a rival of this type.
  (type, { spreads }, random) =>
    type.map((value, item) => Math.max(0, value + (random.coin(0.75) ? 1e-5 : -1e-5) * spreads[item])),
  (type, _, random) => type.map((value) => (random.coin(0.5) ? value : value * random.uniform())),
  (type, _, random) => type.map((value) => (random.coin(0.5) ? value : 0)),
];

/** Ways to bid far above every value, where a learned auction has never been trained. */
const FAR_DISTORTIONS: readonly Distortion[] = [
  (type, { edges }, random) => {
    const [raised, factor] = [random.integer(type.length), 8 ** random.uniform()];
    return type.map((value, item) => (item === raised ? factor * edges[item][1] : value));
  },
  (type, { edges }, random) => {
    const factor = 100 ** random.uniform();
    return type.map((value, item) => (random.coin(0.5) ? value : factor * edges[item][1]));
  },
];

/** Evaluates up to `count` types and `count` lies, and tries each type with every one of those as its report. */
export async function scan(problem: SearchProblem, count: number, random: Random): Promise<Scanned[]> {
  const { rule, space, confined } = problem;
  const types = space.draw(count, random);
  const distortions = confined ? DISTORTIONS : [...FAR_DISTORTIONS, ...DISTORTIONS];
  const lies = Array.from({ length: count }, (_, index) =>
    distortions[index % distortions.length](types[random.integer(types.length)], space, random),
  );
  const allowed = (lie: Float64Array): Float64Array => lie.map((bid, item) => allowedBid(problem, item, bid));
  const reports = [
    ...types,
    nearTruth(problem, types[0]).report,
    ...[new Float64Array(space.edges.length), ...lies].map(allowed),
  ].filter((report) => isAllowed(problem, report));
  const utility = await utilityOf(rule, [...types, ...reports]);
  return types.map((type) => ({
    ...bestAttempt(utility, [type], confined ? [type, ...reports] : reports),
    truthfulUtility: utility(type)(type),
  }));
}
