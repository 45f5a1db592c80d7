import type { Shape } from "@exactbic/mechanisms";
import type { Matrix } from "./outputs";

/** The scale of the model's bids is not known, so each of these is tried as a high bid. */
const HIGH_BIDS = [1, 100];

/** A spare line is taken to come first only if that gives a high bid this much more chance, on average. */
const CLEAR_LEAD = 0.05;

/**
 * Where the first bidder's chance of the first item stands in a matrix that has a spare row or column. Networks put
 * these last by custom. But a bidder who alone bids high for an item should gain its chance, and if only the other
 * reading shows that, the spare line comes first.
 *
 * `matricesFor` runs the model on a batch of bids, and returns its whole matrices.
 */
export async function firstEntry(
  { bidders, items }: Shape,
  { rows, columns }: Matrix,
  matricesFor: (bids: Float64Array) => Promise<Float64Array>,
): Promise<number> {
  if (rows === bidders && columns === items) return 0;
  const size = bidders * items;
  // Profile 0 has no bids, and each later one has a single high bid.
  const bids = new Float64Array((1 + HIGH_BIDS.length * size) * size);
  for (let probe = 0; probe < HIGH_BIDS.length * size; probe++) {
    bids[(1 + probe) * size + (probe % size)] = HIGH_BIDS[Math.floor(probe / size)];
  }
  const matrices = await matricesFor(bids);
  const gainFrom = (first: number): number => {
    let gain = 0;
    for (let probe = 0; probe < HIGH_BIDS.length * size; probe++) {
      const entry = first + Math.floor((probe % size) / items) * columns + (probe % items);
      gain += matrices[(1 + probe) * rows * columns + entry] - matrices[entry] || 0;
    }
    return gain / (HIGH_BIDS.length * size);
  };
  const [down, across] = [(rows - bidders) * columns, columns - items];
  const best = [down, across, down + across].reduce((one, other) => (gainFrom(other) > gainFrom(one) ? other : one));
  return gainFrom(best) > Math.max(0, gainFrom(0)) + CLEAR_LEAD ? best : 0;
}
