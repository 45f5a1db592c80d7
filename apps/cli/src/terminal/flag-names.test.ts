import { option } from "@exactbic/distributions";
import { expect, it, vi } from "vitest";
import { createProgram } from "../program";
import { withFlags } from "./flag-names";
import { printJson } from "./output";

createProgram([]);

it.each([
  [option("queryBudget"), "--query-budget"],
  [option("method", "auto"), "--method auto"],
  [option("fullProduct", "true"), "--full-product"],
  [option("header"), "--header"],
  [option("header", "true"), "--header"],
  [option("header", "false"), "--no-header"],
  [option("onProgress"), "`onProgress`"],
])("words %s as %s", (mention, flag) => {
  expect(withFlags(`Give ${mention}.`)).toBe(`Give ${flag}.`);
});

it("words the notes and warnings in JSON, and leaves names alone", async () => {
  const write = vi.spyOn(process.stdout, "write").mockImplementationOnce((_, done) => done());
  const fields = (text) => ({ notes: [text], warnings: [text], terms: [{ note: text }] });
  const names = { items: [option("samples")] };
  await printJson({ ...fields(option("samples")), names });
  expect(JSON.parse(write.mock.calls[0][0])).toEqual({ ...fields("--samples"), names });
});
