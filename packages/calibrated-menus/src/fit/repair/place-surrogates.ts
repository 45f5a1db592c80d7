import type { Random } from "@exactbic/distributions";
import { checkpoint } from "@exactbic/mechanisms";
import { unbiasedOutcomes } from "@exactbic/mechanisms/internal";
import { submittedBids } from "../../exact/options/choices";
import { spreadChoices } from "./draft";
import type { Placement } from "./placement";
import type { Workshop } from "./workshop";

/** The first and the last size of a nudge, in places. */
const [WIDE, NARROW] = [0.05, 0.015];

/** Each profile twice: first with every bid nudged by its sign, then against it. */
function nudgedBids(
  placements: readonly Placement[],
  choices: Uint32Array,
  signs: Int8Array,
  nudge: number,
): Float64Array {
  const items = signs.length / choices.length;
  const nudged = placements.map((placement) => [placement.bids(nudge), placement.bids(-nudge)]);
  const bids = new Float64Array(2 * signs.length);
  for (let seat = 0, at = 0; seat < choices.length; seat++) {
    const [up, down] = nudged[seat % placements.length];
    for (let entry = choices[seat] * items; at < (seat + 1) * items; at++, entry++) {
      bids[at] = signs[at] > 0 ? up[entry] : down[entry];
      bids[signs.length + at] = signs[at] > 0 ? down[entry] : up[entry];
    }
  }
  return bids;
}

function randomSigns(count: number, random: Random): Int8Array {
  const signs = new Int8Array(count);
  for (let at = 0, bits = 1; at < count; at++, bits >>= 1) {
    if (bits === 1) bits = 2 ** 30 + random.integer(2 ** 30);
    signs[at] = bits & 1 ? 1 : -1;
  }
  return signs;
}

/** Credits each nudged bid with the change in virtual welfare between the two runs of its profile. */
function credit(
  placements: readonly Placement[],
  choices: Uint32Array,
  signs: Int8Array,
  allocation: Float64Array,
  nudge: number,
): void {
  const [bidders, items] = [placements.length, signs.length / choices.length];
  const changes = new Float64Array(items);
  for (let first = 0; first < choices.length; first += bidders) {
    changes.fill(0);
    let change = 0;
    for (let seat = first, at = first * items; seat < first + bidders; seat++) {
      const { worths } = placements[seat - first];
      for (let item = 0; item < items; item++, at++) {
        const gained =
          (worths[choices[seat] * items + item] * (allocation[at] - allocation[signs.length + at])) / nudge;
        changes[item] += gained;
        change += gained;
      }
    }
    for (let seat = first, at = first * items; seat < first + bidders; seat++) {
      const { ownSlopes, slopes } = placements[seat - first];
      for (let item = 0; item < items; item++, at++) {
        ownSlopes[choices[seat] * items + item] += signs[at] * changes[item];
        slopes[choices[seat] * items + item] += signs[at] * change;
      }
    }
  }
}

/**
 * Moves the surrogates until the base auction gives each item, as far as it can, to the option that is worth most to
 * the seller. It climbs the virtual welfare, E Σ worth × allocation, by simultaneous perturbation: two queries nudge
 * all the bids of a profile at random, in opposite directions. That needs no derivative of the base auction.
 *
 * `span` is the part of the whole schedule, from 0 to 1, that these `steps` cover.
 */
export async function placeSurrogates(
  { base, plan, random, control }: Workshop,
  placements: readonly Placement[],
  shares: readonly Float64Array[],
  [first, last]: readonly [number, number],
): Promise<void> {
  const { steps, pairs } = plan.placing;
  for (let step = Math.round(first * steps); step < Math.round(last * steps); step++) {
    const nudge = WIDE * (NARROW / WIDE) ** (step / steps);
    const choices = spreadChoices(shares, pairs, random);
    const signs = randomSigns(choices.length * base.items, random);
    const { allocation } = await unbiasedOutcomes(base, nudgedBids(placements, choices, signs, nudge), random);
    credit(placements, choices, signs, allocation, nudge);
    for (const placement of placements) placement.climb(Math.min(1, 2.02 - (2 * step) / steps));
    await checkpoint(control, "Placing the surrogates", step + 1, steps);
  }
}

/** Measures the virtual welfare of placements, all on the same profiles. */
export function virtualWelfare(
  { base, plan, random }: Workshop,
  shares: readonly Float64Array[],
): (placements: readonly Placement[]) => Promise<number> {
  const { bidders, items } = base;
  const choices = spreadChoices(shares, plan.placing.checks, random);
  return async (placements) => {
    const bids = submittedBids(
      placements.map((placement) => placement.submissions()),
      choices,
    );
    const { allocation } = await unbiasedOutcomes(base, bids, random);
    return allocation.reduce((sum, won, at) => {
      const seat = Math.floor(at / items);
      return sum + won * placements[seat % bidders].worths[choices[seat] * items + (at % items)];
    }, 0);
  };
}
