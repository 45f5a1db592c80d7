import { type Rows, rowCount } from "@exactbic/distributions";
import { accumulateDownwards } from "../../exact/plans/bags";
import { Chooser } from "../../exact/plans/choice";
import type { Ladder, PlanMenu } from "../../exact/plans/terms";

/** What some types choose from a menu. */
export interface Demand {
  readonly types: number;
  /** `[item, level]`: the share that submits the level or a higher one. */
  readonly reach: Float64Array;
  /** The share that takes each plan. */
  readonly shares: Float64Array;
  readonly meanPrice: number;
}

export function demandFor(ladder: Ladder, menu: PlanMenu, rows: Rows): Demand {
  const { items, levels } = ladder;
  const chooser = new Chooser(ladder, menu);
  const [counts, takers] = [new Float64Array(items * levels), new Float64Array(menu.plans.length)];
  const types = rowCount(rows);
  let meanPrice = 0;
  for (let row = 0; row < types; row++) {
    const { plan, levels: chosen, price } = chooser.choose(rows.values, row * items);
    if (plan === undefined) continue;
    takers[plan]++;
    meanPrice += price / types;
    for (let item = 0; item < items; item++) if (chosen[item] > 0) counts[item * levels + chosen[item] - 1]++;
  }
  const perType = (count: number): number => count / types;
  return { types, reach: accumulateDownwards(counts, levels).map(perType), shares: takers.map(perType), meanPrice };
}

const NOISE_LIMIT = 4;

/** Whether two demands for one menu differ by more than sampling explains, in who enters or what is submitted. */
export function demandsDiffer(first: Demand, second: Demand): boolean {
  const noise = 1 / first.types + 1 / second.types;
  const [a, b] = [first, second].map(({ shares, reach }) => [
    shares.reduce((sum, share) => sum + share, 0),
    ...shares,
    ...reach,
  ]);
  return a.some((share, index) => {
    const middle = (share + b[index]) / 2;
    return (share - b[index]) ** 2 > NOISE_LIMIT ** 2 * noise * (middle * (1 - middle) + noise);
  });
}
