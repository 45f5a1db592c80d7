import { InputError, option, type Random, type Rows, rowAt, rowCount } from "@exactbic/distributions";
import { type Control, expectedValue, type InterimTable, prizeValues, type Valuation } from "@exactbic/mechanisms";
import type { SurrogateAuction } from "./surrogate-auction";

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

/** Every bidder's exact interim table over her surrogates. */
export function enumerateTables(auction: SurrogateAuction, control: Control): Promise<InterimTable[]> {
  if (auction.enumerate) return auction.enumerate(control);
  throw new InputError(
    "This method enumerates edge weights, and the base auction can only be sampled. " +
      `Use ${option("method", "paper")} or paper-ex-post.`,
  );
}

/** The parts of a bidder's `Edges` that come from querying M̂′. */
export function edgeSampler(
  auction: SurrogateAuction,
  bidder: number,
): Pick<Edges, "valuation" | "surrogates" | "paymentRange" | "sample"> {
  const { valuation, surrogates } = auction;
  const paymentRange = auction.paymentRange(bidder);
  const sample = (count: number, random: Random): Promise<InterimTable> => {
    const profiles = surrogates.map(rowCount).map((size) => new Uint32Array(count).map(() => random.integer(size)));
    return auction.tabulate(bidder, profiles, random, { paymentsIn: paymentRange });
  };
  return { valuation, surrogates: surrogates[bidder], paymentRange, sample };
}
