import type { Random } from "@exactbic/distributions";
import type { Offer } from "../payment";
import { fillUtilities } from "./utilities";

/** The part of a menu that decides a bidder's choice. */
export interface Tariff {
  /** `[option, item]`: x̃, her chance to win the item, before the common scale ρ. */
  readonly promises: Float64Array;
  /** For each option, α. An entry fee is part of every price. */
  readonly prices: Float64Array;
  /** δ, in the units of the values. */
  readonly temperature: number;
}

/** The bids that can be submitted for a bidder. */
export interface Submissions {
  /** `[option, item]`: the bid that is submitted to the base auction for her. */
  readonly surrogates: Float64Array;
  /** The bid that is submitted if she stays out. She keeps nothing that it wins. */
  readonly outsideBid: Float64Array;
}

/** What one bidder may choose from. Any menu gives an exactly truthful auction; its numbers affect revenue alone. */
export interface Menu extends Tariff, Submissions {}

/** What a menu offers one bid. It has no options, no chances and no price if she stays out. */
export interface MenuOffer extends Offer {
  readonly chances: Float64Array;
  /** The options that she may be given. */
  readonly options: readonly number[];
  /** The chance of each of them. */
  readonly weights: readonly number[];
}

/** An option this many temperatures behind the best has a weight that vanishes beside 1 in floating point. */
const NEGLIGIBLE = 40;

/** Utilities of bids above this are computed in larger units, a power of two, so that they cannot overflow. */
const HUGE_BID = 2 ** 900;

let utilities = new Float64Array(0);

/** The softmax weights of the options, or none if U < 0. */
function softmaxOver(tariff: Tariff, bid: Float64Array): Omit<MenuOffer, keyof Offer> {
  const { temperature } = tariff;
  const count = tariff.prices.length;
  const unit = bid.some((value) => value > HUGE_BID) ? 2 ** 100 : 1;
  if (utilities.length < count) utilities = new Float64Array(count);
  const utility = utilities;
  const best = fillUtilities(utility, tariff, unit === 1 ? bid : bid.map((value) => value / unit), 0, 1 / unit);
  const options: number[] = [];
  const weights: number[] = [];
  const least = best - (NEGLIGIBLE * temperature) / unit;
  let total = 0;
  for (let option = 0; option < count; option++) {
    if (utility[option] < least) continue;
    const weight = Math.exp(((utility[option] - best) * unit) / temperature);
    options.push(option);
    weights.push(weight);
    total += weight;
  }
  if (best * unit + temperature * Math.log(total) < 0) return { options: [], weights: [] };
  for (let index = 0; index < weights.length; index++) weights[index] /= total;
  return { options, weights };
}

/**
 * The offer to a bid b, used as given. With U(b) = δ log Σⱼ exp((b · x̃ⱼ − αⱼ)/δ), she stays out if U < 0. Otherwise
 * she gets option j with chance qⱼ ∝ exp((b · x̃ⱼ − αⱼ)/δ), so her chances are x̄ = Σ qⱼ x̃ⱼ, at the price b · x̄ − U.
 *
 * Truthful, because her utility max(U, 0) is convex in b and her chances are its gradient. The price is computed as
 * Σ qⱼ (αⱼ + δ log qⱼ), the same number without the cancellation that a huge bid would cause. Costs options × items.
 */
export function offerTo(menu: Tariff, bid: Float64Array): MenuOffer {
  const { options, weights } = softmaxOver(menu, bid);
  const items = bid.length;
  const chances = new Float64Array(items);
  let price = 0;
  options.forEach((option, index) => {
    const weight = weights[index];
    price += weight * (menu.prices[option] + menu.temperature * Math.log(weight));
    for (let item = 0; item < items; item++) chances[item] += weight * menu.promises[option * items + item];
  });
  return { options, weights, chances, price };
}

/** A *choice* is the index of an option, or the number of options for staying out. */
export function drawChoice(menu: Tariff, { options, weights }: Omit<MenuOffer, keyof Offer>, random: Random): number {
  return options.length === 0 ? menu.prices.length : options[random.weightedIndex(weights)];
}

/** Draws the choice of a bid whose price is of no interest, with the same law as from its offer. */
export function choiceOf(menu: Tariff, bid: Float64Array, random: Random): number {
  return drawChoice(menu, softmaxOver(menu, bid), random);
}

/** Writes the bid that is submitted for `choice` into `bids`, from `start`. */
export function submit(
  { surrogates, outsideBid }: Submissions,
  choice: number,
  bids: Float64Array,
  start: number,
): void {
  const items = outsideBid.length;
  const from = choice * items;
  for (let item = 0; item < items; item++) {
    bids[start + item] = from < surrogates.length ? surrogates[from + item] : outsideBid[item];
  }
}
