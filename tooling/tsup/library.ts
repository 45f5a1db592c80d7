import { defineConfig } from "tsup";

/** ESM and CommonJS with types, from one entry point. Dependencies stay outside the bundle. */
export default defineConfig({
  entry: ["src/index.ts"],
  format: ["esm", "cjs"],
  platform: "neutral",
  target: "es2022",
  dts: true,
  clean: true,
  silent: true,
});
