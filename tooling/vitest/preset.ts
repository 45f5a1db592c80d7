import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const fromRoot = (path: string): string => fileURLToPath(new URL(`../../${path}`, import.meta.url));

/** Tests import workspace packages from source, so they need no build. Those of the command line use `dist`. */
export default defineConfig({
  resolve: {
    alias: [
      { find: "@exactbic/testing", replacement: fromRoot("tooling/testing/src/index.ts") },
      { find: /^@exactbic\/([\w-]+)\/internal$/, replacement: `${fromRoot("packages")}/$1/src/internal.ts` },
      { find: /^@exactbic\/([\w-]+)$/, replacement: `${fromRoot("packages")}/$1/src/index.ts` },
    ],
  },
  test: {
    include: ["{packages,apps,tooling,tests}/**/*.test.ts"],
    setupFiles: [fromRoot("tooling/vitest/seed-properties.ts")],
    testTimeout: 300_000,
    hookTimeout: 300_000,
    maxWorkers: 2,
  },
});
