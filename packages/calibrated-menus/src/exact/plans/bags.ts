import { InputError, type Rows } from "@exactbic/distributions";
import { type Control, checkpoint } from "@exactbic/mechanisms";
import type { Chooser } from "./choice";
import type { PlanTerms } from "./terms";

/** All that a plan auction keeps of its reference rows. */
export interface PlanSecret {
  /** For each pool and each of its bags, `[item, level − 1]`: how many of the bag's rows reach the level or pass it. */
  readonly bags: readonly (readonly Float64Array[])[];
}

/** For each pool, the most rivals that any one bidder has in it. Each of them needs a bag of her own. */
export function bagCounts(poolOf: readonly number[]): number[] {
  const sizes = new Array<number>(Math.max(...poolOf) + 1).fill(0);
  for (const pool of poolOf) sizes[pool]++;
  return sizes.length === 1 ? [sizes[0] - 1] : sizes;
}

/** Turns counts of exactly each level into counts of that level or a higher one, in place. */
export function accumulateDownwards(counts: Float64Array, levels: number): Float64Array {
  for (let cell = counts.length - 1; cell > 0; cell--) if (cell % levels !== 0) counts[cell - 1] += counts[cell];
  return counts;
}

const ROWS_BETWEEN_CHECKPOINTS = 16_384;

/** Deals a pool's reference rows into bags, no row twice, and lets each row choose just as a real bidder does. */
export async function fillBags(
  terms: PlanTerms,
  pool: number,
  chooser: Chooser,
  { values }: Rows,
  control: Control,
): Promise<Float64Array[]> {
  const { items, levels } = terms;
  const bagRows = terms.bagRows[pool];
  const bags = Array.from({ length: bagCounts(terms.menus.poolOf)[pool] }, () => new Float64Array(items * levels));
  const total = bags.length * bagRows;
  for (let row = 0; row < total; row++) {
    if (row % ROWS_BETWEEN_CHECKPOINTS === 0) await checkpoint(control, "Sealing the reference rows", row, total);
    const bag = bags[Math.floor(row / bagRows)];
    const chosen = chooser.choose(values, row * items).levels;
    for (let item = 0; item < items; item++) if (chosen[item] > 0) bag[item * levels + chosen[item] - 1]++;
  }
  return bags.map((bag) => accumulateDownwards(bag, levels));
}

/** Refuses a secret that no reference rows could have given under these terms. */
export function requireFittingSecret({ items, levels, menus, bagRows }: PlanTerms, { bags }: PlanSecret): void {
  const fits = (bag: Float64Array, rows: number): boolean =>
    bag.length === items * levels &&
    bag.every(
      (count, cell) => Number.isInteger(count) && count >= 0 && count <= (cell % levels ? bag[cell - 1] : rows),
    );
  const counts = bagCounts(menus.poolOf);
  const sound =
    bags.length === counts.length &&
    bags.every((own, pool) => own.length === counts[pool] && own.every((bag) => fits(bag, bagRows[pool])));
  if (!sound) throw new InputError("The secret level counts do not fit the plan menu.");
}
