import { existsSync, readdirSync } from "node:fs";
import { join, sep } from "node:path";
import { expect, it } from "vitest";
import { libraries, root } from "../scripts/workspace.mjs";
import { groups } from "./groups.mjs";

const listed = (kind) => Object.values(groups).flatMap((group) => group[kind]);

it("names only files that exist", () => {
  expect([...listed("files"), ...listed("tests")].filter((file) => !existsSync(join(root, file)))).toEqual([]);
});

it("leaves out no source under exact/ but a forecast of cost", () => {
  const sources = libraries
    .map((folder) => `${folder}/src/exact`)
    .filter((folder) => existsSync(join(root, folder)))
    .flatMap((folder) =>
      readdirSync(join(root, folder), { recursive: true }).map((file) => `${folder}/${file.replaceAll(sep, "/")}`),
    )
    .filter((file) => /(?<!\.test|\.fixture)\.ts$/.test(file));
  expect(sources.filter((file) => !listed("files").includes(file))).toEqual([
    "packages/entry-fee/src/exact/operations.ts",
  ]);
});
