import { type TheoremSetting, theoremParameters } from "@exactbic/independent-items";
import type { Command } from "commander";
import { decimalNumber, examples, wholeNumber } from "../inputs/flags";
import { printJson } from "../terminal/output";
import { printSections } from "../terminal/sections";

function params({ json, ...setting }: TheoremSetting & { readonly json?: boolean }): Promise<void> {
  const parameters = theoremParameters(setting);
  if (json) return printJson({ ...setting, parameters });
  const rows = parameters.map(({ symbol, text, meaning }) => [symbol, text, meaning]);
  return printSections([
    {
      title: `Theorem 6.1 with n = ${setting.bidders}, m = ${setting.items} and ε = ${setting.epsilon}`,
      note:
        "Constants hidden in O(·) are set to 1. These sizes are for reading: repair --method paper picks its own " +
        "from the samples at hand, and is exact at any size.",
      table: { columns: ["Symbol", "Value", "Meaning"], rows },
    },
  ]);
}

export function addParams(program: Command): void {
  program
    .command("params")
    .description("print the parameters that the paper's Theorem 6.1 asks for")
    .requiredOption("--bidders <count>", "n, the number of bidders", wholeNumber)
    .requiredOption("--items <count>", "m, the number of items", wholeNumber)
    .requiredOption("--epsilon <number>", "ε, the base auction's gain from lying", decimalNumber)
    .option("--max-value <number>", "H, the greatest value of an item (default: 1)", decimalNumber)
    .option("--lipschitz <constant>", "L, the valuation's Lipschitz constant (default: 1)", decimalNumber)
    .option("--distance <number>", "the distance between D and D′ (default: 0)", decimalNumber)
    .option("--json", "print JSON")
    .addHelpText("after", examples("params --bidders 2 --items 2 --epsilon 0.1"))
    .action(params);
}
