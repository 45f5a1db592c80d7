import type { Random } from "@exactbic/distributions";
import { drawMatching } from "./draw-matching";
import { wrapLottery } from "./lottery";
import { hasLottery, type LotteryMechanism, type Mechanism, type Outcomes, type Shape } from "./mechanism";

/** Chances are cut to multiples of 1 / `GRID`, whose sums and differences floating point holds exactly. */
const GRID = 2 ** 44;

/** The items of the row at `start`, from her highest bid down. Equal bids keep the order of the items. */
function sortByBid(order: Uint32Array, bids: Float64Array, start: number): void {
  for (let item = 0; item < order.length; item++) {
    let place = item;
    for (; place > 0 && bids[start + order[place - 1]] < bids[start + item]; place--) order[place] = order[place - 1];
    order[place] = item;
  }
}

/**
 * The allocation in which each bidder keeps the shares of the items that she bid most for, up to `mostItems` in all.
 * No item's shares add up to more than 1 either, not even by rounding.
 */
export function trimAllocation(
  { bidders, items }: Shape,
  bids: Float64Array,
  allocation: Float64Array,
  mostItems: number,
): Float64Array {
  const trimmed = new Float64Array(allocation.length);
  const [order, unsold] = [new Uint32Array(items), new Float64Array(items)];
  for (let seat = 0, start = 0; start < allocation.length; seat++, start += items) {
    if (seat % bidders === 0) unsold.fill(1);
    sortByBid(order, bids, start);
    for (let rank = 0, room = mostItems; rank < items; rank++) {
      const item = order[rank];
      const share = Math.min(Math.floor(allocation[start + item] * GRID) / GRID, room, unsold[item]);
      trimmed[start + item] = share;
      room -= share;
      unsold[item] -= share;
    }
  }
  return trimmed;
}

/**
 * The mechanism that gives no bidder more than `mostItems` items, and charges as `mechanism` does. A lottery is
 * trimmed by `trimAllocation` and drawn as a matching with exactly the trimmed chances. Without one, each sample is
 * trimmed.
 */
export function withMostItems(mechanism: Mechanism, mostItems: number): Mechanism {
  const trim = (bids: Float64Array, { allocation, payments }: Outcomes): Outcomes => ({
    allocation: trimAllocation(mechanism, bids, allocation, mostItems),
    payments,
  });
  const { name, bidders, items, valuation, paymentRange } = mechanism;
  const guarantees = { truthful: "no", rational: "no" } as const;
  const described = { name, bidders, items, valuation, guarantees, mostItems, ...(paymentRange && { paymentRange }) };
  if (!hasLottery(mechanism)) {
    const { sharesDraws } = mechanism;
    return {
      ...described,
      sharesDraws,
      sample: async (bids, random) => trim(bids, await mechanism.sample(bids, random)),
    };
  }
  const lottery = wrapLottery(mechanism, (ask) => async (bids) => trim(bids, await ask(bids)));
  async function sample(bids: Float64Array, random: Random): Promise<Outcomes> {
    const outcomes = await lottery(bids);
    for (let start = 0; start < bids.length; start += bidders * items) {
      drawMatching(described, outcomes.allocation.subarray(start, start + bidders * items), random);
    }
    return outcomes;
  }
  const matched: LotteryMechanism = { ...described, independentItems: false, lottery, sample };
  return matched;
}
