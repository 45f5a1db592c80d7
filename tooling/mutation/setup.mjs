import fc from "fast-check";
import { inject } from "vitest";

// Nobody reads the counterexample that catches a mutant.
fc.configureGlobal({ ...fc.readConfigureGlobal(), endOnFailure: true });

// For vitest.config.mjs. There is none in Stryker's first run, which measures coverage.
globalThis.mutantUnderTest = inject("activeMutant");
