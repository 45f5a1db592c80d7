import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { seededRandom } from "@exactbic/distributions";
import type { Shape } from "@exactbic/mechanisms";
import type { Measured, Result } from "../result";
import { type BaseSpec, UNIT_VALUES } from "./base-auction";
import { type Bench, runChild } from "./child";
import { timePeer } from "./peers";

export type Work =
  | { readonly work: "duals" | "matching" | "pot" | "scipy" }
  | ({ readonly work: "learn" | "run" | "read"; readonly method?: string } & Shape)
  | { readonly work: "repair"; readonly base: BaseSpec };

/** `size` counts rows, samples or auctions. */
export type TimingCase = Work & { readonly task: "timing"; readonly size: number; readonly seed: number };

const LINES_A_WRITE = 10_000;
/** The samples that the timed `run` learns its auction from, and that the timed reader goes on to use. */
const FEW_SAMPLES = { run: 10_000, read: 1000 };

async function timeScript(script: string, parameters: readonly string[], { signal }: Bench) {
  const probe = new URL("usage-probe.js", import.meta.url).href;
  const { seconds, output, usage } = await runChild(
    process.execPath,
    ["--import", probe, script, ...parameters],
    signal,
  );
  return { output, values: { seconds, ...(JSON.parse(usage) as Measured["values"]) } };
}

async function timeCommand(words: readonly string[], flags: object, bench: Bench): Promise<Measured> {
  const manifest = createRequire(import.meta.url).resolve("@exactbic/cli/package.json");
  const parameters = [...words, ...Object.entries(flags).flatMap(([flag, value]) => [`--${flag}`, String(value)])];
  return { status: "measured", values: (await timeScript(join(manifest, "../dist/bin.js"), parameters, bench)).values };
}

/** A CSV file of uniform values, each row after the cells that `labels` gives it. */
function* csv(labels: Record<string, (row: number) => number>, rows: number, items: number, seed: number) {
  const random = seededRandom(seed).stream("file");
  const names = Array.from({ length: items }, (_, item) => `item${item + 1}`);
  const cells = (row: number) => [
    ...Object.values(labels).map((label) => label(row)),
    ...names.map(() => random.uniform().toFixed(6)),
  ];
  yield `${[...Object.keys(labels), ...names]}\n`;
  for (let first = 0; first < rows; first += LINES_A_WRITE) {
    yield Array.from({ length: Math.min(LINES_A_WRITE, rows - first) }, (_, at) => `${cells(first + at)}\n`).join("");
  }
}

async function timeCommandLine(item: Extract<TimingCase, Shape>, bench: Bench) {
  const { work, bidders, items, size, seed, method = "plans" } = item;
  const [out, file] = ["auction.json", "table.csv"].map((name) => join(bench.folder, name));
  const learn = (flags: object) =>
    timeCommand(["learn"], { values: UNIT_VALUES, bidders, items, seed, out, ...flags }, bench);
  if (work === "learn") return learn({ samples: size });
  if (work === "read") {
    await writeFile(file, csv({}, size, items, seed));
    return learn({ values: file, method: "myerson", samples: Math.min(size, FEW_SAMPLES.read) });
  }
  const labels = {
    auction: (row: number) => 1 + Math.floor(row / bidders),
    bidder: (row: number) => 1 + (row % bidders),
  };
  await writeFile(file, csv(labels, size * bidders, items, seed));
  await learn({ method, samples: FEW_SAMPLES.run });
  return timeCommand(["run", out], { bids: file, seed }, bench);
}

async function timeLibrary(item: TimingCase, bench: Bench): Promise<Measured> {
  const script = fileURLToPath(new URL("timed.js", import.meta.url));
  const { output, values } = await timeScript(script, [JSON.stringify(item)], bench);
  return { status: "measured", values: { ...values, ...JSON.parse(output) } };
}

/** Times one case in a process of its own, so that the peak memory is that case's alone. */
export async function measureTiming(item: TimingCase, options: Omit<Bench, "folder">): Promise<Result> {
  options.signal.throwIfAborted();
  const bench = { ...options, folder: await mkdtemp(join(tmpdir(), "exactbic-benchmark-")) };
  try {
    if (item.work === "pot" || item.work === "scipy") return await timePeer(item.work, item, bench);
    return await ("bidders" in item ? timeCommandLine(item, bench) : timeLibrary(item, bench));
  } finally {
    await rm(bench.folder, { recursive: true, force: true });
  }
}
