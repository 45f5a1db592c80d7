import type { PinnedFile } from "@exactbic/auctions";
import type { Shape } from "@exactbic/mechanisms";
import type { Case } from "../case";
import { acrossSeeds } from "../estimate";
import type { Profile } from "../profiles";
import type { Figure, Reading } from "../report/figure";
import type { Measured, Result } from "../result";
import type { BaseSpec } from "../tasks/base-auction";
import type { MethodSpec, RevenueCase } from "../tasks/revenue";

/** The user's files: trained networks, and what a plug-in adds. */
export interface Additions {
  readonly models: readonly BaseSpec[];
  readonly mechanisms: readonly BaseSpec[];
  readonly methods: readonly MethodSpec[];
  /** A row of values for each person. */
  readonly people?: PinnedFile;
}

export interface Context extends Additions {
  readonly profile: Profile;
  readonly seeds: readonly number[];
  /** Cases that are asked for together may run in parallel. A timing runs alone. */
  measure(item: Case): Promise<Result>;
}

export type Suite = (context: Context) => Promise<Figure[]>;

/** `read` of every seed's result. Leaving out a seed that has none would flatter the rest, so one spoils the reading. */
export function readingOf(results: readonly Result[], read: (values: Measured["values"][]) => Reading): Reading {
  const missing = results.find(({ status }) => status !== "measured");
  return missing?.status ?? read(results.flatMap((result) => (result.status === "measured" ? [result.values] : [])));
}

/** For results that are each a mean with its standard error. */
export function pooled(results: readonly Result[]): Reading {
  return readingOf(results, (runs) => acrossSeeds(runs.map(({ mean, stderr }) => ({ mean, stderr }))));
}

/** Why the first of `results` that is missing is so. */
export function whyMissing(name: string, results: readonly Result[]): string[] {
  return results
    .flatMap((result) => ("reason" in result ? [`${name}, ${result.status}: ${result.reason}`] : []))
    .slice(0, 1);
}

export function revenueRuns(
  { profile, seeds, measure }: Context,
  job: Pick<RevenueCase, "base" | "method" | "samples" | "values">,
): Promise<Result[]> {
  return Promise.all(seeds.map((seed) => measure({ task: "revenue", ...job, runs: profile.runs, seed })));
}

/** What an auction earns as it is, from truthful bids. */
export async function baseRevenue(context: Context, base: BaseSpec): Promise<Reading> {
  const { runs } = context.profile;
  const profile = { ...context.profile, runs: { ...runs, auctions: 2 * runs.auctions } };
  const method = { kind: "unchanged", name: "unchanged" } as const;
  return pooled(await revenueRuns({ ...context, profile }, { base, method, samples: 0 }));
}

export function builtIn(name: string, { bidders, items }: Shape): BaseSpec {
  return { kind: "built-in", name, bidders, items };
}

/** The trained network of this shape, or else an untruthful built-in auction. */
export function baseFor({ models }: Additions, shape: Shape): BaseSpec {
  const model = models.find(({ bidders, items }) => bidders === shape.bidders && items === shape.items);
  return model ?? builtIn("first-price:0.5", shape);
}

export function repairs(names: readonly string[]): MethodSpec[] {
  return names.map((name) => ({ kind: "repair", name }));
}

export function sizeOf({ bidders, items }: Shape): string {
  return `${bidders}×${items}`;
}
