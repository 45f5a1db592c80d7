import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { arch, availableParallelism, cpus, totalmem, type } from "node:os";
import { fileURLToPath } from "node:url";

/** Where a result was measured. */
export interface Machine {
  readonly hardware: string;
  /** A hash of the built packages. */
  readonly build: string;
}

const WORKSPACE_PACKAGES = fileURLToPath(new URL("../node_modules/@exactbic", import.meta.url));

function buildHash(): string {
  const hash = createHash("sha256");
  for (const name of readdirSync(WORKSPACE_PACKAGES).sort()) {
    const folder = `${WORKSPACE_PACKAGES}/${name}/dist`;
    const scripts = readdirSync(folder).filter((file) => file.endsWith(".js"));
    for (const file of scripts.sort()) hash.update(readFileSync(`${folder}/${file}`));
  }
  return hash.digest("hex").slice(0, 12);
}

export function thisMachine(): Machine {
  const processor = cpus()[0]?.model.trim() ?? "unknown processor";
  const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`;
  const software = `${type()} ${arch()}, Node ${process.versions.node}`;
  return { hardware: `${processor}, ${availableParallelism()} cores, ${memory}, ${software}`, build: buildHash() };
}
