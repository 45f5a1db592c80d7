// Bundles the command line with the workspace's packages into dist/, which is the root package's `bin`. That is what
// `npx exactbic` runs in a clone, and all that an install from a git URL holds. Other people's code stays outside,
// but for the script of the bidders' page.
import { rmSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { root, sourceAliases } from "./workspace.mjs";
import "./terms-script.mjs";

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
  alias: sourceAliases,
  logLevel: "warning",
});
