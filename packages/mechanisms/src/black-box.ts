import { InputError, type Random } from "@exactbic/distributions";
import { requireWholeNumber } from "@exactbic/distributions/internal";
import { type Answer, checkedAnswer } from "./checked-answer";
import { wrapLottery } from "./lottery";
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

/** An auction of the user's own. It needs `lottery` or `sample`; the fields are those of `LotteryMechanism`. */
export interface BlackBox extends Shape {
  readonly name?: string;
  readonly valuation?: Valuation;
  readonly guarantees?: Guarantees;
  readonly paymentRange?: readonly [number, number];
  readonly sharesDraws?: boolean;
  readonly independentItems?: boolean;
  readonly rounding?: number;
  lottery?(bids: Float64Array): Answer | Promise<Answer>;
  sample?(bids: Float64Array, random: Random): Answer | Promise<Answer>;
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

/** More than this is no rounding error, even in float16. */
const MOST_ROUNDING = 0.01;

type Reply = Answer | Promise<Answer> | undefined;

function statesLottery(box: BlackBox): box is BlackBox & Required<Pick<BlackBox, "lottery">> {
  return Boolean(box.lottery);
}

function withChecks(box: BlackBox): Mechanism | LotteryMechanism {
  const { bidders, items, paymentRange, rounding } = box;
  requireWholeNumber("The number of bidders", bidders);
  requireWholeNumber("The number of items", items);
  if (paymentRange && !(paymentRange[0] <= paymentRange[1])) {
    throw new InputError(`paymentRange must be [least, most], but is [${paymentRange}].`);
  }
  if (rounding !== undefined && !(rounding >= 0 && rounding <= MOST_ROUNDING)) {
    throw new InputError(`rounding must be from 0 to ${MOST_ROUNDING}, but is ${rounding}.`);
  }
  const ask = async (bids: Float64Array, isSample: boolean, call: (copy: Float64Array) => Reply): Promise<Outcomes> => {
    auctionCount(box, bids);
    return checkedAnswer(box, bids, await call(bids.slice()), isSample);
  };
  const lottery = statesLottery(box) ? wrapLottery(box, (call) => (bids) => ask(bids, false, call)) : undefined;
  const draw = (bids: Float64Array, random: Random) => ask(bids, true, (copy) => box.sample?.(copy, random));
  const mechanism: Mechanism = {
    name: box.name ?? "black box",
    bidders,
    items,
    valuation: box.valuation ?? additive,
    guarantees: box.guarantees ?? { truthful: "no", rational: "no" },
    ...(paymentRange && { paymentRange }),
    async sample(bids, random) {
      if (lottery && !box.sample) return drawItems(box, await lottery(bids), random);
      return box.sharesDraws ? oneByOne(box, bids, (profile) => draw(profile, random)) : draw(bids, random);
    },
  };
  if (lottery) {
    const statesChancesOnly = box.sample ? "statesChancesOnly" in box : box.independentItems === undefined;
    return {
      ...mechanism,
      independentItems: box.independentItems ?? !box.sample,
      ...(statesChancesOnly && { statesChancesOnly }),
      ...(rounding !== undefined && { rounding }),
      lottery,
    };
  }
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
    ...(hasLottery(mechanism) && { lottery: wrapLottery(mechanism, (ask) => (bids) => ask(count(bids))) }),
  };
  return { mechanism: counted, queries: () => queries };
}
