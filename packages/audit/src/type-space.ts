import {
  columnsOf,
  type Distribution,
  type FiniteDistribution,
  type Random,
  rowAt,
  rowCount,
} from "@exactbic/distributions";
import { countUpTo } from "@exactbic/mechanisms";

/** The types that a bidder can have. A lie counts only if its true values are among them. */
export interface TypeSpace {
  /** For each item, its least and greatest value. */
  readonly edges: readonly (readonly [number, number])[];
  /** For each item, a positive length on the scale of its values. */
  readonly spreads: readonly number[];
  /** Up to `count` types: typical ones, and extreme ones where the support is known to hold them. */
  draw(count: number, random: Random): Float64Array[];
  /** A value of `item` about `step` spreads from `value`, which a type may take whatever its other values are. */
  shift(item: number, value: number, step: number): number;
}

const DRAWS = 2048;

function isListed(distribution: Distribution): distribution is FiniteDistribution {
  return "types" in distribution && "chances" in distribution;
}

/** Each item's drawn values and the ends of its support, ascending. */
function laddersOf(distribution: Distribution, random: Random): Float64Array[] {
  return columnsOf(distribution.sample(DRAWS, random)).map((column, item) =>
    Float64Array.from([...column, ...distribution.support[item].filter(Number.isFinite)]).sort(),
  );
}

/** Quantiles keep a heavy tail from making every step huge. */
function spreadOf(ladder: Float64Array): number {
  const quantile = (share: number): number => ladder[Math.round(share * (ladder.length - 1))];
  return quantile(0.98) - quantile(0.02) || quantile(1) || 1;
}

function drawTypes(distribution: Distribution, count: number, random: Random): Float64Array[] {
  if (isListed(distribution) && rowCount(distribution.types) <= count) {
    const { types, chances } = distribution;
    return Array.from(chances, (_, row) => rowAt(types, row)).filter((_, row) => chances[row] > 0);
  }
  const rows = distribution.sample(count, random);
  return Array.from({ length: count }, (_, row) => rowAt(rows, row));
}

/** Values can be recombined across items only in a product. Elsewhere a type is a whole drawn row. */
export function typeSpace(distribution: Distribution, random: Random): TypeSpace {
  const ladders = laddersOf(distribution, random);
  const edges = ladders.map((ladder) => [ladder[0], ladder[ladder.length - 1]] as const);
  const spreads = ladders.map(spreadOf);
  const isProduct = "marginals" in distribution;
  return {
    edges,
    spreads,
    draw(count, from) {
      const types = drawTypes(distribution, count, from);
      if (!isProduct) return types;
      return types.map((type, index) => {
        if (index < 2) return type.map((_, item) => edges[item][index]);
        return index % 3 === 0
          ? type.map((value, item) => (from.coin(0.5) ? value : edges[item][from.coin(0.75) ? 1 : 0]))
          : type;
      });
    },
    shift(item, value, step) {
      if (!isProduct) return value;
      const ladder = ladders[item];
      const reached = countUpTo(ladder, value + step * spreads[item]);
      return ladder[step > 0 ? Math.min(reached, ladder.length - 1) : Math.max(reached - 1, 0)];
    },
  };
}

/** The same scales, for a bidder whose type is given. */
export function heldAt(space: TypeSpace, values: Float64Array): TypeSpace {
  return { ...space, draw: () => [values], shift: (_item, value) => value };
}
