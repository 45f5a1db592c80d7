import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { libraries, root } from "../tooling/scripts/workspace.mjs";

/** Runs CommonJS as Node 22.11 does, which cannot `require` an ES module. */
function run(code) {
  const { stdout, stderr } = spawnSync(process.execPath, ["--no-experimental-require-module", "--eval", code], {
    cwd: root,
    encoding: "utf8",
  });
  return { stdout, stderr };
}

it.each(libraries)("can require every file of %s, those that it loads on demand included", (folder) => {
  const files = readdirSync(join(root, folder, "dist")).filter((file) => file.endsWith(".cjs"));
  expect(files).toContain("index.cjs");
  expect(run(files.map((file) => `require("./${folder}/dist/${file}");`).join("")).stderr).toBe("");
});

it("solves a linear program, whose solver is an ES module", () => {
  const options = '{ values: "discrete:1,2", bidders: 2, samples: 40, seed: 1, method: "lp" }';
  expect(run(`require("./packages/auctions").learn(${options}).then(({ method }) => console.log(method))`)).toEqual({
    stdout: "lp\n",
    stderr: "",
  });
});
