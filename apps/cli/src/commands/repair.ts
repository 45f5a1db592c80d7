import { type RepairOptions, repair, repairMethods, saveAuction } from "@exactbic/auctions";
import { InputError } from "@exactbic/distributions";
import { type Command, Option } from "commander";
import { outputFile } from "../files/output-file";
import { pin } from "../files/pinned-file";
import { addTableFlags, examples, repeated } from "../inputs/flags";
import { loadMechanism, MECHANISM_HELP, readMechanismFile } from "../inputs/load-mechanism";
import { addModelFlags, type ModelFlags } from "../inputs/load-model";
import { addValuationFlags, loadValuation, type ValuationFlags } from "../inputs/load-valuation";
import { loadValues } from "../inputs/load-values";
import { withProgress } from "../terminal/progress";
import { addPrepareFlags, jobOptions, type PrepareFlags, saveAndReport } from "./prepare";
import { addSettingsFlags } from "./settings-flags";

interface RepairFlags extends PrepareFlags, ValuationFlags, ModelFlags {
  readonly objective?: RepairOptions["objective"];
  readonly independentItems?: boolean;
  readonly trainedOn?: readonly string[];
}

async function repairAuction(argument: string, flags: RepairFlags): Promise<void> {
  const file = await readMechanismFile(argument, flags);
  const weights = file?.weights.map(({ path }) => path) ?? [];
  const inputs = [argument, ...weights, flags.valuation, ...flags.values, ...(flags.trainedOn ?? [])];
  const out = outputFile("--out", flags.out, inputs);
  const { valuation, file: valuationFile } = await loadValuation(flags);
  const options = await jobOptions(flags);
  const trainedOn = flags.trainedOn && (await loadValues(flags.trainedOn, flags, options.names?.items)).values;
  const { bidders, items } = options;
  const { mechanism: base, ...details } = file
    ? await loadMechanism(file, { ...flags, bidders, items })
    : { mechanism: argument };
  const { objective, independentItems } = flags;
  const auction = await withProgress(
    (control) => repair(base, { ...options, objective, valuation, trainedOn, independentItems, ...control }),
    "Preparing",
  );
  const pins = {
    baseFile: file && { ...pin(file, out.path), ...details },
    valuationFile: valuationFile && pin(valuationFile, out.path),
  };
  await saveAndReport(auction, saveAuction(auction, pins), out, flags);
}

/** Answers a flag of `learn` with the reason, where commander would only call it unknown. */
function refuseFlag(command: Command, flag: string, limit: string): void {
  const refuse = (): never => {
    throw new InputError(`repair ${limit}, so it cannot serve ${flag}. Use exactbic learn, which can.`);
  };
  command.addOption(new Option(`${flag} <amounts>`).hideHelp().argParser(refuse));
}

export function addRepair(program: Command): void {
  const command = program
    .command("repair")
    .description("make an almost truthful auction exactly truthful")
    .argument("<mechanism>", MECHANISM_HELP);
  addValuationFlags(addPrepareFlags(command, repairMethods))
    .option(
      "--objective <aim>",
      "what to keep of the mechanism: revenue (default), or welfare, which needs no payments",
    )
    .option(
      "--trained-on <values>",
      "the values that the mechanism was made for, if they differ from --values",
      repeated,
    )
    .option("--independent-items", "your word that a bidder's values for different items are independent");
  addModelFlags(command);
  refuseFlag(command, "--units", "sells one unit of each item");
  refuseFlag(command, "--cost", "takes the items to cost the seller nothing");
  addTableFlags(addSettingsFlags(command))
    .addHelpText(
      "after",
      examples(
        "repair model.onnx --values uniform:0,1 --bidders 2 --items 2 --out auction.json",
        "repair my-auction.mjs --values values.csv --bidders 3 --out auction.json",
        "repair first-price --values beta:2,5 --bidders 2 --items 2 --method paper --out auction.json",
        "repair greedy.mjs --objective welfare --valuation unit-demand --values values.csv --bidders 3 --out auction.json",
      ),
    )
    .action(repairAuction);
}
