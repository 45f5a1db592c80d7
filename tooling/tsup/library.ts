import { existsSync } from "node:fs";
import { defineConfig } from "tsup";

/**
 * ESM and CommonJS with types. Dependencies stay outside the bundle. A package's `internal` entry shares its chunks
 * with the main one, so that a class or a cache exists once.
 */
export default defineConfig({
  entry: ["src/index.ts", "src/internal.ts"].filter((file) => existsSync(file)),
  splitting: existsSync("src/internal.ts"),
  format: ["esm", "cjs"],
  platform: "neutral",
  target: "es2022",
  dts: true,
  clean: true,
  silent: true,
});
