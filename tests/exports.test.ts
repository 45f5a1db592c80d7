import { expect, it } from "vitest";
import { exportedNames } from "./exported-names.mjs";
import released from "./released-exports.json";

const current = exportedNames();

// The list was taken at commit 0240b8b. A release adds to it, and nothing is ever removed from it.
it.each(Object.entries(released))("%s still exports every released name and type", (name, names) => {
  expect(names.filter((exported) => !current[name]?.includes(exported))).toEqual([]);
});
