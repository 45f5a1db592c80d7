import { once } from "node:events";
import { fileURLToPath } from "node:url";
import { Worker } from "node:worker_threads";
import { build } from "esbuild";
import { expect, it } from "vitest";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const CASES = Number(process.env.FUZZ_CASES ?? 600);

it("gives a table or an InputError for any damaged file, in 128 MB and without hanging", async () => {
  const contents = `require("./fuzz.fixture").fuzz(${CASES}, 1).then((result) => require("node:worker_threads").parentPort.postMessage(result));`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: here(".") },
    tsconfig: here("../../../tsconfig.json"),
    bundle: true,
    platform: "node",
    write: false,
    logLevel: "error",
  });
  const worker = new Worker(outputFiles[0].text, { eval: true, resourceLimits: { maxOldGenerationSizeMb: 128 } });
  try {
    const [{ tables, faults }] = await once(worker, "message", { signal: AbortSignal.timeout(400 * CASES) });
    expect(faults).toEqual([]);
    expect(tables).toBeGreaterThan(CASES / 20);
  } finally {
    await worker.terminate();
  }
});
