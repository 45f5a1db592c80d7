import { InputError, option, type Random, type Rows, rowAt, rowCount } from "@exactbic/distributions";
import { type Control, checkpoint, hasLottery, type Mechanism, type Shape } from "@exactbic/mechanisms";
import { profileCount } from "@exactbic/mechanisms/internal";
import type { EmpiricalAllocation } from "@exactbic/meta-framework";

/** The table is saved with the auction, at about 11 bytes an entry. */
const DEFAULT_ENTRIES = 2 ** 19;
const MOST_ENTRIES = 2 ** 23;
const MOST_DEFAULT_DRAWS = 1024;
const BATCH = 8192;

/** The bids of `count` queries from query `start`, where each profile of surrogates is asked `repeats` times. */
function bidsOf(surrogates: readonly Rows[], repeats: number, start: number, count: number): Float64Array {
  const [bidders, { items }] = [surrogates.length, surrogates[0]];
  const bids = new Float64Array(count * bidders * items);
  for (let query = 0; query < count; query++) {
    for (let bidder = bidders - 1, rest = Math.floor((start + query) / repeats); bidder >= 0; bidder--) {
      const size = rowCount(surrogates[bidder]);
      bids.set(rowAt(surrogates[bidder], rest % size), (query * bidders + bidder) * items);
      rest = Math.floor(rest / size);
    }
  }
  return bids;
}

/** Who gets the item when the bidders' shares are laid end to end and `point` is picked: from 1, or 0 for nobody. */
function winnerAt({ bidders, items }: Shape, shares: Float64Array, item: number, point: number): number {
  for (let bidder = 0, end = 0; bidder < bidders; bidder++) {
    end += shares[bidder * items + item];
    if (point < end) return bidder + 1;
  }
  return 0;
}

/** Fills `winners`, `[draw, item]`, with draws from independent items' `shares`, one from each equal slice of (0, 1). */
function drawEvenly(shape: Shape, shares: Float64Array, winners: Float64Array, random: Random): void {
  const draws = winners.length / shape.items;
  for (let item = 0; item < shape.items; item++) {
    const offset = random.uniform();
    const slices = Array.from({ length: draws }, (_, slice) => (slice + offset) / draws);
    random.shuffle(slices);
    for (let draw = 0; draw < draws; draw++)
      winners[draw * shape.items + item] = winnerAt(shape, shares, item, slices[draw]);
  }
}

/**
 * ESTALLOCATION: `draws` allocations for every profile of surrogates. A lottery over independent items is asked once
 * for each profile, and its draws are stratified, which leaves an error of 1 / `draws` in place of 1 / √`draws`.
 */
export async function estimateAllocation(
  base: Mechanism,
  surrogates: readonly Rows[],
  effort: { draws?: number; queries: number },
  random: Random,
  control: Control,
): Promise<EmpiricalAllocation> {
  const { bidders, items } = base;
  const profiles = profileCount(surrogates);
  const lottery = hasLottery(base) && base.independentItems ? base : undefined;
  const room = Math.min(DEFAULT_ENTRIES / items, effort.queries) / profiles;
  const { draws = Math.max(1, Math.min(MOST_DEFAULT_DRAWS, Math.floor(room))) } = effort;
  if (profiles * draws * items > MOST_ENTRIES) {
    throw new InputError(
      `Algorithm 12 stores a winner for each of ${profiles} profiles of surrogates, ${draws} draws and ${items} items, ` +
        `and has room for ${MOST_ENTRIES}. Use fewer surrogates, or Algorithm 11 (${option("method", "paper-lp")}).`,
    );
  }
  const repeats = lottery ? 1 : draws;
  const winners = new Float64Array(profiles * draws * items);
  const filled = (items * draws) / repeats;
  for (let start = 0; start < profiles * repeats; start += BATCH) {
    const count = Math.min(BATCH, profiles * repeats - start);
    const bids = bidsOf(surrogates, repeats, start, count);
    const { allocation } = await (lottery ? lottery.lottery(bids) : base.sample(bids, random));
    for (let query = 0; query < count; query++) {
      const shares = rowAt({ items: bidders * items, values: allocation }, query);
      const entries = rowAt({ items: filled, values: winners }, start + query);
      if (lottery) drawEvenly(base, shares, entries, random);
      else for (let item = 0; item < items; item++) entries[item] = winnerAt(base, shares, item, 0.5);
    }
    await checkpoint(control, "Sampling allocations", start + count, profiles * repeats);
  }
  return { draws, winners };
}
