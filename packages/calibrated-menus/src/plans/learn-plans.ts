import {
  findDependence,
  productPoints,
  type Random,
  type Training,
  trainingCount,
  trainingRows,
} from "@exactbic/distributions";
import type { Control, Pools } from "@exactbic/mechanisms";
import { bagCounts } from "./bags";
import { Competition } from "./competition";
import { Promiser } from "./promises";
import { settle } from "./settle";
import type { PlanTerms } from "./terms";
import { trainMenus } from "./train";
import { K } from "./tune";
import { valueGrid } from "./value-grid";

export interface PlanOptions extends Control {
  readonly effort?: number;
}
export interface LearnedPlans {
  terms: PlanTerms;
  revenue: number;
  scales: readonly number[];
  wholeRows: boolean;
}
export async function learnPlans(
  training: Pools<Training>,
  referenceCounts: readonly number[],
  random: Random,
  options: PlanOptions = {},
): Promise<LearnedPlans> {
  const { poolOf } = training;
  const items = training.pools[0].columns.length;
  const bags = bagCounts(poolOf);
  const bagRows = bags.map((count, pool) => (count > 0 ? Math.floor(referenceCounts[pool] / count) : 0));
  const crowds = training.pools.map((own, pool) => ({
    bidders: poolOf.filter((each) => each === pool).length,
    noise: 1 / trainingCount(own) + 1 / Math.max(1, bags[pool] * (bagRows[pool] + 1)),
  }));
  const course = {
    plans: K("P", 16),
    levels: K("L", 24),
    steps: Math.ceil(K("S", 3000) * (options.effort ?? 1)),
    batch: K("B", 1024),
    coldest: K("COLD", 0.005),
  };
  const populations = training.pools.map((own) => {
    const columns = own.columns.map((column) => column.slice().sort());
    const grids = columns.map((column) =>
      valueGrid(column, Math.min(K("BINS", 48), Math.ceil(K("BC", 1.5) * Math.cbrt(column.length))), poolOf.length),
    );
    const whole = K("WHOLE", 0) || findDependence(own);
    return {
      grids,
      types: whole ? trainingRows(own, 2 ** 19) : productPoints({ columns, aligned: false }, K("N", 2 ** 17), random),
    };
  });
  const stakes = populations.map(({ grids }) => {
    const total = grids.reduce((sum, { mean }) => sum + mean, 0);
    return Float64Array.from(grids, ({ mean }) => (mean > 0 ? mean / total : 0));
  });
  const promiser = new Promiser(new Competition(crowds, course.levels), stakes, course.levels);
  const ladder = { items, levels: course.levels };
  const trained = await trainMenus(populations, promiser, course, random, options);
  const settled = await settle(
    ladder,
    trained,
    populations.map(({ types }) => types),
    promiser,
    random,
    options,
  );
  const terms: PlanTerms = { ...ladder, menus: { poolOf, pools: settled.menus }, bagRows };
  return { terms, revenue: settled.revenue, scales: settled.scales, wholeRows: false };
}
