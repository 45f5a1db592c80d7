import { setMaxListeners } from "node:events";
import { availableParallelism } from "node:os";
import { resolve } from "node:path";
import { InputError } from "@exactbic/distributions";
import { Argument, Command, InvalidArgumentError, Option } from "commander";
import { type BenchmarkOptions, benchmark } from "./benchmark";
import { profiles } from "./profiles";
import { suites } from "./suites";

const EXIT = { failed: 1, badInput: 2, interrupted: 130 };

function count(text: string): number {
  if (!/^[1-9]\d{0,2}$/.test(text)) throw new InvalidArgumentError("Give a whole number from 1 to 999.");
  return Number(text);
}

/** `npm run` moves to the root of the repository, and leaves the user's folder in INIT_CWD. */
function userPath(path: string): string {
  return resolve((process.env.npm_lifecycle_event === "benchmark" && process.env.INIT_CWD) || ".", path);
}

const program = new Command("npm run benchmark --")
  .description("Measures revenue, samples, queries and speed. Running it again resumes where it stopped.")
  .addArgument(new Argument("[suites...]", "the suites to run; default: all").choices(Object.keys(suites)))
  .addOption(new Option("--profile <name>", "how much to measure").choices(Object.keys(profiles)).default("quick"))
  .option("--models <folder>", "trained auctions, named like 2x2.onnx; default: built-in auctions", userPath)
  .option("--people <file>", "a row of values for each person, for the suite people", userPath)
  .option("--plugin <file>", "a module that exports mechanisms, methods or metaInputs", userPath)
  .option("--out <folder>", "where JSON, Markdown and SVG go; default: benchmark-results/PROFILE", userPath)
  .option("--page <file>", "also put the figures into this Markdown page, and its plots beside it", userPath)
  .option("--seeds <count>", "measure with the seeds 1 to this", count, 2)
  .option("--fresh", "forget earlier results of these suites")
  .option("--threads <count>", "threads for the suites that time nothing", count, availableParallelism())
  .option("--python <program>", "the Python that has POT and SciPy")
  .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : EXIT.badInput))
  .parse();

const options = program.opts<Omit<BenchmarkOptions, "out"> & { out?: string }>();
const out = options.out ?? resolve("benchmark-results", options.profile);
const names = program.args.length > 0 ? [...new Set(program.args)] : Object.keys(suites);

const interrupt = new AbortController();
// Every waiting case listens.
setMaxListeners(0, interrupt.signal);
for (const name of ["SIGINT", "SIGTERM"]) process.on(name, () => interrupt.abort());

try {
  const failures = await benchmark(names, { ...options, out }, interrupt.signal);
  console.error(`Results are in ${out}.${failures > 0 ? ` ${failures} cases failed; a new run retries them.` : ""}`);
  process.exitCode = failures > 0 ? EXIT.failed : 0;
} catch (error) {
  const { aborted } = interrupt.signal;
  if (!aborted && !(error instanceof InputError)) throw error;
  console.error(aborted ? "Interrupted. Run it again, without --fresh, to resume." : (error as InputError).message);
  process.exitCode = aborted ? EXIT.interrupted : EXIT.badInput;
}
