import { copyFileSync, existsSync } from "node:fs";
import { defineConfig } from "tsup";

/**
 * Dependencies that are ES modules only and are needed synchronously. Node 21 to 22.11 cannot `require` them, so the
 * CommonJS build holds a copy, with its licence. Load any other such dependency by `import()`.
 */
const copied = ["d3-random"].filter((name) => existsSync(`node_modules/${name}`));

/**
 * ESM and CommonJS with types. A package's `internal` entry shares its chunks with the main one, so that a class or
 * a cache exists once.
 */
export default defineConfig({
  entry: ["src/index.ts", "src/internal.ts"].filter((file) => existsSync(file)),
  splitting: existsSync("src/internal.ts"),
  format: ["esm", "cjs"],
  // Rollup then writes the CommonJS, and keeps each `import()`, which tsup alone would turn into `require`.
  treeshake: true,
  noExternal: copied,
  esbuildOptions(options, { format }) {
    if (format === "esm") options.external = [...(options.external ?? []), ...copied];
  },
  async onSuccess() {
    // pnpm leaves the project's own licence out of a package that has any file named LICENSE.
    for (const name of copied) copyFileSync(`node_modules/${name}/LICENSE`, `dist/NOTICE.${name}`);
  },
  platform: "neutral",
  target: "es2022",
  dts: true,
  clean: true,
  silent: true,
});
