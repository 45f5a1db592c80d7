import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { createProgram } from "../apps/cli/src/program";
import { libraries, root } from "../tooling/scripts/workspace.mjs";

const flags = createProgram([]).commands.flatMap(({ options }) => options.map((option) => option.name()));
/** A flag, or one that is put together from a name. A CSS variable is followed by a colon or a bracket. */
const FLAG = new RegExp(`--(?:${flags.join("|")})(?![\\w:)-])|(?<!var\\()--\\$\\{`, "g");

it.each(libraries)("%s names options, and leaves their flags to the command line", (folder) => {
  const source = join(root, folder, "src");
  const files = readdirSync(source, { recursive: true }).filter((file) => /(?<!test|generated)\.ts$/.test(file));
  expect(files).toContain("index.ts");
  const named = files.flatMap((file) =>
    Array.from(readFileSync(join(source, file), "utf8").matchAll(FLAG), ([flag]) => `${file}: ${flag}`),
  );
  expect(named).toEqual([]);
});

it("has every flag in the docs", () => {
  const docs = ["command-line", "files"].map((page) => readFileSync(join(root, `docs/${page}.md`), "utf8")).join();
  expect(flags.filter((flag) => !new RegExp(`--${flag}(?![\\w-])`).test(docs))).toEqual([]);
});
