import { type Submissions, submit } from "./menu";

/** Profiles of choices, `[profile, bidder]`, with how often each occurred. */
export interface Tally {
  readonly choices: Uint32Array;
  readonly counts: Float64Array;
}

/** The batch of bids that is submitted for `choices`, `[profile, bidder]`. */
export function submittedBids(menus: readonly Submissions[], choices: Uint32Array): Float64Array {
  const items = menus[0].outsideBid.length;
  const bids = new Float64Array(choices.length * items);
  for (let seat = 0; seat < choices.length; seat++)
    submit(menus[seat % menus.length], choices[seat], bids, seat * items);
  return bids;
}

/**
 * Counts the profiles in `choices`. With `merge`, equal profiles become one, which spares queries of a lottery.
 * A sampled auction must be drawn anew for each.
 */
export function tally(choices: Uint32Array, bidders: number, merge: boolean): Tally {
  const profiles = choices.length / bidders;
  if (!merge) return { choices, counts: new Float64Array(profiles).fill(1) };
  // Equal labels mean equal choices so far. Labels stay below the number of profiles, so a key is an exact integer.
  const labels = new Uint32Array(profiles);
  let distinct = 1;
  for (let bidder = 0; bidder < bidders; bidder++) {
    const labelOf = new Map<number, number>();
    for (let profile = 0; profile < profiles; profile++) {
      const key = choices[profile * bidders + bidder] * distinct + labels[profile];
      if (!labelOf.has(key)) labelOf.set(key, labelOf.size);
      labels[profile] = labelOf.get(key) ?? 0;
    }
    distinct = labelOf.size;
  }
  const merged = { choices: new Uint32Array(distinct * bidders), counts: new Float64Array(distinct) };
  labels.forEach((label, profile) => {
    if (merged.counts[label]++ > 0) return;
    merged.choices.set(choices.subarray(profile * bidders, (profile + 1) * bidders), label * bidders);
  });
  return merged;
}
