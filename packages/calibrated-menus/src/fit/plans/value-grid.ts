import { countUpTo } from "@exactbic/mechanisms/internal";
import { PLAN_DEFAULTS } from "./defaults";

const DEFAULTS = PLAN_DEFAULTS.grid;

/**
 * One item's training values in bins. A bin with equal edges is an atom; any other is taken as uniform from its lower
 * edge up to its upper one, and may be empty. The last bin is empty and lies above every value.
 *
 * A cut is trained as a *position* from 0 to 1 along the graph of the distribution function. Unlike a value it can
 * move through an atom, and unlike a quantile it can move through a gap.
 */
export interface ValueGrid {
  /** The value and the position at which each bin starts, and at which the last one ends. */
  readonly edges: Float64Array;
  readonly knots: Float64Array;
  readonly masses: Float64Array;
  readonly mean: number;
}

/** The ranks at which a bin may start: the first of each run of equal values, thinned except near the top. */
function candidateRanks(sorted: Float64Array): number[] {
  const ranks = [0];
  const stride = Math.ceil(sorted.length / DEFAULTS.ranksVisited);
  for (let rank = 1; rank < sorted.length; rank++) {
    if (sorted[rank] === sorted[rank - 1]) continue;
    const step = Math.min(stride, (sorted.length - rank) >> 4);
    if (rank - ranks[ranks.length - 1] >= step || sorted[rank + step] === sorted[rank]) ranks.push(rank);
  }
  return ranks;
}

interface Piece {
  low: number;
  count: number;
  length: number;
  atom: boolean;
}

/**
 * The graph in small pieces. Half of its length measures chance, weighted towards the values that can win among
 * `bidders`. The other half measures value, on a scale that turns logarithmic in the tail.
 */
function piecesOf(sorted: Float64Array, mean: number, bins: number, bidders: number): Piece[] {
  const total = sorted.length;
  const ranks = candidateRanks(sorted);
  const weighted = (rank: number): number => (rank / total + (rank / total) ** bidders) / 4;
  const widths = ranks.map((rank, index) => {
    const next = ranks[index + 1] ?? total - 1;
    return Math.sqrt(1 - next / total) * Math.log((sorted[next] + mean) / (sorted[rank] + mean)) || 0;
  });
  const width = 2 * widths.reduce((sum, each) => sum + each, 0) || 1;
  return ranks.flatMap((rank, index) => {
    const [low, next] = [sorted[rank], ranks[index + 1] ?? total];
    const past = Math.min(next, countUpTo(sorted, low));
    // Higher up, a lighter atom counts: gaps are wider there, so a cut just past one costs more.
    const isAtom = past - rank >= Math.max(DEFAULTS.fewestInAtom, (total - rank) / (3 * bins)) || past === total;
    const start = isAtom ? past : rank;
    const rest = {
      low,
      count: next - start,
      length: weighted(next) - weighted(start) + widths[index] / width,
      atom: false,
    };
    return isAtom ? [{ low, count: past - rank, length: weighted(past) - weighted(rank), atom: true }, rest] : [rest];
  });
}

/** About `bins` bins of equal length, and one more for each heavy atom. */
export function valueGrid(sorted: Float64Array, bins: number, bidders: number): ValueGrid {
  let mean = 0;
  for (let rank = 0; rank < sorted.length; rank++) mean += sorted[rank] / sorted.length;
  const merged: Piece[] = [];
  for (const piece of piecesOf(sorted, mean, bins, bidders)) {
    const last = merged.at(-1);
    const full = last && last.count >= DEFAULTS.fewestInBin && last.length + piece.length / 2 >= 1 / bins;
    if (!last || last.atom || piece.atom || full) merged.push(piece);
    else [last.count, last.length] = [last.count + piece.count, last.length + piece.length];
  }
  const knots = new Float64Array(merged.length + 1);
  merged.forEach(({ length }, bin) => {
    knots[bin + 1] = knots[bin] + Math.max(length, 0.25 / bins);
  });
  const top = sorted[sorted.length - 1];
  return {
    mean,
    edges: Float64Array.from([...merged.map(({ low }) => low), Math.min(Number.MAX_VALUE, top + mean / bins)]),
    knots: knots.map((knot) => knot / knots[merged.length]),
    masses: Float64Array.from(merged, ({ count }) => count / sorted.length),
  };
}

/** The bin of a training value. */
export function binOfValue({ edges, masses }: ValueGrid, value: number): number {
  const bin = Math.min(masses.length, countUpTo(edges, value)) - 1;
  return bin > 0 && edges[bin - 1] === value ? bin - 1 : bin;
}

/** The cut, as a bid, that a position stands for. An atom falls wholly on the side of it where most of the atom lies. */
export function cutAt({ edges, knots, masses }: ValueGrid, position: number): number {
  const bin = Math.min(masses.length, countUpTo(knots, position)) - 1;
  const fraction = (position - knots[bin]) / (knots[bin + 1] - knots[bin]);
  const [low, high] = [edges[bin], edges[bin + 1]];
  if (low === high && fraction < 0.5) return low;
  return Math.min(Number.MAX_VALUE, Math.max(low + fraction * (high - low), low * (1 + 1e-9)));
}
