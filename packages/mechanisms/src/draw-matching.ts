import type { Random } from "@exactbic/distributions";
import type { Shape } from "./mechanism";

/**
 * The graph has a vertex for each bidder and then one for each item, and an edge for each chance strictly between 0
 * and 1. This walks it from `start` without turning back, until it is stuck or meets itself. Returns the vertices of
 * the path, or of the cycle with its first vertex again at the end.
 */
function walkFrom(shape: Shape, chances: Float64Array, start: number): number[] {
  const { bidders, items } = shape;
  const path = [start];
  for (let here = start, before = -1; ; ) {
    const end = here < bidders ? bidders + items : bidders;
    let next = here < bidders ? bidders : 0;
    while (next < end && (next === before || !isFraction(chances[edgeOf(shape, here, next)]))) next++;
    if (next === end) return path;
    const seen = path.indexOf(next);
    path.push(next);
    if (seen >= 0) return path.slice(seen);
    before = here;
    here = next;
  }
}

function isFraction(chance: number): boolean {
  return chance > 0 && chance < 1;
}

function edgeOf({ bidders, items }: Shape, one: number, other: number): number {
  return Math.min(one, other) * items + Math.max(one, other) - bidders;
}

/** The edges, in order, of a cycle or of a path that cannot be extended at either end. */
function cycleOrMaximalPath(shape: Shape, chances: Float64Array, start: number): number[] {
  const first = walkFrom(shape, chances, start);
  const last = first[first.length - 1];
  const vertices = last === first[0] ? first : walkFrom(shape, chances, last);
  return vertices.slice(1).map((vertex, index) => edgeOf(shape, vertices[index], vertex));
}

/**
 * Rounds one profile's `chances`, `[bidder, item]`, to 0 or 1 in place, by the dependent rounding of Gandhi, Khuller,
 * Parthasarathy and Srinivasan. Each entry becomes 1 with exactly its chance, and the sum of every row and column
 * becomes one of the two whole numbers around it. So rows that add up to at most k and columns that add up to at most 1
 * give each bidder at most k items, and each item to at most one bidder.
 *
 * A step adds one amount to every other edge of a cycle or a maximal path, and takes it from the rest. Its mean is 0,
 * and it makes at least one edge whole. Only the sums at the ends of a path move, and those were not whole.
 *
 * The chances must be multiples of a power of two such as 2⁻⁴⁴, so that no step is rounded.
 */
export function drawMatching(shape: Shape, chances: Float64Array, random: Random): void {
  for (let open = chances.findIndex(isFraction); open >= 0; open = chances.findIndex(isFraction)) {
    const edges = cycleOrMaximalPath(shape, chances, Math.floor(open / shape.items));
    let [rise, fall] = [1, 1];
    edges.forEach((edge, index) => {
      rise = Math.min(rise, index % 2 === 0 ? 1 - chances[edge] : chances[edge]);
      fall = Math.min(fall, index % 2 === 0 ? chances[edge] : 1 - chances[edge]);
    });
    const step = random.coin(fall / (rise + fall)) ? rise : -fall;
    edges.forEach((edge, index) => {
      chances[edge] += index % 2 === 0 ? step : -step;
    });
  }
}
