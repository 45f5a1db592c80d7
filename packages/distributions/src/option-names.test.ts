import { expect, it } from "vitest";
import { InputError } from "./input-error";
import { option, rewordOptions } from "./option-names";

const message = `Lower ${option("samples")}, or use ${option("method", "auto")} on the column \`age\`.`;

it("lets an error list the options that it names", () => {
  expect(new InputError(`Raise ${option("queryBudget", 8)} or drop ${option("queryBudget")}.`).options).toEqual([
    "queryBudget",
  ]);
});

it("rewords the options that the caller knows, and leaves other text alone", () => {
  const word = (name, value) => (name === "age" ? undefined : `<${name}${value ? ` ${value}` : ""}>`);
  expect(rewordOptions(message, word)).toBe("Lower <samples>, or use <method auto> on the column `age`.");
});
