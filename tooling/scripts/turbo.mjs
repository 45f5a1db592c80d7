// Runs a turbo task, under pnpm and without telemetry, whichever package manager started this script.
import { pnpm, run } from "./workspace.mjs";

run(`${pnpm} exec turbo run ${process.argv.slice(2).join(" ")} --output-logs=errors-only`);
