import { mkdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "@exactbic/distributions";
import { findAdditions } from "./additions";
import type { Case } from "./case";
import { type Entry, Journal } from "./journal";
import { thisMachine } from "./machine";
import { profiles } from "./profiles";
import { aroundSuite, updatePage, writeReport } from "./report/write";
import { Runner } from "./runner";
import { suites } from "./suites";
import { sizeOf } from "./suites/suite";

export interface BenchmarkOptions {
  readonly profile: string;
  readonly out: string;
  readonly threads: number;
  readonly seeds: number;
  readonly models?: string;
  readonly plugin?: string;
  readonly people?: string;
  readonly python?: string;
  readonly page?: string;
  readonly fresh?: boolean;
}

function describe(item: Case): string {
  if (item.task === "timing") return `${item.work} at ${item.size}`;
  if (item.task === "claim") return `${item.method} on ${item.items} two-valued items`;
  if (item.task === "race") return `${item.race} race, ${item.coins} coins, δ = ${item.temperature}`;
  if (item.task === "learning") {
    const { among, learning } = item;
    return `${learning}, ${"people" in among ? `${among.bidders} bidders` : `${sizeOf(among)}, ${among.samples} samples`}`;
  }
  const { base, method, samples } = item;
  return `${sizeOf(base)} ${base.name}, ${method.name}${samples > 0 ? `, ${samples} samples` : ""}`;
}

function logCase(suite: string, { case: item, result }: Entry, done: number, asked: number): void {
  const outcome = "reason" in result ? `: ${result.status}. ${result.reason}` : "";
  console.error(
    `${Math.round(process.uptime())} s  ${suite} ${done}/${asked}  ${describe(item)}, seed ${item.seed}${outcome}`,
  );
}

function requirePage(page: string, names: readonly string[]): void {
  if (!page.endsWith(".md") || !statSync(page, { throwIfNoEntry: false })?.isFile()) {
    throw new InputError(`--page must name a Markdown file, and ${page} is none.`);
  }
  for (const name of names) aroundSuite(page, name);
}

function makeFolder(path: string): void {
  try {
    mkdirSync(path, { recursive: true });
  } catch (error) {
    throw new InputError(
      `Cannot make the folder ${path} (${(error as NodeJS.ErrnoException).code}). Give another --out.`,
    );
  }
}

/** Runs the suites one after another, and writes each report as it ends. Returns the number of cases that failed. */
export async function benchmark(
  names: readonly string[],
  options: BenchmarkOptions,
  signal: AbortSignal,
): Promise<number> {
  const { profile, out, threads, python, page, fresh = false } = options;
  const additions = await findAdditions(options.models, options.plugin, options.people);
  if (page) requirePage(page, names);
  const machine = thisMachine();
  const pythons = python ? [python] : ["python3", "/usr/bin/python3"];
  const seeds = Array.from({ length: options.seeds }, (_, at) => at + 1);
  makeFolder(out);
  let failures = 0;
  for (const suite of names) {
    const journal = new Journal(join(out, `${suite}.journal.jsonl`), machine, fresh);
    const runner = new Runner(journal, { threads, pythons, signal, onMeasured: (...step) => logCase(suite, ...step) });
    const context = { ...additions, seeds, profile: profiles[profile], measure: (item: Case) => runner.measure(item) };
    const figures = await suites[suite](context).finally(() => runner.close());
    const cases = await runner.cases();
    const report = { suite, profile, hardware: machine.hardware, figures };
    console.log(writeReport(out, report, cases));
    const failed = cases.filter(({ result }) => result.status === "failed").length;
    const stale = cases.filter((entry) => entry.machine.build !== machine.build).length;
    if (stale > 0) console.error(`${stale} cases of ${suite} come from an earlier build. --fresh measures them again.`);
    if (page && failed === 0) updatePage(page, report);
    if (page && failed > 0) console.error(`The page keeps its figures of ${suite}, since ${failed} cases failed.`);
    failures += failed;
  }
  return failures;
}
