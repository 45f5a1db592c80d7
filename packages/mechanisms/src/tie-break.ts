/**
 * A rule that integrates over u from 0 to 1. Break ties by giving each bidder a uniform u, highest first: a bidder
 * then wins with chance ∫₀¹ ∏ over rivals of (chance to be below her + u · chance to tie with her) du.
 */
export interface TieRule {
  readonly nodes: Float64Array;
  readonly weights: Float64Array;
}

/** Legendre's polynomial of this degree at x, and its slope there. */
function legendre(degree: number, x: number): { value: number; slope: number } {
  let [before, value] = [1, x];
  for (let k = 2; k <= degree; k++) [before, value] = [value, ((2 * k - 1) * x * value - (k - 1) * before) / k];
  return { value, slope: (degree * (x * value - before)) / (x * x - 1) };
}

const NEWTON_STEPS = 8;

/** Gauss and Legendre's rule with enough nodes to be exact for `rivals` factors, a polynomial of that degree. */
export function tieRule(rivals: number): TieRule {
  const count = Math.floor(rivals / 2) + 1;
  const roots = Float64Array.from({ length: count }, (_, index) => {
    let root = Math.cos((Math.PI * (index + 0.75)) / (count + 0.5));
    for (let step = 0; step < NEWTON_STEPS; step++) {
      const { value, slope } = legendre(count, root);
      root -= value / slope;
    }
    return root;
  });
  return {
    nodes: roots.map((root) => (1 - root) / 2),
    weights: roots.map((root) => 1 / ((1 - root * root) * legendre(count, root).slope ** 2)),
  };
}
