import type { Random } from "@exactbic/distributions";
import { type Control, checkpoint, type Mechanism } from "@exactbic/mechanisms";
import { unbiasedAllocation } from "@exactbic/mechanisms/internal";
import { type Submissions, submit } from "./menu";

/** About this many bids go to the base auction at once. */
const BATCH_BIDS = 2 ** 16;

export interface Scan {
  readonly base: Mechanism;
  readonly menus: readonly Submissions[];
  readonly bidder: number;
  /** Her rivals' choices, `[profile, bidder]`. Her own entries are ignored. */
  readonly choices: Uint32Array;
  /** Names the work in progress reports. */
  readonly stage: string;
}

/**
 * Puts each of a bidder's surrogates against each profile of her rivals, in one query, and hands `visit` her wins
 * against one profile after another, `[option, item]`. The array is reused.
 */
export async function scanOptions(
  { base, menus, bidder, choices, stage }: Scan,
  visit: (wins: Float64Array, profile: number) => void,
  random: Random,
  control: Control = {},
): Promise<void> {
  const { bidders, items } = base;
  const { surrogates } = menus[bidder];
  const [size, options, profiles] = [bidders * items, surrogates.length / items, choices.length / bidders];
  const step = Math.ceil(BATCH_BIDS / (options * size));
  const wins = new Float64Array(surrogates.length);
  for (let first = 0; first < profiles; first += step) {
    const count = Math.min(step, profiles - first);
    const bids = new Float64Array(count * options * size);
    for (let profile = first, start = 0; profile < first + count; profile++) {
      for (let option = 0; option < options; option++) {
        for (let seat = 0; seat < bidders; seat++, start += items) {
          submit(menus[seat], seat === bidder ? option : choices[profile * bidders + seat], bids, start);
        }
      }
    }
    const allocation = await unbiasedAllocation(base, bids, random);
    for (let profile = first, start = bidder * items; profile < first + count; profile++) {
      for (let entry = 0; entry < wins.length; start += size) {
        for (let item = 0; item < items; item++) wins[entry++] = allocation[start + item];
      }
      visit(wins, profile);
    }
    await checkpoint(control, stage, bidder * profiles + first + count, bidders * profiles);
  }
}
