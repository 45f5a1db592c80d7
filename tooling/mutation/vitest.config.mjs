import preset from "../vitest/preset.ts";
import { groups } from "./groups.mjs";

// Stryker's own `testFiles` would switch a mutant on only after the modules have loaded, and so miss some.
export default { ...preset, test: { ...preset.test, include: groups[process.env.MUTATION_GROUP].tests } };
