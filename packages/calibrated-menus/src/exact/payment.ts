/** What a bid is offered before the common scale ρ. Where her option is random, both are averaged over it. */
export interface Offer {
  /** x̄, her promise for each item. */
  readonly chances: ArrayLike<number>;
  /** P, at most her bid for those chances. */
  readonly price: number;
}

/**
 * Algorithm 3's payment: the fraction P / (bid · x̄) of her bid for the items that she `kept`. She keeps ρ·x̄ on
 * average, so she pays ρ·P on average, and never more than her bid for what she keeps. A negative price is paid to
 * her flat, as ρ·P, since her bid for x̄ may then be 0.
 *
 * The payment is linear in `kept`, so chances in its place give the expected payment.
 */
export function payment(
  { chances, price }: Offer,
  bid: ArrayLike<number>,
  kept: ArrayLike<number>,
  scale: number,
): number {
  if (price <= 0) return price < 0 ? scale * price : 0;
  // Sums are taken in units of her highest bid that counts, so that no finite bid overflows them.
  let unit = 0;
  for (let item = 0; item < bid.length; item++) if (chances[item] > 0) unit = Math.max(unit, bid[item]);
  if (unit === 0) return 0;
  let [promised, received] = [0, 0];
  for (let item = 0; item < bid.length; item++) {
    if (!(chances[item] > 0)) continue;
    promised += (bid[item] / unit) * chances[item];
    received += (bid[item] / unit) * kept[item];
  }
  return received * Math.min(unit, price / promised);
}
