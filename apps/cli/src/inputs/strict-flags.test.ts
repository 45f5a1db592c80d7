import { describe, expect, it } from "vitest";
import { createProgram } from "../program";

/** The flags that a command would be given, without running it. */
function parsed(name, ...args) {
  const command = createProgram(args).commands.find((each) => each.name() === name);
  command.configureOutput({ outputError() {}, writeErr() {} }).parseOptions(args);
  return command.opts();
}

const flags = createProgram([]).commands.flatMap((command) =>
  command.options.filter(({ required }) => required).map((option) => [command.name(), option.long, option]),
);

describe("every flag that takes a value", () => {
  it("refuses another flag as its value", () => {
    for (const [command, flag] of flags) {
      for (const next of ["--json", "--jsno", "-h"]) {
        expect(() => parsed(command, flag, next), `${command} ${flag}`).toThrow(/value is missing/);
      }
    }
  });

  it("adds to its list when it is repeated, or is refused", () => {
    // A hidden flag exists only to be refused by name.
    for (const [command, flag, option] of flags.filter(([, , { hidden }]) => !hidden)) {
      const text = option.argChoices?.[0] ?? (flag === "--delimiter" ? "tab" : "1");
      const once = parsed(command, flag, text)[option.attributeName()];
      const twice = () => parsed(command, flag, text, flag, text)[option.attributeName()];
      if (Array.isArray(once)) expect(twice(), `${command} ${flag}`).toEqual([...once, ...once]);
      else expect(twice, `${command} ${flag}`).toThrow(/given twice/);
    }
  });
});

it("joins lists in order, and takes a value that starts with a dash", () => {
  expect(parsed("learn", "--columns", "Mug,Cap", "--columns", "Pen", "--seed=--json", "--values", "-")).toMatchObject({
    columns: ["Mug", "Cap", "Pen"],
    seed: "--json",
    values: ["-"],
  });
  expect(parsed("audit", "--seed", "-5").seed).toBe("-5");
});

it("refuses a switch with its opposite, and takes the same switch twice", () => {
  expect(() => parsed("learn", "--header", "--no-header")).toThrow(/contradicts/);
  expect(() => parsed("learn", "--no-header", "--header")).toThrow(/contradicts/);
  expect(parsed("learn", "--no-header", "--no-header", "--json", "--json")).toMatchObject({
    header: false,
    json: true,
  });
});

it("refuses a flag that is given both with its optional value and without", () => {
  expect(() => parsed("show", "--html", "page.html", "--html")).toThrow(/Give it once/);
  expect(() => parsed("show", "--html", "--html", "page.html")).toThrow(/Give it once/);
  expect(parsed("show", "--html", "--html").html).toBe(true);
});
