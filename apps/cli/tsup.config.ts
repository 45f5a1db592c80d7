import { defineConfig } from "tsup";

/** Split into chunks, so that what is imported on demand is not loaded at start-up. */
export default defineConfig({
  entry: ["src/bin.ts", "src/model-worker.ts"],
  format: ["esm"],
  platform: "node",
  target: "node20",
  splitting: true,
  clean: true,
  silent: true,
});
