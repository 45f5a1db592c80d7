import { repairMethods } from "@exactbic/auctions";
import type { Shape } from "@exactbic/mechanisms";
import { estimateOf } from "../estimate";
import { withTable } from "../report/chart-table";
import { type Axis, exactly, type Figure, hasValue, type Reading, type Series } from "../report/figure";
import { formatNumber, formatReading } from "../report/format";
import type { Result } from "../result";
import type { BaseSpec } from "../tasks/base-auction";
import type { MethodSpec } from "../tasks/revenue";
import { PUBLISHED } from "./published";
import {
  baseFor,
  baseRevenue,
  builtIn,
  type Context,
  pooled,
  readingOf,
  repairs,
  revenueRuns,
  type Suite,
  sizeOf,
  whyMissing,
} from "./suite";

/** One method's results: for each sample size, one for each seed. */
interface Sweep {
  readonly name: string;
  readonly runs: readonly Result[][];
}

async function sweep(context: Context, base: BaseSpec, method: MethodSpec): Promise<Sweep> {
  const runs = context.profile.revenue.samples.map((samples) => revenueRuns(context, { base, method, samples }));
  return { name: method.name, runs: await Promise.all(runs) };
}

function choicesOf({ name, runs }: Sweep, samples: readonly number[]): string[] {
  const choices = runs.flatMap((results, at) => {
    const chosen = new Set(results.flatMap((result) => ("choice" in result ? [result.choice] : [])));
    return chosen.size > 0 ? [`${[...chosen].join(" or ")} at ${formatNumber(samples[at])}`] : [];
  });
  return choices.length > 0 ? [`${name} chose ${choices.join("; ")}.`] : [];
}

/** The lines to compare with: the base auction, the simple auctions and the published ones. */
async function yardsticks(context: Context, base: BaseSpec): Promise<Series[]> {
  const measured = async (name: string, spec: BaseSpec) => ({ name, reading: await baseRevenue(context, spec) });
  const levels: { name: string; reading: Reading }[] = await Promise.all([
    measured("before repair, truthful bids", base),
    ...(PUBLISHED[sizeOf(base)] ?? []).map(({ name, revenue }) => ({ name, reading: exactly(revenue) })),
    measured("Myerson for each item (DSIC)", builtIn("myerson", base)),
    measured("Myerson for the bundle (DSIC)", builtIn("bundle", base)),
  ]);
  const { samples } = context.profile.revenue;
  return levels.map(({ name, reading }) => ({ name, readings: samples.map(() => reading), isReference: true }));
}

function revenueFigure(context: Context, shape: Shape, sweeps: readonly Sweep[], references: readonly Series[]) {
  const xs = context.profile.revenue.samples;
  const series = [...sweeps.map(({ name, runs }) => ({ name, readings: runs.map(pooled) })), ...references];
  const { chart, table } = withTable({
    x: { label: "Samples", log: true },
    y: { label: "Revenue of one auction" },
    xs,
    series,
  });
  return {
    seeds: context.seeds,
    chart,
    table: { ...table, rows: table.rows.slice(0, sweeps.length) },
    notes: [
      `${references.map(({ name, readings }) => `${name}: ${formatReading(readings[0])}`).join("; ")}.`,
      ...sweeps.flatMap((one) => [...choicesOf(one, xs), ...whyMissing(one.name, one.runs.flat())]),
      ...(PUBLISHED[sizeOf(shape)] ?? []).map(({ name, source }) => `${name}: ${source}.`),
    ],
  };
}

function queriesOf(results: readonly Result[]): Reading {
  return readingOf(results, (runs) =>
    "queries" in runs[0] ? exactly(estimateOf(runs.map(({ queries }) => queries)).mean) : "not counted",
  );
}

/** The methods that come near the simple auctions, if those that do not have squeezed them together. */
function closeUp({ name, title, seeds, chart }: Figure): Figure[] {
  if (!chart) return [];
  const means = (all: readonly Series[]) =>
    all.flatMap(({ readings }) => readings.filter(hasValue).map(({ mean }) => mean));
  const floor = 0.96 * Math.min(...means(chart.series.filter(({ isReference }) => isReference)));
  const [least, greatest] = [Math.min, Math.max].map((pick) => pick(...means(chart.series)));
  if (!(greatest > floor && floor - least > greatest - floor)) return [];
  const y: Axis = { ...chart.y, range: [floor, greatest] };
  return [{ name: `${name}-top`, title: `${title}, close up`, seeds, chart: { ...chart, y } }];
}

async function repairFigures(context: Context, base: BaseSpec, name: string, names: readonly string[]) {
  const methods = [...repairs(names), ...context.methods];
  const [references, ...sweeps] = await Promise.all([
    yardsticks(context, base),
    ...methods.map((method) => sweep(context, base, method)),
  ]);
  const subject = `${base.name}, ${sizeOf(base)}`;
  const revenue = {
    ...revenueFigure(context, base, sweeps, references),
    name,
    title: `Revenue after repairing ${subject}`,
  };
  const rows = sweeps.map((one) => [one.name, ...one.runs.map(queriesOf)]);
  return [
    revenue,
    ...closeUp(revenue),
    {
      name: `${name}-queries`,
      title: `Mean queries to repair ${subject}`,
      seeds: revenue.seeds,
      table: { columns: revenue.table.columns, rows },
    },
  ];
}

/** Revenue against samples, for every method of `repair`. */
export const revenueSuite: Suite = async (context) => {
  const { repaired } = context.profile.revenue;
  const figures = await Promise.all([
    ...repaired.map((shape, index) => {
      const name = `repair-${shape.bidders}x${shape.items}`;
      return repairFigures(context, baseFor(context, shape), name, index === 0 ? repairMethods : ["auto"]);
    }),
    ...context.mechanisms.map((base, index) => repairFigures(context, base, `repair-own-${index + 1}`, repairMethods)),
  ]);
  return figures.flat();
};
