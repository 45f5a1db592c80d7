// Mutates the files that exactness rests on, each group against its own tests, and prints the survivors and the score.
// `npm run test:mutation -- split races` runs the groups of those names. Reports go to mutation-results/, and a
// later run repeats only the mutants whose code or tests have changed. Delete that folder to start again.
import { fileURLToPath } from "node:url";
import { Stryker } from "@stryker-mutator/core";
import { root } from "../scripts/workspace.mjs";
import { groups } from "./groups.mjs";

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
    concurrency: 1,
    incremental: true,
    incrementalFile: `mutation-results/${name}.json`,
    dryRunTimeoutMinutes: 30,
    timeoutMS: 10_000,
    timeoutFactor: 2,
    reporters: ["html", "progress-append-only"],
    htmlReporter: { fileName: `mutation-results/${name}.html` },
    logLevel: "error",
  }).runMutationTest();
}

process.chdir(root);
const total = { caught: 0, missed: 0 };
const score = ({ caught, missed }) => `${caught} of ${caught + missed} mutants caught`;
for (const name of names) {
  const mutants = await mutate(name);
  const caught = mutants.filter(({ status }) => status === "Killed" || status === "Timeout").length;
  const missed = mutants.filter(({ status }) => status === "Survived" || status === "NoCoverage");
  // On a busy machine a mutant can time out that would have survived.
  const timeouts = mutants.filter(({ status }) => status === "Timeout").length;
  console.log(`${name}: ${score({ caught, missed: missed.length })}, ${timeouts} of them by a timeout`);
  for (const { fileName, location, replacement } of missed) {
    console.log(`  ${fileName.slice(root.length)}:${location.start.line}  ${replacement.replace(/\s+/g, " ")}`);
  }
  total.caught += caught;
  total.missed += missed.length;
}
console.log(`In all: ${score(total)}`);
