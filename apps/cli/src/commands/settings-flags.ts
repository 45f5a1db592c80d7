import type { Settings } from "@exactbic/auctions";
import type { Command } from "commander";
import { decimalNumber, wholeNumber, wholeNumberFrom } from "../inputs/flags";

type Flag = readonly [help: string, parse?: (text: string) => number];

/** The type makes a setting without a flag an error. */
const FLAGS: Record<keyof Settings, Flag> = {
  queryBudget: ["the most profiles of bids to put to the base auction", wholeNumber],
  temperature: ["δ, how smoothly a bid picks among options, in the units of the values", decimalNumber],
  options: ["options on a calibrated menu", wholeNumber],
  margin: ["standard errors by which a promise stays below its estimate", decimalNumber],
  plans: ["plans on a learned menu", wholeNumber],
  levels: ["levels of each item on a learned menu", wholeNumber],
  surrogatesPerItem: ["N_S, surrogate values for each item", wholeNumber],
  surrogates: ["S, for the methods whose surrogates are whole rows", wholeNumber],
  replicas: ["R, a multiple of the number of surrogates", wholeNumber],
  discount: ["β, the share of the base auction's payment that is waived", decimalNumber],
  dropRate: ["λ, the chance that a replica is dropped", decimalNumber],
  bucketWidth: ["η, the width of a bucket in PREPROCESS, in the units of the values", decimalNumber],
  bucketThreshold: ["the training values that a bucket needs to pass PREPROCESS", wholeNumberFrom(0)],
  fullProduct: ["take every combination of reference values as a replica"],
  race: ["match by the Bernoulli race even where weights could be enumerated"],
  epsilon: ["ε, the gain from lying that the payment LP allows, in the units of the values", decimalNumber],
};

export function addSettingsFlags(command: Command): Command {
  command.optionsGroup("Settings (chosen from the data unless given; each method takes only its own):");
  for (const [setting, [help, parse]] of Object.entries(FLAGS)) {
    const flag = `--${setting.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
    if (parse) command.option(`${flag} <${parse === decimalNumber ? "number" : "count"}>`, help, parse);
    else command.option(flag, help);
  }
  return command;
}

/** The settings among a command's flags. */
export function settingsIn(flags: Settings): Settings {
  return Object.fromEntries(Object.entries(flags).filter(([flag]) => Object.hasOwn(FLAGS, flag)));
}
