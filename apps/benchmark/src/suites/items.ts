import { ratio } from "../estimate";
import { withTable } from "../report/chart-table";
import { both, hasValue, type Reading } from "../report/figure";
import { formatNumber } from "../report/format";
import type { Result } from "../result";
import type { MethodSpec } from "../tasks/revenue";
import { samplesNeeded } from "./samples-needed";
import { baseRevenue, builtIn, type Context, pooled, repairs, revenueRuns, type Suite, whyMissing } from "./suite";

const SHARES = [0.5, 0.7, 0.8, 0.9];

/** One method at one number of items. `runs` has, for each sample size, a result for each seed. */
interface Cell {
  readonly before: Reading;
  readonly runs: readonly Result[][];
}

async function cellOf(context: Context, method: MethodSpec, items: number): Promise<Cell> {
  const base = builtIn("second-price:0.5", { bidders: 2, items });
  const [before, ...runs] = await Promise.all([
    baseRevenue(context, base),
    ...context.profile.items.samples.map((samples) => revenueRuns(context, { base, method, samples })),
  ]);
  return { before, runs };
}

function neededFor({ profile, seeds }: Context, { before, runs }: Cell, share: number): Reading {
  if (!hasValue(before)) return before;
  if (runs.flat().some(({ status }) => status === "failed")) return "failed";
  // A job that is refused keeps nothing.
  const kept = (result: Result): number => (result.status === "measured" ? result.values.mean / before.mean : 0);
  const bySeed = seeds.map((_, seed) => runs.map((results) => kept(results[seed])));
  return samplesNeeded(profile.items.samples, bySeed, share);
}

/** The paper's claim: product replicas need far fewer samples than i.i.d. ones as the items grow. */
export const itemsSuite: Suite = async (context) => {
  const { seeds } = context;
  const { items: grid } = context.profile;
  const methods = await Promise.all(
    [...repairs(["paper", "iid"]), ...context.methods].map(async (method) => ({
      name: method.name,
      cells: await Promise.all(grid.items.map((items) => cellOf(context, method, items))),
    })),
  );
  const needed = SHARES.flatMap((share, group) =>
    methods.map(({ name, cells }, member) => ({
      name: `${name}, to keep ${100 * share}%`,
      grid: { group, member },
      readings: cells.map((cell) => neededFor(context, cell, share)),
    })),
  );
  const kept = grid.samples.flatMap((samples, at) =>
    methods.map(({ name, cells }, member) => ({
      name: `${name}, ${formatNumber(samples)} samples`,
      grid: { group: at, member },
      readings: cells.map(({ before, runs }) => both(pooled(runs[at]), before, ratio)),
    })),
  );
  const axis = { x: { label: "Items" }, xs: grid.items };
  return [
    {
      name: "items-samples",
      title: "Samples needed to keep a share of the revenue",
      seeds,
      ...withTable({ ...axis, y: { label: "Samples", log: true }, series: needed }),
      notes: ["The plot leaves out sizes beyond the range that was tried."],
    },
    {
      name: "items-share",
      title: "Share of the revenue kept",
      seeds,
      ...withTable({ ...axis, y: { label: "Share kept" }, series: kept }),
      notes: methods.flatMap(({ name, cells }) =>
        whyMissing(
          name,
          cells.flatMap(({ runs }) => runs.flat()),
        ),
      ),
    },
  ];
};
