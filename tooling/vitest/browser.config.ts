import { defineConfig } from "vitest/config";
import preset from "./preset.ts";

/** Tests that need Chromium are kept out of `npm test`, which needs only Node. */
export default defineConfig({ ...preset, test: { ...preset.test, include: ["apps/**/*.browser-test.ts"] } });
