/**
 * Writes each option's utility, bid · promises − `priceFactor` × price, into `utilities`, and returns the greatest.
 * The bid is the entries of `bids` from `start`. Preparing and sealing spend most of their time here, so four options
 * share each pass over the bid.
 */
export function fillUtilities(
  utilities: Float64Array,
  { promises, prices }: { readonly promises: Float64Array; readonly prices: Float64Array },
  bids: Float64Array,
  start = 0,
  priceFactor = 1,
): number {
  const count = prices.length;
  const items = (promises.length / count) | 0;
  let option = 0;
  for (; option + 4 <= count; option += 4) {
    let first = -priceFactor * prices[option];
    let second = -priceFactor * prices[option + 1];
    let third = -priceFactor * prices[option + 2];
    let fourth = -priceFactor * prices[option + 3];
    for (let item = 0, entry = option * items; item < items; item++, entry++) {
      const value = bids[start + item];
      first += value * promises[entry];
      second += value * promises[entry + items];
      third += value * promises[entry + 2 * items];
      fourth += value * promises[entry + 3 * items];
    }
    utilities[option] = first;
    utilities[option + 1] = second;
    utilities[option + 2] = third;
    utilities[option + 3] = fourth;
  }
  for (; option < count; option++) {
    utilities[option] = -priceFactor * prices[option];
    for (let item = 0; item < items; item++) utilities[option] += bids[start + item] * promises[option * items + item];
  }
  let best = -Infinity;
  for (option = 0; option < count; option++) if (utilities[option] > best) best = utilities[option];
  return best;
}
