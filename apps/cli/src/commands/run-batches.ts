import type { Random } from "@exactbic/distributions";
import type { Control, Mechanism, Outcomes } from "@exactbic/mechanisms";
import type { BidBatch } from "@exactbic/tables";

/** Calls start small and grow, so that progress shows even when one auction takes seconds. */
const FIRST_CALL = 8;
export const LARGEST_CALL = 4096;

/** The first seat of each auction of the batch, by its number of bidders. */
function byTurnout({ turnouts }: BidBatch): Map<number, number[]> {
  const firstSeats = new Map<number, number[]>();
  let seat = 0;
  for (const bidders of turnouts) {
    if (!firstSeats.has(bidders)) firstSeats.set(bidders, []);
    firstSeats.get(bidders)?.push(seat);
    seat += bidders;
  }
  return firstSeats;
}

/**
 * Runs batch after batch on one stream of randomness, and reports progress out of `total` auctions. `mechanisms` has
 * the auction for each turnout that occurs. The outcomes are by seat, as the bids are.
 */
export function batchRunner(
  mechanisms: readonly Mechanism[],
  random: Random,
  total: number,
): (batch: BidBatch, control: Control) => Promise<Outcomes> {
  let done = 0;
  return async (batch, control) => {
    const firstSeats = byTurnout(batch);
    const allocation = new Float64Array(batch.bids.length);
    const payments = new Float64Array(batch.bids.length / mechanisms[0].items);
    for (const mechanism of mechanisms) {
      const { bidders, items } = mechanism;
      const size = bidders * items;
      for (const waiting = firstSeats.get(bidders) ?? []; waiting.length > 0; ) {
        control.onProgress?.({ stage: "Running auctions", done, total });
        const seats = waiting.splice(0, Math.min(LARGEST_CALL, Math.max(FIRST_CALL, done)));
        const bids = new Float64Array(seats.length * size);
        for (const [at, seat] of seats.entries())
          bids.set(batch.bids.subarray(seat * items, seat * items + size), at * size);
        const part = await mechanism.sample(bids, random);
        for (const [at, seat] of seats.entries()) {
          allocation.set(part.allocation.subarray(at * size, (at + 1) * size), seat * items);
          payments.set(part.payments.subarray(at * bidders, (at + 1) * bidders), seat);
        }
        done += seats.length;
      }
    }
    return { allocation, payments };
  };
}
