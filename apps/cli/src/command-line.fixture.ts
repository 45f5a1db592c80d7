import { type SpawnSyncReturns, spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

export const BIN = fileURLToPath(new URL("../dist/bin.js", import.meta.url));

/** Runs the built command line in `folder`. Arguments are separated by spaces. */
export function commandLineIn(folder: string): (args: string, input?: string) => SpawnSyncReturns<string> {
  return (args, input = "") =>
    spawnSync(process.execPath, [BIN, ...args.split(" ")], { cwd: folder, input, encoding: "utf8" });
}
