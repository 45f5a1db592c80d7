import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Result } from "../result";
import { type Bench, runChild } from "./child";
import { capacityFor, SOLVERS, solverWeights } from "./solver-problems";

// Relative to dist/, where this file is bundled.
const SCRIPT = fileURLToPath(new URL("../peers/peers.py", import.meta.url));
const PEERS = {
  pot: { module: "ot", hint: "POT is not installed (pip install POT, or Debian's python3-pot)" },
  scipy: { module: "scipy", hint: "SciPy is not installed (pip install scipy, or Debian's python3-scipy)" },
};

async function pythonWith(module: string, { pythons, signal }: Bench): Promise<string | undefined> {
  const probe = `import importlib.util, sys; sys.exit(importlib.util.find_spec("${module}") is None)`;
  for (const python of pythons) {
    if (await runChild(python, ["-c", probe], signal).catch(() => undefined)) return python;
  }
  return undefined;
}

/** Times a peer on the very weights that exactbic's solver gets. */
export async function timePeer(
  peer: keyof typeof PEERS,
  { size, seed }: { readonly size: number; readonly seed: number },
  bench: Bench,
): Promise<Result> {
  const python = await pythonWith(PEERS[peer].module, bench);
  if (!python) return { status: "skipped", reason: `${PEERS[peer].hint}. Name another Python with --python.` };
  const weights = join(bench.folder, "weights.f64");
  await writeFile(weights, solverWeights(size, seed));
  const problem = JSON.stringify({ ...SOLVERS, peer, weights, capacity: capacityFor(size) });
  const { choice, ...values } = JSON.parse((await runChild(python, [SCRIPT, problem], bench.signal)).output);
  return { status: "measured", values, choice };
}
