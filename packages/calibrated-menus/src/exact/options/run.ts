import type { Random } from "@exactbic/distributions";
import {
  auctionCount,
  emptyOutcomes,
  entriesOf,
  hasLottery,
  type Mechanism,
  type Outcomes,
} from "@exactbic/mechanisms";
import { unbiasedAllocation } from "@exactbic/mechanisms/internal";
import { commonScale, keepItems } from "../calibration";
import { payment } from "../payment";
import { decisiveOptions } from "./bag";
import { submittedBids } from "./choices";
import { drawChoice, type Menu, offerTo, submit } from "./menu";
import type { CalibratedSecret, CalibratedTerms } from "./terms";

/** About this many queries go to the base auction at once. */
const BATCH = 2 ** 13;

/** A bidder's menu and her stored bag. */
interface Seat {
  readonly menu: Menu;
  readonly wins: Float64Array;
  /** T + 1, the real profile included. */
  readonly members: number;
  readonly decisive: readonly number[];
}

/** A bidder who entered an auction, and the options whose entries for the real rivals are needed: her own first. */
interface Entrant {
  readonly auction: number;
  readonly bidder: number;
  readonly options: readonly number[];
}

function entrantsOf(seats: readonly Seat[], choices: Uint32Array): Entrant[] {
  const entrants: Entrant[] = [];
  choices.forEach((choice, index) => {
    const bidder = index % seats.length;
    const { menu, decisive } = seats[bidder];
    if (choice === menu.prices.length) return;
    const options = [choice, ...decisive.filter((option) => option !== choice)];
    entrants.push({ auction: Math.floor(index / seats.length), bidder, options });
  });
  return entrants;
}

/**
 * For each entrant, `[her options, item]`: what each wins against the real rivals. The entry of her own choice is
 * the submitted profile's lottery. Without a lottery it is the real `run` itself, as it must be for the real profile
 * to be a uniform member of her bag given the bag's entries.
 */
async function realEntries(
  base: Mechanism,
  seats: readonly Seat[],
  entrants: readonly Entrant[],
  submitted: Float64Array,
  run: Outcomes,
  random: Random,
): Promise<Float64Array[]> {
  const { items } = base;
  const size = base.bidders * items;
  const own = hasLottery(base) ? await unbiasedAllocation(base, submitted, random) : run.allocation;
  const bids = new Float64Array(size * entrants.reduce((sum, { options }) => sum + options.length - 1, 0));
  let start = 0;
  for (const { auction, bidder, options } of entrants) {
    for (let row = 1; row < options.length; row++, start += size) {
      for (let entry = 0; entry < size; entry++) bids[start + entry] = submitted[auction * size + entry];
      submit(seats[bidder].menu, options[row], bids, start + bidder * items);
    }
  }
  const others = bids.length > 0 ? await unbiasedAllocation(base, bids, random) : bids;
  start = 0;
  return entrants.map(({ auction, bidder, options }) => {
    const entries = new Float64Array(options.length * items);
    entries.set(entriesOf(base, own, auction, bidder));
    for (let row = 1; row < options.length; row++, start += size) {
      for (let item = 0; item < items; item++) entries[row * items + item] = others[start + bidder * items + item];
    }
    return entries;
  });
}

/** Calibrates what she `won`, in place, given the real profile's `entries` for her `options`. Returns ρ. */
function calibrate(
  { menu, wins, members }: Seat,
  options: readonly number[],
  entries: Float64Array,
  won: Float64Array,
  random: Random,
): number {
  const items = won.length;
  const [promises, available] = [new Float64Array(entries.length), new Float64Array(entries.length)];
  options.forEach((option, row) => {
    for (let item = 0; item < items; item++) {
      promises[row * items + item] = menu.promises[option * items + item];
      available[row * items + item] = (wins[option * items + item] + entries[row * items + item]) / members;
    }
  });
  const scale = commonScale(promises, available);
  keepItems(won, scale, promises, available, random);
  return scale;
}

async function runBatch(
  base: Mechanism,
  seats: readonly Seat[],
  bids: Float64Array,
  random: Random,
): Promise<Outcomes> {
  const { bidders, items } = base;
  const menus = seats.map(({ menu }) => menu);
  const offers = Array.from({ length: bids.length / items }, (_, index) =>
    offerTo(menus[index % bidders], bids.subarray(index * items, (index + 1) * items)),
  );
  const choices = Uint32Array.from(offers, (offer, index) => drawChoice(menus[index % bidders], offer, random));
  const submitted = submittedBids(menus, choices);
  const run = await base.sample(submitted, random);
  const entrants = entrantsOf(seats, choices);
  const entries = await realEntries(base, seats, entrants, submitted, run, random);
  const outcomes = emptyOutcomes(base, offers.length / bidders);
  entrants.forEach(({ auction, bidder, options }, entrant) => {
    const kept = entriesOf(base, outcomes.allocation, auction, bidder);
    kept.set(entriesOf(base, run.allocation, auction, bidder));
    const scale = calibrate(seats[bidder], options, entries[entrant], kept, random);
    const index = auction * bidders + bidder;
    outcomes.payments[index] = payment(offers[index], entriesOf(base, bids, auction, bidder), kept, scale);
  });
  return outcomes;
}

/** The `sample` of a calibrated auction on one set of stored bags. The base auction's payments are not used. */
export function runner(terms: CalibratedTerms, secret: CalibratedSecret, base: Mechanism): Mechanism["sample"] {
  const seats = terms.menus.map((menu, bidder) => ({
    menu,
    wins: secret.wins[bidder],
    members: terms.bagSizes[bidder] + 1,
    decisive: decisiveOptions(menu.promises, secret.wins[bidder], terms.items),
  }));
  const size = base.bidders * base.items;
  const step = Math.ceil(BATCH / seats.reduce((queries, { decisive }) => queries + decisive.length, 2));
  return async (bids, random) => {
    const auctions = auctionCount(base, bids);
    const outcomes = emptyOutcomes(base, auctions);
    for (let first = 0; first < auctions; first += step) {
      const { allocation, payments } = await runBatch(
        base,
        seats,
        bids.subarray(first * size, (first + step) * size),
        random,
      );
      outcomes.allocation.set(allocation, first * size);
      outcomes.payments.set(payments, first * base.bidders);
    }
    return outcomes;
  };
}
