import { InputError, type Random, requireWholeNumber } from "@exactbic/distributions";
import { describeProfile } from "./describe-profile";
import {
  auctionCount,
  type Guarantees,
  hasLottery,
  type LotteryMechanism,
  type Mechanism,
  type Outcomes,
  oneByOne,
  type Shape,
} from "./mechanism";
import { additive, type Valuation } from "./valuation";

/** A black box's answer for a batch, in the layout of `Outcomes`. */
export interface Answer {
  readonly allocation: ArrayLike<number>;
  readonly payments: ArrayLike<number>;
}

/** An auction of the user's own. It needs `lottery` or `sample`; the fields are those of `LotteryMechanism`. */
export interface BlackBox extends Shape {
  readonly name?: string;
  readonly valuation?: Valuation;
  readonly guarantees?: Guarantees;
  readonly paymentRange?: readonly [number, number];
  readonly sharesDraws?: boolean;
  readonly independentItems?: boolean;
  lottery?(bids: Float64Array): Answer | Promise<Answer>;
  sample?(bids: Float64Array, random: Random): Answer | Promise<Answer>;
}

/** How far a chance, or an item's total, may stray through float32 rounding. */
const ROUNDING = 1e-5;

/** A copy of `answer` without its rounding errors. Anything worse is refused, and the profile named. */
function checkedAnswer(shape: Shape, bids: Float64Array, answer: Answer | undefined, isSample: boolean): Outcomes {
  const { bidders, items } = shape;
  const auctions = bids.length / (bidders * items);
  const refuse = (auction: number, fault: string, fix: string): never => {
    throw new InputError(`On the bids ${describeProfile(shape, bids, auction)} the auction ${fault}. ${fix}.`);
  };
  if (answer?.allocation?.length !== bids.length || answer.payments?.length !== auctions * bidders) {
    return refuse(
      0,
      `returned ${answer?.allocation?.length ?? "no"} allocations and ${answer?.payments?.length ?? "no"} payments ` +
        `for a batch of ${auctions}`,
      `Return ${bidders} × ${items} allocations and ${bidders} payments for each profile`,
    );
  }
  const allocation = new Float64Array(bids.length);
  const payments = new Float64Array(auctions * bidders);
  for (let seat = 0; seat < payments.length; seat++) {
    if (!Number.isFinite(answer.payments[seat])) {
      const fault = `charged bidder ${(seat % bidders) + 1} ${answer.payments[seat]}`;
      refuse(Math.floor(seat / bidders), fault, "Return a finite payment for each bidder");
    }
    payments[seat] = answer.payments[seat];
  }
  for (let auction = 0; auction < auctions; auction++) {
    for (let item = 0; item < items; item++) {
      const first = auction * bidders * items + item;
      let total = 0;
      for (let bidder = 0; bidder < bidders; bidder++) {
        const share = answer.allocation[first + bidder * items];
        if (!(isSample ? share === 0 || share === 1 : Number.isFinite(share) && share >= -ROUNDING)) {
          const fix = isSample ? "A sample gives 0 or 1; return chances from lottery" : "Return chances from 0 to 1";
          refuse(auction, `gave bidder ${bidder + 1} a share of ${share} of item ${item + 1}`, fix);
        }
        allocation[first + bidder * items] = Math.max(0, share);
        total += Math.max(0, share);
      }
      if (total > 1 + ROUNDING) {
        refuse(auction, `oversold item ${item + 1}, whose shares add up to ${total}`, "Keep that sum at most 1");
      }
      if (total > 1) for (let bidder = 0; bidder < bidders; bidder++) allocation[first + bidder * items] /= total;
    }
  }
  return { allocation, payments };
}

/** Hands out each item independently with the lottery's chances, and charges the expected payments. */
function drawItems({ bidders, items }: Shape, lottery: Outcomes, random: Random): Outcomes {
  const allocation = new Float64Array(lottery.allocation.length);
  const chances = new Float64Array(bidders + 1);
  for (let start = 0; start < allocation.length; start += bidders * items) {
    for (let item = 0; item < items; item++) {
      let unsold = 1;
      for (let bidder = 0; bidder < bidders; bidder++) {
        chances[bidder] = lottery.allocation[start + bidder * items + item];
        unsold -= chances[bidder];
      }
      chances[bidders] = unsold > Number.EPSILON ? unsold : 0;
      const winner = random.weightedIndex(chances);
      if (winner < bidders) allocation[start + winner * items + item] = 1;
    }
  }
  return { allocation, payments: lottery.payments };
}

/**
 * Makes a `Mechanism` of a black box, and checks each of its answers: the shape, that numbers are finite, and that
 * no item is oversold. The box gets a copy of the bids. Given only a `lottery`, items are drawn independently.
 * Auctions of one batch are always independent of each other.
 *
 * @example
 * const giveaway = blackBox({ bidders: 1, items: 1, lottery: (bids) => ({
 *   allocation: bids.map(() => 1), payments: bids.map(() => 0) }) });
 */
export function blackBox(box: BlackBox & Required<Pick<BlackBox, "lottery">>): LotteryMechanism;
export function blackBox(box: BlackBox): Mechanism;
export function blackBox(box: BlackBox): Mechanism {
  const mechanism = checked.get(box) ?? withChecks(box);
  checked.set(mechanism, mechanism);
  return mechanism;
}

/** The mechanisms that `blackBox` has made, which need no second round of checks. */
const checked = new WeakMap<BlackBox, Mechanism>();

function withChecks(box: BlackBox): Mechanism | LotteryMechanism {
  const { bidders, items, paymentRange } = box;
  requireWholeNumber("The number of bidders", bidders);
  requireWholeNumber("The number of items", items);
  if (paymentRange && !(paymentRange[0] <= paymentRange[1])) {
    throw new InputError(`paymentRange must be [least, most], but is [${paymentRange}].`);
  }
  const ask = async (bids: Float64Array, random?: Random): Promise<Outcomes> => {
    auctionCount(box, bids);
    const answer = await (random ? box.sample?.(bids.slice(), random) : box.lottery?.(bids.slice()));
    return checkedAnswer(box, bids, answer, random !== undefined);
  };
  const mechanism: Mechanism = {
    name: box.name ?? "black box",
    bidders,
    items,
    valuation: box.valuation ?? additive,
    guarantees: box.guarantees ?? { truthful: "no", rational: "no" },
    ...(paymentRange && { paymentRange }),
    async sample(bids, random) {
      if (!box.sample) return drawItems(box, await ask(bids), random);
      return box.sharesDraws ? oneByOne(box, bids, (profile) => ask(profile, random)) : ask(bids, random);
    },
  };
  if (box.lottery)
    return { ...mechanism, independentItems: box.independentItems ?? !box.sample, lottery: (bids) => ask(bids) };
  if (box.sample) return mechanism;
  throw new InputError("The auction has neither a lottery nor a sample function. Give it one of them.");
}

/** The same mechanism, and a count of the profiles that it has been asked about. */
export function countQueries(mechanism: Mechanism): { readonly mechanism: Mechanism; queries(): number } {
  let queries = 0;
  const count = (bids: Float64Array): Float64Array => {
    queries += bids.length / (mechanism.bidders * mechanism.items);
    return bids;
  };
  const counted: Mechanism = {
    ...mechanism,
    sample: (bids, random) => mechanism.sample(count(bids), random),
    ...(hasLottery(mechanism) && { lottery: (bids: Float64Array) => mechanism.lottery(count(bids)) }),
  };
  return { mechanism: counted, queries: () => queries };
}
