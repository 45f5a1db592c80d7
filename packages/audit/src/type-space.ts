import {
  columnsOf,
  type Distribution,
  type FiniteDistribution,
  type ProductDistribution,
  type Random,
  rowAt,
  rowCount,
} from "@exactbic/distributions";
import { countUpTo } from "@exactbic/mechanisms/internal";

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

export function isListed(distribution: Distribution): distribution is FiniteDistribution {
  return "types" in distribution && "chances" in distribution;
}

export function isProduct(distribution: Distribution): distribution is ProductDistribution {
  return "marginals" in distribution;
}

/** Each item's drawn values and the ends of its support, ascending. */
function gridsOf(distribution: Distribution, random: Random): Float64Array[] {
  return columnsOf(distribution.sample(DRAWS, random)).map((column, item) =>
    Float64Array.from([...column, ...distribution.support[item].filter(Number.isFinite)]).sort(),
  );
}

/** Quantiles keep a heavy tail from making every step huge. */
function spreadOf(grid: Float64Array): number {
  const quantile = (share: number): number => grid[Math.round(share * (grid.length - 1))];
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
  const grids = gridsOf(distribution, random);
  const edges = grids.map((grid) => [grid[0], grid[grid.length - 1]] as const);
  const spreads = grids.map(spreadOf);
  return {
    edges,
    spreads,
    draw(count, from) {
      const types = drawTypes(distribution, count, from);
      if (!isProduct(distribution)) return types;
      return types.map((type, index) => {
        if (index < 2) return type.map((_, item) => edges[item][index]);
        return index % 3 === 0
          ? type.map((value, item) => (from.coin(0.5) ? value : edges[item][from.coin(0.75) ? 1 : 0]))
          : type;
      });
    },
    shift(item, value, step) {
      if (!isProduct(distribution)) return value;
      const grid = grids[item];
      const reached = countUpTo(grid, value + step * spreads[item]);
      return grid[step > 0 ? Math.min(reached, grid.length - 1) : Math.max(reached - 1, 0)];
    },
  };
}

/** The bid on `item` that is nearest to `bid` within the range of her values. */
export function intoRange({ edges }: TypeSpace, item: number, bid: number): number {
  return Math.max(edges[item][0], Math.min(edges[item][1], bid));
}

/** The same scales, for a bidder whose type is given. */
export function heldAt(space: TypeSpace, values: Float64Array): TypeSpace {
  return { ...space, draw: () => [values], shift: (_item, value) => value };
}
