import { type Distribution, InputError, seededRandom } from "@exactbic/distributions";
import { ROUNDING } from "./checked-answer";
import { describeProfile } from "./describe-profile";
import { trimAllocation, withMostItems } from "./matchings";
import { hasLottery, type LotteryMechanism, type Mechanism, type Outcomes, oneByOne } from "./mechanism";
import { drawProfiles } from "./profiles";
import { demandOf } from "./valuation";

/** Profiles of values that the base auction is asked about. */
const PROBES = 48;

/** Two answers to one profile may differ by this many times the rounding of one number. */
const ROUNDINGS_ALLOWED = 10;

/** Chances mean matchings if trimming them to the bidders' demand takes away at most this share of them. */
const MOST_TRIMMED = 0.01;

const EXPORT_AGAIN = "call model.eval() before exporting it";

function sum(values: Float64Array): number {
  return values.reduce((total, value) => total + value, 0);
}

/** The first auction of the batch on which the two answers differ by more than rounding, or −1. */
function firstDifference(mechanism: LotteryMechanism, bids: Float64Array, one: Outcomes, other: Outcomes): number {
  const { bidders, items, rounding = ROUNDING } = mechanism;
  const size = bidders * items;
  const differs = (part: keyof Outcomes, auction: number, width: number, unit: number): boolean =>
    one[part].subarray(auction * width, (auction + 1) * width).some((entry, index) => {
      const gap = Math.abs(entry - other[part][auction * width + index]);
      return gap > ROUNDINGS_ALLOWED * rounding * Math.max(unit, Math.abs(entry));
    });
  const typicalBid = sum(bids) / bids.length || 1;
  return Array.from({ length: bids.length / size }).findIndex(
    (_, auction) => differs("allocation", auction, size, 1) || differs("payments", auction, bidders, typicalBid),
  );
}

/** Asks about `bids` again in one batch, and then about each profile alone. Every answer must be the `first`. */
async function requireSameAnswers(mechanism: LotteryMechanism, bids: Float64Array, first: Outcomes): Promise<void> {
  const compare = (other: Outcomes, fault: string): void => {
    const auction = firstDifference(mechanism, bids, first, other);
    if (auction < 0) return;
    const profile = describeProfile(mechanism, bids, auction);
    throw new InputError(`${mechanism.name} gave two answers to the bids ${profile}, so ${fault}.`);
  };
  compare(
    await mechanism.lottery(bids),
    `its lottery is random, and is no exact expectation. A network may have dropout left on: ${EXPORT_AGAIN}. ` +
      "A function must return chances and expected payments, or be given as sample(bids, random)",
  );
  compare(
    await oneByOne(mechanism, bids, (profile) => mechanism.lottery(profile)),
    "its answer depends on the other profiles in the batch. A network may have batch normalisation in training " +
      `mode: ${EXPORT_AGAIN}. A function must answer each profile by itself`,
  );
}

/** Profiles with ties, where a coin is most often hidden: all bid as the first bidder, or bid one number throughout. */
function tiedProfiles({ bidders, items }: Mechanism, bids: Float64Array): Float64Array {
  const size = bidders * items;
  return bids.map((_, at) => bids[at - (at % size) + (Math.floor(at / size) % 2 === 0 ? at % items : 0)]);
}

/**
 * A user's auction, ready for a job among bidders with these `values`, one distribution for each.
 *
 * A stated lottery is used as an exact expectation, so one that is not a function of one profile is refused. The
 * test cannot prove that it is one, but it catches the usual mistakes.
 *
 * An auction that states only chances is drawn as matchings if its bidders want k items and its chances add up to no
 * more than k for each of them.
 */
export async function checkedBase(mechanism: Mechanism, values: readonly Distribution[]): Promise<Mechanism> {
  if (!hasLottery(mechanism)) return mechanism;
  const bids = drawProfiles(values, PROBES, seededRandom("probes"));
  const answer = await mechanism.lottery(bids);
  await requireSameAnswers(mechanism, bids, answer);
  const tied = tiedProfiles(mechanism, bids);
  // These bids may lie outside what the auction was made for, so a failure on them proves nothing.
  const tiedAnswer = await mechanism.lottery(tied).catch(() => undefined);
  if (tiedAnswer) await requireSameAnswers(mechanism, tied, tiedAnswer);

  const demand = demandOf(mechanism.valuation);
  if (demand === undefined || !mechanism.statesChancesOnly) return mechanism;
  const kept = sum(trimAllocation(mechanism, bids, answer.allocation, demand));
  return kept >= (1 - MOST_TRIMMED) * sum(answer.allocation) ? withMostItems(mechanism, demand) : mechanism;
}
