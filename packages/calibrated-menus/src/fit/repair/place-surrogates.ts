import { type Control, checkpoint } from "@exactbic/mechanisms";
import { unbiasedAllocation } from "@exactbic/mechanisms/internal";
import { submittedBids } from "../../exact/options/choices";
import type { Submissions } from "../../exact/options/menu";
import { total } from "../shared/demand";
import { scheduleAt } from "../shared/schedule";
import { type BaseQueries, spreadChoices } from "./chances";
import { REPAIR_DEFAULTS } from "./defaults";
import type { Design } from "./design";
import { Placement } from "./placement";
import type { RepairSizes } from "./sizes";
import type { Quantiles } from "./synthetic-types";

const { schedule, widerRange, trialShare, clearLead } = REPAIR_DEFAULTS.placing;

/** Where surrogates may lie. */
export interface BidRange {
  /** For each bidder and item, the values that the base auction was made for. */
  readonly values: readonly (readonly Quantiles[])[];
  /** Whether bids above those values are ruled out. */
  readonly confined: boolean;
}

/** Tries the wider range of bids, unless that is ruled out. An auction that fails on such bids is not given any more. */
export async function tryWider<T>({ confined }: BidRange, { signal }: Control, attempt: (range: number) => Promise<T>) {
  if (confined) return undefined;
  return attempt(widerRange).catch(() => void signal?.throwIfAborted());
}

/** The virtual welfare of each profile of `choices`: the sum of virtual value × allocation. */
function welfares(placements: readonly Placement[], choices: Uint32Array, allocation: Float64Array): Float64Array {
  const [bidders, items] = [placements.length, allocation.length / choices.length];
  const sums = new Float64Array(choices.length / bidders);
  for (let seat = 0, at = 0; seat < choices.length; seat++) {
    const { virtualValues } = placements[seat % bidders];
    let sum = 0;
    for (let item = 0; item < items; item++) sum += virtualValues[choices[seat] * items + item] * allocation[at++];
    sums[Math.floor(seat / bidders)] += sum;
  }
  return sums;
}

/**
 * Adds to the placements' slopes by simultaneous perturbation, which needs no derivative of the base auction. Two queries
 * shift all the bids of a profile at random, in opposite directions, and each bid is credited with the difference.
 */
async function addSlopes(
  { base, random }: BaseQueries,
  placements: readonly Placement[],
  choices: Uint32Array,
  shift: number,
): Promise<void> {
  const { bidders, items } = base;
  const size = choices.length * items;
  const shifted = placements.map((placement) => [placement.bids(shift), placement.bids(-shift)]);
  const [downs, bids] = [new Uint8Array(size), new Float64Array(2 * size)];
  for (let seat = 0, at = 0, bits = 1; seat < choices.length; seat++) {
    const own = shifted[seat % bidders];
    for (let entry = choices[seat] * items; at < (seat + 1) * items; at++, entry++, bits >>= 1) {
      // One draw gives thirty signs.
      if (bits === 1) bits = 2 ** 30 + random.integer(2 ** 30);
      downs[at] = bits & 1;
      bids[at] = own[downs[at]][entry];
      bids[size + at] = own[1 - downs[at]][entry];
    }
  }
  const allocation = await unbiasedAllocation(base, bids, random);
  const [first, second] = [0, size].map((start) =>
    welfares(placements, choices, allocation.subarray(start, start + size)),
  );
  for (let seat = 0, at = 0; seat < choices.length; seat++) {
    const { slopes } = placements[seat % bidders];
    const slope = (first[Math.floor(seat / bidders)] - second[Math.floor(seat / bidders)]) / shift;
    for (let item = 0; item < items; item++) slopes[choices[seat] * items + item] += (1 - 2 * downs[at++]) * slope;
  }
}

/**
 * Moves the surrogates until the base auction gives each item, as far as it can, to the option of greatest virtual value.
 */
export async function placeSurrogates(
  queries: BaseQueries,
  { steps, pairs, checks }: RepairSizes["placing"],
  designs: readonly Design[],
  allowed: BidRange,
): Promise<Submissions[]> {
  const { base, random, control } = queries;
  const shares = designs.map((design) => design.shares);
  const checked = spreadChoices(shares, checks, random);
  const startIn = (range: number) =>
    designs.map((design, bidder) => new Placement(design, allowed.values[bidder], range));

  async function ascend(placements: Placement[], from: number, to: number) {
    for (let step = from; step < to; step++) {
      const { temperature: shift, rate } = scheduleAt(schedule, step, steps);
      await addSlopes(queries, placements, spreadChoices(shares, pairs, random), shift);
      for (const placement of placements) placement.step(rate);
      await checkpoint(control, "Placing the surrogates", step + 1, steps);
    }
    const submissions = placements.map((placement) => placement.submissions());
    const allocation = await unbiasedAllocation(base, submittedBids(submissions, checked), random);
    return { placements, submissions, welfare: total(welfares(placements, checked, allocation)) };
  }

  const tried = Math.round(trialShare * steps);
  const inside = await ascend(startIn(1), 0, tried);
  const beyond = await tryWider(allowed, control, (range) => ascend(startIn(range), 0, tried));
  const { placements } = beyond && beyond.welfare > clearLead * inside.welfare ? beyond : inside;
  const moved = await ascend(placements, tried, steps);
  // Where the base auction ranks bids exactly, moving the surrogates only breaks the ties that the design counts on.
  const unmoved = await ascend(startIn(1), 0, 0);
  return (moved.welfare > clearLead * unmoved.welfare ? moved : unmoved).submissions;
}
