import { fileURLToPath } from "node:url";
import { BaseSequencer } from "vitest/node";
import preset from "../vitest/preset.ts";
import { groups } from "./groups.mjs";

const { tests } = groups[process.env.MUTATION_GROUP];

/** A mutant's run ends at its first failure, so the quickest tests go first. */
class AsListed extends BaseSequencer {
  async sort(files) {
    const place = ({ moduleId }) => tests.findIndex((test) => moduleId.endsWith(test));
    return files.toSorted((first, second) => place(first) - place(second));
  }
}

/**
 * Stryker puts two calls around every expression that it can mutate, which slows a numerical loop many times over.
 * Behind a test of a constant they mean the same, and the engine drops all but those of the mutant under test.
 */
const skipOtherMutants = {
  name: "skip-other-mutants",
  transform(code) {
    if (!code.includes("stryMutAct_")) return;
    const guarded = code
      .replace(/stryMutAct_\w+\(("\d+")\)/g, "(mutantUnderTest === $1 && $&)")
      .replace(/stryCov_\w+\("[\d", ]+\)/g, "(mutantUnderTest ?? $&)");
    return `const { mutantUnderTest } = globalThis;${guarded}`;
  },
};

export default {
  ...preset,
  plugins: [skipOtherMutants],
  test: {
    ...preset.test,
    // Stryker's own `testFiles` would switch a mutant on only after the modules have loaded, and so miss some.
    include: tests,
    sequence: { sequencer: AsListed },
    setupFiles: [...preset.test.setupFiles, fileURLToPath(new URL("setup.mjs", import.meta.url))],
  },
};
