import type { FiniteMarginal } from "@exactbic/distributions";
import { countUpTo } from "./count-up-to";

/** Ironed virtual values as steps: a bid from `cuts[i]` up to the next cut scores `scores[i]`. Both ascend. */
export interface VirtualValues {
  /** The first is the reserve: a lower bid abstains. Empty if nobody values the lot. */
  readonly cuts: Float64Array;
  readonly scores: Float64Array;
}

/** The positive slopes of the concave hull of the revenue curve, which plots price × chance of a sale. */
export function ironedVirtualValues({ values, chances }: FiniteMarginal): VirtualValues {
  const hull = [{ price: Infinity, sold: 0, revenue: 0, slope: Infinity }];
  for (let atom = values.length - 1, sold = 0; atom >= 0; atom--) {
    sold += chances[atom];
    const revenue = values[atom] * sold;
    const slopeFromLast = (): number => (revenue - hull[hull.length - 1].revenue) / (sold - hull[hull.length - 1].sold);
    while (hull.length > 1 && slopeFromLast() >= hull[hull.length - 1].slope) hull.pop();
    hull.push({ price: values[atom], sold, revenue, slope: slopeFromLast() });
  }
  const steps = hull.filter(({ slope }) => slope > 0 && slope < Infinity).reverse();
  return {
    cuts: Float64Array.from(steps, ({ price }) => price),
    scores: Float64Array.from(steps, ({ slope }) => slope),
  };
}

/** A step is left whole if its ends differ by no more than this share. More bidders bid closer together. */
const widestStep = (bidders: number): number => Math.max(0.01, Math.min(0.1, 0.3 / bidders));
/** From this many values on, all ironing is taken as real. */
const ENOUGH_VALUES = 500;
/** Ironing is real if the revenue curve falls this far below its hull, in step widths ÷ √(values in the step). */
const REAL_IRONING = 3;

/**
 * A few values make the revenue curve jagged, and ironing it then ties bids that are far apart. This divides each wide
 * step into narrow ones of rising scores, unless the `values` show that its ironing is real. They stand for `seen`
 * observations, which are fewer if they were resampled.
 */
export function withFewerTies(
  { cuts, scores }: VirtualValues,
  values: Float64Array,
  { seen, bidders }: { seen: number; bidders: number },
): VirtualValues {
  if (seen >= ENOUGH_VALUES) return { cuts, scores };
  let ascending: Float64Array | undefined;
  const reaching = (price: number): number => {
    ascending ??= values.slice().sort();
    return seen * (1 - countUpTo(ascending, price * (1 - Number.EPSILON)) / values.length);
  };
  const steps = Array.from(cuts).flatMap((low, step) => {
    const high = cuts[step + 1] ?? low;
    const parts = Math.max(1, Math.ceil(Math.log(high / low) / Math.log1p(widestStep(bidders))));
    const divided = Array.from({ length: parts }, (_, part) => {
      const cut = low * (high / low) ** (part / parts);
      return {
        cut,
        score: part > 0 ? scores[step] + ((scores[step + 1] - scores[step]) * part) / parts : scores[step],
      };
    });
    const isBelowHull = ({ cut }: { cut: number }): boolean => {
      const noise = (high - low) / Math.sqrt(reaching(low) - reaching(high));
      const onHull = high * reaching(high) + scores[step] * (reaching(cut) - reaching(high));
      return onHull / reaching(cut) - cut > REAL_IRONING * noise;
    };
    const rises = divided.every(({ score }, part) => score < (divided[part + 1]?.score ?? scores[step + 1]));
    return rises && !divided.slice(1).some(isBelowHull) ? divided : divided.slice(0, 1);
  });
  return { cuts: Float64Array.from(steps, ({ cut }) => cut), scores: Float64Array.from(steps, ({ score }) => score) };
}
