import { finiteDistribution, InputError, type Random, type Rows, rowAt, rowCount } from "@exactbic/distributions";
import {
  type Control,
  drawProfiles,
  enumerateInterim,
  expectedValue,
  hasValueLottery,
  type InterimTable,
  type Mechanism,
  prizeValues,
  tabulateAgainst,
  type Valuation,
} from "@exactbic/mechanisms";
import { type Estimate, empiricalInterim, tickets } from "./meta-inputs/est-mechanism";

/** What turns a table of the surrogates' outcomes into a type's weights for them. */
export interface Weighing {
  readonly valuation: Valuation;
  /** β: the share of a surrogate's payment that is waived. */
  readonly discount: number;
}

/** One bidder's edge weights (Definition 4.1): her interim utility of each surrogate, against uniform rival ones. */
export interface Edges extends Weighing {
  /** Each surrogate's interim outcome: enumerated, or else estimated, and then never to be used as if exact. */
  readonly table: InterimTable;
  readonly exact: boolean;
  readonly surrogates: Rows;
  /** Holds every payment that `sample` can average. */
  readonly paymentRange: readonly [number, number];
  /** ESTEDGES: each surrogate's mean outcome over `count` new, independent profiles of rival surrogates. */
  sample(count: number, random: Random): Promise<InterimTable>;
}

/** Weights beyond this would overflow when they are subtracted. */
const LARGEST_WEIGHT = 1e307;

/** `[type, surrogate]`: the expected value of the surrogate's outcome, less its discounted payment. */
export function edgeWeights({ valuation, discount }: Weighing, table: InterimTable, types: Rows): Float64Array {
  const values = prizeValues(valuation, types);
  const size = table.payments.length;
  const weights = new Float64Array(rowCount(types) * size);
  for (let type = 0; type < rowCount(types); type++) {
    const own = rowAt(values, type);
    for (let surrogate = 0; surrogate < size; surrogate++) {
      const weight = expectedValue(table, surrogate, own) - (1 - discount) * table.payments[surrogate];
      weights[type * size + surrogate] = Math.min(weight, LARGEST_WEIGHT);
    }
  }
  return weights;
}

/** Every bidder's exact interim table over her surrogates, by enumerating M̂′. */
export async function enumerateTables(
  auction: Mechanism,
  surrogates: readonly Rows[],
  estimate: Estimate,
  control: Control,
): Promise<InterimTable[]> {
  const { allocation, payments } = estimate;
  if (allocation && payments) {
    return empiricalInterim(allocation, surrogates, auction.valuation).map((table, bidder) => ({
      ...table,
      payments: payments[bidder],
    }));
  }
  if (hasValueLottery(auction)) return enumerateInterim(auction, surrogates.map(tickets), control);
  throw new InputError(
    "This method enumerates edge weights, and the base auction can only be sampled. Use --method paper or paper-ex-post.",
  );
}

/** Room for float32 rounding in a payment that equals the bid. */
const ROUNDING = 1e-5;

function paymentRangeOf(auction: Mechanism, own: Rows, fixed?: Float64Array): readonly [number, number] {
  if (fixed) return [fixed.reduce((a, b) => Math.min(a, b)), fixed.reduce((a, b) => Math.max(a, b))];
  let greatestBid = 0;
  for (let row = 0; row < rowCount(own); row++)
    greatestBid = Math.max(
      greatestBid,
      rowAt(own, row).reduce((a, b) => a + b),
    );
  const [least, most] = auction.paymentRange ?? [0, greatestBid];
  return [least - ROUNDING * (most - least), most + ROUNDING * (most - least)];
}

/** A race is exact only if every sample is in its range, so a payment outside it is refused, not clipped. */
function withPaymentsIn(auction: Mechanism, bidder: number, [least, most]: readonly [number, number]): Mechanism {
  const check = <T extends { payments: Float64Array }>(outcomes: T): T => {
    for (let seat = bidder; seat < outcomes.payments.length; seat += auction.bidders) {
      if (outcomes.payments[seat] >= least && outcomes.payments[seat] <= most) continue;
      throw new InputError(
        `The base auction charged ${outcomes.payments[seat]}, outside its range of payments. Declare its paymentRange, ` +
          "or use --method paper-lp, which needs no bound.",
      );
    }
    return outcomes;
  };
  return {
    ...auction,
    sample: async (bids, random) => check(await auction.sample(bids, random)),
    ...(hasValueLottery(auction) && { lottery: async (bids: Float64Array) => check(await auction.lottery(bids)) }),
  };
}

/** The parts of a bidder's `Edges` that come from querying M̂′. */
export function edgeSampler(
  auction: Mechanism,
  surrogates: readonly Rows[],
  estimate: Estimate,
  bidder: number,
): Pick<Edges, "valuation" | "surrogates" | "paymentRange" | "sample"> {
  const held = surrogates.map(tickets);
  const rivals = held.map((rows) => finiteDistribution(rows));
  const paymentRange = paymentRangeOf(auction, surrogates[bidder], estimate.payments?.[bidder]);
  const bounded = withPaymentsIn(auction, bidder, paymentRange);
  return {
    valuation: auction.valuation,
    surrogates: surrogates[bidder],
    paymentRange,
    sample: (count, random) =>
      tabulateAgainst(bounded, bidder, held[bidder], drawProfiles(rivals, count, random), random),
  };
}
