import { defineConfig } from "tsup";

export default defineConfig({
  entry: ["src/bin.ts", "src/worker.ts", "src/timed.ts", "src/usage-probe.ts"],
  format: ["esm"],
  platform: "node",
  target: "node20",
  clean: true,
  silent: true,
});
