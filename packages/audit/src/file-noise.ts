import type { Distribution, FiniteMarginal } from "@exactbic/distributions";
import { isListed, isProduct } from "./type-space";

/** Values that were observed together: the whole rows of a wide file, or one item of a long file. */
interface Sample {
  /** The bidders who draw from it. */
  readonly bidders: readonly number[];
  /** Its items are `width` neighbours, from `first` on. */
  readonly first: number;
  readonly width: number;
  /** The place of each distinct observation, by its key. */
  readonly places: ReadonlyMap<number, number>;
  /** For each of them, 1 / (its share of the sample × (size − 1)). */
  readonly weights: readonly number[];
}

/** A number that tells rows apart. Two rows that shared one would only be counted as one row that occurs twice. */
function keyOf(values: Float64Array, start: number, width: number): number {
  let key = 0;
  for (let item = 0; item < width; item++) key += values[start + item] * Math.sqrt(Math.PI + item);
  return key;
}

function sampleOf(
  { values, chances }: Pick<FiniteMarginal, "values" | "chances">,
  size: number,
  place: Pick<Sample, "bidders" | "first" | "width">,
): Sample {
  const places = new Map<number, number>();
  const shares: number[] = [];
  chances.forEach((chance, row) => {
    const key = keyOf(values, row * place.width, place.width);
    const at = places.get(key) ?? shares.push(0) - 1;
    places.set(key, at);
    shares[at] += chance;
  });
  return { ...place, places, weights: shares.map((share) => 1 / (share * Math.max(1, size - 1))) };
}

function samplesIn(values: readonly Distribution[]): Sample[] {
  return [...new Set(values)].flatMap((distribution) => {
    const { sampleSizes, items } = distribution;
    const bidders = [...values.keys()].filter((bidder) => values[bidder] === distribution);
    if (sampleSizes && isListed(distribution)) {
      const { types, chances } = distribution;
      return sampleOf({ values: types.values, chances }, sampleSizes[0], { bidders, first: 0, width: items });
    }
    if (!sampleSizes || !isProduct(distribution)) return [];
    return (distribution.marginals as readonly FiniteMarginal[]).map((marginal, first) =>
      sampleOf(marginal, sampleSizes[first], { bidders, first, width: 1 }),
    );
  });
}

/** The noise is estimated from about this many draws of an observation, over all rounds. */
const MOST_DRAWS = 1e6;

/**
 * How much the mean of a figure would differ from one file of values to another of the same size.
 *
 * This is the infinitesimal jackknife. Let S(a) be the covariance, over auctions, of the figure with the number of
 * bidders who drew the observation a, and p(a) its share of a sample of N. The variance is Σ S(a)² / (p(a) (N − 1)).
 * S(a)² is estimated from pairs of different draws, so that the noise of the runs does not inflate it.
 */
export class FileNoise<Figure extends string> {
  private readonly samples: readonly Sample[];
  private readonly perRound: number;
  /** For each figure: the sum of its deviations for each sample and observation, and the weighted sum over pairs. */
  private readonly totals = new Map<Figure, { readonly sums: Float64Array[]; pairs: number }>();
  private auctions = 0;

  constructor(
    private readonly values: readonly Distribution[],
    rounds: number,
  ) {
    this.samples = samplesIn(values);
    const draws = this.samples.reduce((sum, { bidders }) => sum + bidders.length, 0);
    this.perRound = Math.max(8, Math.floor(MOST_DRAWS / draws / rounds));
  }

  /** Takes one round: its bids, and each figure in each of its auctions. */
  add(bids: Float64Array, figures: ReadonlyMap<Figure, Float64Array>): void {
    const [bidders, items] = [this.values.length, this.values[0].items];
    const count = Math.min(this.perRound, bids.length / (bidders * items));
    this.auctions += count;
    this.samples.forEach(({ bidders: drawing, first, width, places, weights }, sample) => {
      const drawn = Uint32Array.from({ length: count * drawing.length }, (_, draw) => {
        const seat = Math.floor(draw / drawing.length) * bidders + drawing[draw % drawing.length];
        return places.get(keyOf(bids, seat * items + first, width)) ?? 0;
      });
      for (const [figure, series] of figures) {
        const total = this.totalOf(figure);
        const [sums, mean] = [total.sums[sample], series.subarray(0, count).reduce((sum, each) => sum + each) / count];
        for (let draw = 0; draw < drawn.length; draw++) {
          const deviation = series[Math.floor(draw / drawing.length)] - mean;
          total.pairs += 2 * weights[drawn[draw]] * sums[drawn[draw]] * deviation;
          sums[drawn[draw]] += deviation;
        }
      }
    });
  }

  /** 0 where no values were observed. */
  stderr(figure: Figure): number {
    return Math.sqrt(Math.max(0, this.totalOf(figure).pairs)) / this.auctions;
  }

  private totalOf(figure: Figure): { readonly sums: Float64Array[]; pairs: number } {
    const total = this.totals.get(figure) ?? {
      sums: this.samples.map(({ weights }) => new Float64Array(weights.length)),
      pairs: 0,
    };
    this.totals.set(figure, total);
    return total;
  }
}
