import { learn, learnMethods, saveAuction } from "@exactbic/auctions";
import { InputError } from "@exactbic/distributions";
import type { Command } from "commander";
import { outputFile } from "../files/output-file";
import { addTableFlags, examples } from "../inputs/flags";
import { withProgress } from "../terminal/progress";
import { addPrepareFlags, jobOptions, type PrepareFlags, saveAndReport } from "./prepare";
import { addSettingsFlags } from "./settings-flags";

async function learnAuction(flags: PrepareFlags): Promise<void> {
  const out = outputFile("--out", flags.out, flags.values);
  const { bidders, ...options } = await jobOptions(flags);
  if (bidders === undefined) throw new InputError("How many bidders will take part in an auction? Give --bidders.");
  const auction = await withProgress((control) => learn({ ...options, bidders, ...control }), "Preparing");
  await saveAndReport(auction, saveAuction(auction), out, flags);
}

export function addLearn(program: Command): void {
  const command = program.command("learn").description("learn an exactly truthful auction from values alone");
  addTableFlags(addSettingsFlags(addPrepareFlags(command, learnMethods)))
    .addHelpText(
      "after",
      examples(
        "learn --values values.csv --bidders 3 --out auction.json",
        "learn --values uniform:0,1 --bidders 2 --items 5 --samples 1e6 --out auction.json",
        "learn --values dealers.xlsx --values collectors.xlsx --out auction.json",
      ),
    )
    .action(learnAuction);
}
