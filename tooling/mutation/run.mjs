// Mutates the files that exactness rests on, each group against its own tests. It fails on an unexplained survivor.
// `npm run test:mutation -- split races` runs the groups of those names. Reports go to mutation-results/, and a
// later run repeats only the mutants whose code or tests have changed. Delete that folder to start again.
import { readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { Stryker } from "@stryker-mutator/core";
import { root } from "../scripts/workspace.mjs";
import { groups } from "./groups.mjs";
import { compare, explainedIn, lineFor } from "./survivors.mjs";

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(groups);
const unknown = names.find((name) => !Object.hasOwn(groups, name));
if (unknown) {
  console.error(`There is no group "${unknown}". Use ${Object.keys(groups).join(", ")}.`);
  process.exit(2);
}

function mutate(name) {
  process.env.MUTATION_GROUP = name;
  return new Stryker({
    mutate: groups[name].files,
    testRunner: "vitest",
    plugins: [fileURLToPath(import.meta.resolve("@stryker-mutator/vitest-runner"))],
    vitest: { configFile: "tooling/mutation/vitest.config.mjs", related: false },
    // Strings are the wording of messages and the names of random streams.
    mutator: { excludedMutations: ["StringLiteral"] },
    ignorePatterns: ["dist", ".turbo", "docs", "apps", "mutation-results", "benchmark-results"],
    tempDirName: `mutation-results/.sandbox-${name}`,
    disableTypeChecks: false,
    concurrency: availableParallelism(),
    incremental: true,
    incrementalFile: `mutation-results/${name}.json`,
    dryRunTimeoutMinutes: 30,
    timeoutMS: 3000,
    timeoutFactor: 2,
    reporters: ["html", "progress-append-only"],
    htmlReporter: { fileName: `mutation-results/${name}.html` },
    logLevel: "error",
  }).runMutationTest();
}

process.chdir(root);
const total = { caught: 0, all: 0 };
for (const name of names) {
  const sources = new Map(groups[name].files.map((file) => [resolve(file), readFileSync(file, "utf8")]));
  const mutants = (await mutate(name)).filter(({ status }) => status !== "Ignored");
  const survivors = mutants
    .filter(({ status }) => status === "Survived" || status === "NoCoverage")
    .map((mutant) => ({ ...mutant, line: lineFor(mutant, sources.get(mutant.fileName)) }));
  const caught = mutants.length - survivors.length;
  // On a busy machine a mutant can time out that would have survived.
  const timeouts = mutants.filter(({ status }) => status === "Timeout").length;
  console.log(`${name}: ${caught} of ${mutants.length} mutants caught, ${timeouts} of them by a timeout`);

  const { unexplained, outdated } = compare(survivors, explainedIn(name));
  const list = `tooling/mutation/survivors/${name}.txt`;
  if (unexplained.length > 0) console.log(`Catch these with a test, or explain them in ${list}:`);
  for (const { location, line } of unexplained) console.log(`  line ${location.start.line} of ${line}`);
  if (outdated.length > 0) console.log(`These no longer survive. Remove them from ${list}:`);
  for (const line of outdated) console.log(`  ${line}`);
  if (unexplained.length > 0) process.exitCode = 1;
  total.caught += caught;
  total.all += mutants.length;
}
console.log(`In all: ${total.caught} of ${total.all} mutants caught`);
