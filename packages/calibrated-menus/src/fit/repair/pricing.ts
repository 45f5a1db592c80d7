import { type Rows, rowCount } from "@exactbic/distributions";
import { solveDuals } from "@exactbic/entropy-regularized-matching";
import type { Tariff } from "../../exact/options/menu";
import { fillUtilities } from "../../exact/options/utilities";
import { forEachOffer, total } from "../shared/demand";

/** A smaller share that stays out counts as none. */
const LEAST_OUTSIDE = 1e-4;
/** The relative error allowed in each option's demand. */
const TOLERANCE = 2e-3;
/** Utilities closer than this part of the temperature count as equal, and no fee separates them. */
const TIE = 1e-6;

/**
 * The prices at which the softmax gives each option its share. Staying out is one more choice, at price 0. The search
 * starts from `prices`, if there are any.
 */
export function clearingPrices(
  { promises, prices, temperature }: Omit<Tariff, "prices"> & Partial<Tariff>,
  shares: Float64Array,
  types: Rows,
  signal?: AbortSignal,
): Float64Array {
  const outside = 1 - total(shares);
  const columnShare = outside > LEAST_OUTSIDE ? [...shares, outside] : shares;
  const columns = columnShare.length;
  const weights = new Float64Array(rowCount(types) * columns);
  const unpriced = { promises, prices: new Float64Array(shares.length) };
  for (let type = 0; type < rowCount(types); type++) {
    fillUtilities(weights.subarray(type * columns), unpriced, types.values, type * types.items);
  }
  const initialPrices = prices && [...prices, 0].slice(0, columns);
  const solved = solveDuals(
    { weights, columns, columnShare, temperature, dummies: false },
    { tolerance: TOLERANCE, maxIterations: 100, initialPrices, signal },
  );
  const free = solved.prices[shares.length] ?? 0;
  return solved.prices.slice(0, shares.length).map((price) => price - free);
}

/**
 * The fee to add to every price so that about the share `entering` of the types enter, or without that the fee that
 * earns most. It is just below the utility of the last type to enter. The share that does enter is returned too.
 */
export function entryFee(menu: Tariff, types: Rows, entering?: number): { fee: number; entering: number } {
  const gap = TIE * menu.temperature;
  // A fee above the utility of bidding nothing keeps every price positive.
  let best = { score: -Infinity, fee: 0, entering: 0 };
  forEachOffer(menu, { items: types.items, values: new Float64Array(types.items) }, (utility) => {
    best.fee = utility + gap;
  });
  const offers: { utility: number; price: number }[] = [];
  forEachOffer(menu, types, (utility, price) => utility > best.fee + gap && offers.push({ utility, price }));
  offers.sort((a, b) => b.utility - a.utility);
  let paid = 0;
  offers.forEach(({ price, utility }, rank) => {
    paid += price;
    if (offers[rank + 1]?.utility > utility - 2 * gap) return;
    const share = (rank + 1) / rowCount(types);
    const score = entering === undefined ? paid + (rank + 1) * utility : -Math.abs(share - entering);
    if (score > best.score) best = { score, fee: utility - gap, entering: share };
  });
  return best;
}
