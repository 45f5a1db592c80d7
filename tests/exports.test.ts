import { expect, it } from "vitest";
import { exportedNames } from "./exported-names.mjs";
import released from "./released-exports.json";

const current = exportedNames();

// The list holds the names of commit 0240b8b and of version 0.1.0. A release adds to it, and nothing is ever removed from it.
it.each(Object.entries(released))("%s still exports every released name and type", (name, names) => {
  expect(names.filter((exported) => !current[name]?.includes(exported))).toEqual([]);
});
