import { seededRandom } from "@exactbic/distributions";
import type { PlanMenu } from "../../exact/plans/terms";
import { type Demand, demandFor } from "./demand";
import type { Population } from "./population";
import type { Promiser } from "./promises";

/** Menus, and what they earn from the populations when every type takes her best plan. Lists are by pool. */
export interface Appraisal {
  readonly menus: readonly PlanMenu[];
  readonly demands: readonly Demand[];
  /** The expected ρ. */
  readonly scales: readonly number[];
  /** The revenue before ρ, and after it. */
  readonly listed: number;
  readonly revenue: number;
}

export function appraise(
  menus: readonly PlanMenu[],
  populations: readonly Population[],
  promiser: Promiser,
): Appraisal {
  const ladder = { items: populations[0].grids.length, levels: promiser.levels };
  const demands = menus.map((menu, pool) => demandFor(ladder, menu, populations[pool].types));
  const [reach, promises] = [demands.map((demand) => demand.reach), menus.map((menu) => menu.promises)];
  // All appraisals meet the same noise, so that it cancels when they are compared.
  const scales = promiser.expectedScales(reach, promises, seededRandom("appraisal"));
  const listed = promiser.competition.crowds.map(({ bidders }, pool) => bidders * demands[pool].meanPrice);
  return {
    menus,
    demands,
    scales,
    listed: listed.reduce((sum, prices) => sum + prices),
    revenue: listed.reduce((sum, prices, pool) => sum + prices * scales[pool], 0),
  };
}

/**
 * The shares of the way that successive rounds move. A whole step clears the noise of single levels. But a better
 * promise all round draws more bidders in, who undo it, and only short steps settle that.
 */
const STRIDES = [0.35, 1, 0.35];

/**
 * Moves the promises from what the smooth model could keep to what the real choices allow. It returns the best menus
 * that it meets, since with few distinct types a small move can tip many of them out of a plan.
 */
export function settle(start: Appraisal, populations: readonly Population[], promiser: Promiser): Appraisal {
  let [best, latest] = [start, start];
  for (const stride of STRIDES) {
    const [safe, reach] = [promiser.tables(), latest.demands.map((demand) => demand.reach)];
    promiser.promise(reach, safe);
    const menus = latest.menus.map(({ promises, plans }, pool) => ({
      plans,
      promises: promises.map((promise, cell) => Math.min(1, (1 - stride) * promise + stride * safe[pool][cell])),
    }));
    latest = appraise(menus, populations, promiser);
    if (latest.revenue > best.revenue) best = latest;
  }
  return best;
}
