// Bundles the command line with the workspace's packages into dist/, which is the root package's `bin`. That is what
// `npx exactbic` runs in a clone, and all that an install from a git URL holds. Other people's code stays outside.
import { rmSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { libraries, manifestOf, root } from "./workspace.mjs";

rmSync(join(root, "dist"), { recursive: true, force: true });
await build({
  absWorkingDir: root,
  entryPoints: ["apps/cli/src/bin.ts", "apps/cli/src/model-worker.ts"],
  outdir: "dist",
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20",
  packages: "external",
  alias: Object.fromEntries(
    libraries.flatMap((folder) => [
      [manifestOf(folder).name, `./${folder}/src/index.ts`],
      [`${manifestOf(folder).name}/internal`, `./${folder}/src/internal.ts`],
    ]),
  ),
  logLevel: "warning",
});
