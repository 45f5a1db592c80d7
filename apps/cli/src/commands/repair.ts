import { repair, repairMethods, saveAuction } from "@exactbic/auctions";
import type { Command } from "commander";
import { outputFile } from "../files/output-file";
import { pin } from "../files/pinned-file";
import { addTableFlags, examples, repeated } from "../inputs/flags";
import { loadMechanism, MECHANISM_HELP, readMechanismFile } from "../inputs/load-mechanism";
import { addValuationFlags, loadValuation, type ValuationFlags } from "../inputs/load-valuation";
import { loadValues } from "../inputs/load-values";
import { withProgress } from "../terminal/progress";
import { addPrepareFlags, jobOptions, type PrepareFlags, saveAndReport } from "./prepare";
import { addSettingsFlags } from "./settings-flags";

interface RepairFlags extends PrepareFlags, ValuationFlags {
  readonly trainedOn?: readonly string[];
}

async function repairAuction(argument: string, flags: RepairFlags): Promise<void> {
  const out = outputFile("--out", flags.out, [argument, flags.valuation, ...flags.values, ...(flags.trainedOn ?? [])]);
  const file = await readMechanismFile(argument);
  const { valuation, file: valuationFile } = await loadValuation(flags);
  const options = await jobOptions(flags);
  const trainedOn = flags.trainedOn && (await loadValues(flags.trainedOn, flags, options.names?.items)).values;
  const base = file ? await loadMechanism(file, options) : argument;
  const auction = await withProgress(
    (control) => repair(base, { ...options, valuation, trainedOn, ...control }),
    "Preparing",
  );
  const pins = { baseFile: file && pin(file, out.path), valuationFile: valuationFile && pin(valuationFile, out.path) };
  await saveAndReport(auction, saveAuction(auction, pins), out, flags);
}

export function addRepair(program: Command): void {
  const command = program
    .command("repair")
    .description("make an almost truthful auction exactly truthful")
    .argument("<mechanism>", MECHANISM_HELP);
  addValuationFlags(addPrepareFlags(command, repairMethods)).option(
    "--trained-on <values>",
    "the values that the mechanism was made for, if they differ from --values",
    repeated,
  );
  addTableFlags(addSettingsFlags(command))
    .addHelpText(
      "after",
      examples(
        "repair model.onnx --values uniform:0,1 --bidders 2 --items 2 --out auction.json",
        "repair my-auction.mjs --values values.csv --bidders 3 --out auction.json",
        "repair first-price --values beta:2,5 --bidders 2 --items 2 --method paper --out auction.json",
      ),
    )
    .action(repairAuction);
}
