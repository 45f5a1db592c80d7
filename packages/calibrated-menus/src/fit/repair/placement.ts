import type { Submissions } from "../../exact/options/menu";
import { Adam, clamp } from "../shared/adam";
import { REPAIR_DEFAULTS } from "./defaults";
import type { Design } from "./design";
import type { Quantiles } from "./synthetic-types";

/** An item's bids also move together, along a piecewise linear function of their ranks with this many knots. */
const KNOTS = 6;

/**
 * The bid at a quantile. It is mixed with a straight line so that it keeps rising through atoms, where options could
 * not otherwise outbid each other, and stretched to `range` times the values' range.
 */
function bidsAlong(valueAt: Quantiles, range: number): Quantiles {
  const [low, high] = [valueAt(0), valueAt(0.99)];
  return (quantile) => {
    const inner = low + 0.7 * (valueAt(quantile) - low) + 0.3 * quantile * (high - low);
    return low + range * ((quantile > 0 && quantile < 1 ? inner : valueAt(quantile)) - low);
  };
}

/** One bidder's surrogates, as quantiles that can move. Tables are `[choice, item]`, with the outside bid last. */
export class Placement {
  readonly virtualValues: Float64Array;
  /** Estimates of the derivative of virtual welfare by each quantile, summed since the last step. */
  readonly slopes: Float64Array;
  private readonly quantiles: Float64Array;
  /** Where each bid lies among its item's knots, the first of which abstains. */
  private readonly knots: Float64Array;
  private readonly bidAt: readonly Quantiles[];
  private readonly adams: Record<"shared" | "single", Adam>;

  /** Competing bids start in the upper half of the values, and abstaining ones in the lower. */
  constructor(design: Design, values: readonly Quantiles[], range: number) {
    const ranks = Float64Array.from([...design.ranks, ...values.map(() => -1)]);
    this.bidAt = values.map((valueAt) => bidsAlong(valueAt, range));
    this.quantiles = ranks.map((rank) => (1 + rank) / 2);
    this.knots = ranks.map((rank) => Math.min(KNOTS - 1 - 1e-9, 1 + rank * (rank < 0 ? 1 : KNOTS - 2)));
    this.virtualValues = ranks.map((_, entry) => design.virtualValues[entry] ?? 0);
    this.slopes = new Float64Array(ranks.length);
    this.adams = { shared: new Adam(values.length * KNOTS), single: new Adam(ranks.length) };
  }

  /** The bids, with every quantile moved by `shift`. */
  bids(shift = 0): Float64Array {
    return this.quantiles.map((quantile, entry) => this.bidAt[entry % this.bidAt.length](quantile + shift));
  }

  submissions(): Submissions {
    const [bids, items] = [this.bids(), this.bidAt.length];
    return { surrogates: bids.slice(0, -items), outsideBid: bids.slice(-items) };
  }

  /** Moves every bid up its own slope, and up those of its two knots, in which the noise averages out. */
  step(share: number): void {
    const { quantiles, knots, slopes, adams } = this;
    const [items, rate] = [this.bidAt.length, share * REPAIR_DEFAULTS.placing.rate];
    const shared = new Float64Array(items * KNOTS);
    const below = (entry: number): number => (entry % items) * KNOTS + Math.floor(knots[entry]);
    knots.forEach((knot, entry) => {
      shared[below(entry)] += (1 - (knot % 1)) * slopes[entry];
      shared[below(entry) + 1] += (knot % 1) * slopes[entry];
    });
    adams.shared.step(shared, rate);
    adams.single.step(slopes, rate);
    knots.forEach((knot, entry) => {
      const together = (1 - (knot % 1)) * shared[below(entry)] + (knot % 1) * shared[below(entry) + 1];
      quantiles[entry] = clamp(quantiles[entry] + slopes[entry] + together);
    });
    slopes.fill(0);
  }
}
