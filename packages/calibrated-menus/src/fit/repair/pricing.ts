import { type Rows, rowAt, rowCount } from "@exactbic/distributions";
import { solveDuals } from "@exactbic/entropy-regularized-matching";
import type { Control } from "@exactbic/mechanisms";
import { offerTo, type Tariff } from "../../exact/options/menu";
import { fillUtilities } from "../../exact/options/utilities";
import { type Draft, total } from "./draft";

/** What some types do with a menu, on average. */
export interface Demand {
  /** For each option. The rest stays out. */
  readonly shares: Float64Array;
  /** The mean price, before the common scale ρ. */
  readonly revenue: number;
}

export function demandFor(menu: Tariff, types: Rows): Demand {
  const count = rowCount(types);
  const shares = new Float64Array(menu.prices.length);
  let revenue = 0;
  for (let type = 0; type < count; type++) {
    const { options, weights, price } = offerTo(menu, rowAt(types, type));
    for (let index = 0; index < options.length; index++) shares[options[index]] += weights[index] / count;
    revenue += price / count;
  }
  return { shares, revenue };
}

/** A smaller share that stays out is none. */
const LEAST_OUTSIDE = 1e-4;

/** The relative error allowed in each option's demand. */
const TOLERANCE = 2e-3;

/** The prices at which the softmax gives each option its share. Staying out is one more choice, at price 0. */
export function clearingPrices(
  { shares, prices }: Pick<Draft, "shares" | "prices">,
  { promises, temperature }: Pick<Tariff, "promises" | "temperature">,
  types: Rows,
  { signal }: Control,
): Float64Array {
  const { items, values } = types;
  const outside = 1 - total(shares);
  const columnShare = outside > LEAST_OUTSIDE ? [...shares, outside] : shares;
  const columns = columnShare.length;
  const weights = new Float64Array(rowCount(types) * columns);
  const unpriced = { promises, prices: new Float64Array(shares.length) };
  for (let type = 0; type < rowCount(types); type++)
    fillUtilities(weights.subarray(type * columns), unpriced, values, type * items);
  const initialPrices = prices && [...prices, 0].slice(0, columns);
  const solved = solveDuals(
    { weights, columns, columnShare, temperature, dummies: false },
    { tolerance: TOLERANCE, maxIterations: 100, initialPrices, signal },
  );
  const free = solved.prices[shares.length] ?? 0;
  return solved.prices.slice(0, shares.length).map((price) => price - free);
}

/** The types that enter under some fee, from the keenest down to one whose utility is the fee. */
export interface Entry {
  readonly share: number;
  readonly revenue: number;
}

/** Utilities closer than this part of the temperature are one atom, which no fee splits. */
const TIE = 1e-6;

/**
 * Adds to every price the fee whose entry scores highest. A fee is always the utility of the last type to enter,
 * less a hair, so none is left to her that could be had. Returns the share of the types that enter, too.
 */
export function withFee(
  menu: Tariff,
  types: Rows,
  score: (entry: Entry) => number,
): { menu: Tariff; entering: number } {
  const count = rowCount(types);
  // No type stays out where nothing costs more than 0.
  const dearest = Math.max(...menu.prices);
  const open = { ...menu, prices: menu.prices.map((price) => price - dearest) };
  const offerAt = (bid: Float64Array): { price: number; utility: number } => {
    const { chances, price } = offerTo(open, bid);
    return { price, utility: chances.reduce((sum, chance, item) => sum + chance * bid[item], -price) };
  };
  const hair = TIE * menu.temperature;
  // A fee above the utility of bidding nothing keeps every price positive.
  const leastFee = offerAt(new Float64Array(types.items)).utility + hair;
  const offers = Array.from({ length: count }, (_, type) => offerAt(rowAt(types, type)))
    .filter(({ utility }) => utility > leastFee + hair)
    .sort((a, b) => b.utility - a.utility);
  let [paid, best] = [0, { score: -Infinity, fee: leastFee, share: 0 }];
  offers.forEach(({ price, utility }, rank) => {
    paid += price;
    if (offers[rank + 1]?.utility > utility - 2 * hair) return;
    const share = (rank + 1) / count;
    const scored = score({ share, revenue: paid / count + share * utility });
    if (scored > best.score) best = { score: scored, fee: utility - hair, share };
  });
  return { menu: { ...menu, prices: open.prices.map((price) => price + best.fee) }, entering: best.share };
}
