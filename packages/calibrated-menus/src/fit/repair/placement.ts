import type { Submissions } from "../../exact/options/menu";
import { adam, climbWithin } from "../shared/adam";
import type { Design } from "./design";
import { total } from "./draft";
import type { Quantiles } from "./training-types";

/** Options move together along a curve through this many standings, the first of them abstaining. */
const KNOTS = 6;

/** The knots, and two terms that offset the sway of her other bids on an item. */
const FEATURES = KNOTS + 2;

/** Adam's step, in places. */
const RATE = 0.01;

/** Competing bids start from this place upwards. */
const LOWEST_START = 0.5;

/** This part of an item's greatest worth is added to every competing bid's, so that the weakest are still served. */
const SERVING_BONUS = 0.05;

/**
 * The bid at a place from 0 to 1. It follows the quantiles, stretched to `reach` times their range, and keeps rising
 * through their atoms, so that options can outbid each other there.
 */
function bidsAlong(quantiles: Quantiles, reach: number): Quantiles {
  const [low, high] = [quantiles(0), quantiles(0.99)];
  return (place) => {
    const inner = low + 0.7 * (quantiles(place) - low) + 0.3 * place * (high - low);
    const bid = place > 0 && place < 1 ? inner : quantiles(place);
    return bid + (reach - 1) * (bid - low);
  };
}

/** `[option, item, feature]`: how far each shared move carries each bid. */
function featuresOf(standings: Float64Array, places: Float64Array, items: number): Float64Array {
  const features = new Float64Array(standings.length * FEATURES);
  const typical = total(places) / places.length;
  standings.forEach((standing, entry) => {
    const position = standing < 0 ? 1 + standing : 1 + standing * (KNOTS - 2);
    for (let knot = 0; knot < KNOTS; knot++)
      features[entry * FEATURES + knot] = Math.max(0, 1 - Math.abs(position - knot));
    if (items === 1) return;
    const first = entry - (entry % items);
    const others = (total(places.subarray(first, first + items)) - places[entry]) / (items - 1);
    const sway = (others - typical) * Math.sqrt(items);
    features.set([sway * Math.min(1, position), sway * Math.max(0, standing)], entry * FEATURES + KNOTS);
  });
  return features;
}

function servingWorths({ worths, ceilings }: Design, items: number): Float64Array {
  const greatest = new Float64Array(items);
  worths.forEach((worth, entry) => {
    greatest[entry % items] = Math.max(greatest[entry % items], worth);
  });
  return worths.map((worth, entry) => worth + SERVING_BONUS * greatest[entry % items] * ceilings[entry]);
}

/** One bidder's surrogates on the move. Tables are `[choice, item]`, with the outside bid last. */
export class Placement {
  /** What an allocation is worth to the seller. */
  readonly worths: Float64Array;
  /** Estimates of the derivative of virtual welfare by each place, summed since the last move. */
  readonly slopes: Float64Array;
  /** The same for the welfare of the bid's own item alone: less noisy, and blind to the other items. */
  readonly ownSlopes: Float64Array;
  private readonly places: Float64Array;
  private readonly features: Float64Array;
  private readonly bidAt: readonly Quantiles[];
  private readonly steppers: Record<"shared" | "single", ReturnType<typeof adam>>;

  constructor(design: Design, quantiles: readonly Quantiles[], reach: number) {
    const items = quantiles.length;
    const standings = new Float64Array(design.standings.length + items).fill(-1);
    standings.set(design.standings);
    this.bidAt = quantiles.map((valueAt) => bidsAlong(valueAt, reach));
    this.places = standings.map(
      (standing) => LOWEST_START + standing * (standing < 0 ? LOWEST_START : 1 - LOWEST_START),
    );
    this.features = featuresOf(standings, this.places, items);
    this.worths = new Float64Array(standings.length);
    this.slopes = new Float64Array(standings.length);
    this.ownSlopes = new Float64Array(standings.length);
    this.steppers = { shared: adam(items * FEATURES), single: adam(standings.length) };
    this.worths.set(servingWorths(design, items));
  }

  /** The bids, with every place moved by `nudge`. */
  bids(nudge = 0): Float64Array {
    return this.places.map((place, entry) => this.bidAt[entry % this.bidAt.length](place + nudge));
  }

  submissions(): Submissions {
    const [bids, items] = [this.bids(), this.bidAt.length];
    return { surrogates: bids.slice(0, -items), outsideBid: bids.slice(-items) };
  }

  /** Moves every bid up its slope, and all bids together along the features, where noise averages out. */
  climb(pace: number): void {
    const { places, features, slopes, ownSlopes, steppers } = this;
    const width = this.bidAt.length * FEATURES;
    const shared = new Float64Array(width);
    for (let at = 0; at < features.length; at++) shared[at % width] += slopes[Math.floor(at / FEATURES)] * features[at];
    steppers.shared(shared, pace * RATE);
    const moves = steppers.single(
      slopes.map((slope, entry) => slope + ownSlopes[entry]),
      pace * RATE,
    );
    for (let at = 0; at < features.length; at++) moves[Math.floor(at / FEATURES)] += shared[at % width] * features[at];
    climbWithin(places, moves);
    slopes.fill(0);
    ownSlopes.fill(0);
  }
}
