import { type Distribution, InputError } from "@exactbic/distributions";
import { requireValues } from "@exactbic/distributions/internal";
import { additive, type Mechanism } from "@exactbic/mechanisms";
import { utilityOf } from "./interim";
import { type PublicTerms, requireAmong, truthfulRivals } from "./offers";
import type { MeasureOptions } from "./subject";

export interface UtilityCurveOptions extends MeasureOptions {
  /** Her true value for each item. */
  readonly type: ArrayLike<number>;
  /** Counted from 0. Default 0. */
  readonly bidder?: number;
  /** The item whose bid varies, counted from 0. She bids her true values on the others. Default 0. */
  readonly item?: number;
}

/** A bidder's expected utility as her bid on one item varies. */
export interface UtilityCurve {
  /** By ascending bid, from 0 to beyond her greatest possible value. One of them is her true value. */
  readonly points: readonly { readonly bid: number; readonly utility: number }[];
  /** Her expected utility from the truth. */
  readonly truthful: number;
}

const STEPS = 80;
/** The bids end at this multiple of her greatest value. */
const REACH = 1.25;

/**
 * The expected utility of one type along a line of bids, against truthful rivals who are the same for every bid.
 * Given an auction from `learn` or `repair` with additive bidders, it reads the public terms. With other bidders it
 * measures the auction on its stored reference rows, where the peak may miss the truth by a little.
 *
 * @example
 * const values = product([uniform(0, 1)]);
 * const { points } = await utilityCurve(firstPrice({ bidders: 2, items: 1 }), [values, values], { type: [0.8] });
 */
export async function utilityCurve(
  source: Mechanism | (PublicTerms & { readonly mechanism: Mechanism }),
  values: readonly Distribution[],
  { type, bidder = 0, item = 0, ...options }: UtilityCurveOptions,
): Promise<UtilityCurve> {
  const mechanism = "explain" in source ? source.mechanism : source;
  const truth = Float64Array.from(type);
  requireAmong("bidder", bidder, values.length);
  requireAmong("item", item, mechanism.items);
  if (truth.length !== mechanism.items) {
    throw new InputError(
      `A type needs one value for each of the ${mechanism.items} items, and this has ${truth.length}.`,
    );
  }
  requireValues("The type", { items: truth.length, values: truth });

  const top = REACH * Math.max(truth[item], ...values[bidder].support[item].filter(Number.isFinite)) || 1;
  const line = new Set([truth[item], ...Array.from({ length: STEPS + 1 }, (_, step) => (top * step) / STEPS)]);
  const reports = Array.from(Float64Array.from(line).sort(), (bid) =>
    bid === truth[item] ? truth : truth.with(item, bid),
  );
  const quoted = (terms: PublicTerms) => (report: Float64Array) => {
    const { chances, price } = terms.explain(bidder, report);
    return additive.value(truth, chances) - price;
  };
  const utility =
    "explain" in source && mechanism.valuation.additive
      ? quoted(source)
      : (await utilityOf(await truthfulRivals(mechanism, values, bidder, reports.length, options), reports))(truth);
  return {
    points: reports.map((report) => ({ bid: report[item], utility: utility(report) })),
    truthful: utility(truth),
  };
}
