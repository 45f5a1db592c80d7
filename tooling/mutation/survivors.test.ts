import { expect, it } from "vitest";
import { compare, lineFor } from "./survivors.mjs";

it("words a mutant by its file and its code, on one line", () => {
  const location = { start: { line: 2, column: 5 }, end: { line: 3, column: 4 } };
  const mutant = { fileName: "/src/fee.ts", location, replacement: "false" };
  expect(lineFor(mutant, "let a;\nif (a &&\n  b) go();")).toBe("fee: a && b → false");
});

it("lets a line explain one survivor alone, and reports a line that explains none", () => {
  const survivors = ["a", "a", "b"].map((line, id) => ({ line, id }));
  expect(compare(survivors, ["c", "b", "a"])).toEqual({ unexplained: [survivors[1]], outdated: ["c"] });
});
