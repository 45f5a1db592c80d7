import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { libraries, manifestOf, published, root } from "../tooling/scripts/workspace.mjs";

it("gives the root package, which a git URL installs, every outside dependency of the command", () => {
  const outside = published
    .flatMap((folder) => Object.entries(manifestOf(folder).dependencies ?? {}))
    .filter(([name]) => !name.startsWith("@exactbic/"));
  expect(manifestOf(".").dependencies).toEqual(Object.fromEntries(outside));
});

it.each(published)("%s has a README and the project's licence", (folder) => {
  expect(existsSync(join(root, folder, "README.md"))).toBe(true);
  expect(manifestOf(folder).license).toBe(manifestOf(".").license);
});

it.each(libraries)("%s has no side effects, and has both module formats with their types", (folder) => {
  const { sideEffects, exports } = manifestOf(folder);
  expect(sideEffects).toBe(false);
  expect("./internal" in exports).toBe(existsSync(join(root, folder, "src/internal.ts")));
  for (const { types, default: code } of Object.values(exports).flatMap((entry) => [entry.import, entry.require])) {
    expect([types, code].filter((file) => !existsSync(join(root, folder, file)))).toEqual([]);
  }
});
