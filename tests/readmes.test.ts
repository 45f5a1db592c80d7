import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { libraries, root } from "../tooling/scripts/workspace.mjs";

/** Each page, and the folder whose package and dependencies its examples may import. */
const pages = [...libraries.map((folder) => [`${folder}/README.md`, folder]), ["docs/extending.md", "apps/cli"]];

describe.each(pages)("%s", (page, folder) => {
  it("has examples that run against the built packages and print what they say", () => {
    const blocks = [...readFileSync(join(root, page), "utf8").matchAll(/^```js\r?\n(.*?)^```/gms)];
    expect(blocks.length).toBeGreaterThan(0);
    for (const [, input] of blocks) {
      const options = { cwd: join(root, folder), input, encoding: "utf8", timeout: 240_000 };
      const { status, stdout, stderr } = spawnSync(process.execPath, ["--input-type=module"], options);
      expect(status, stderr).toBe(0);
      let unread = stdout.split(/\r?\n/).map((line) => line.trim());
      for (const [, promised] of input.matchAll(/\/\/ → (.*\S)/g)) {
        expect(unread).toContain(promised);
        unread = unread.slice(unread.indexOf(promised) + 1);
      }
    }
  });
});
