import { learn, learnMethods, saveAuction } from "@exactbic/auctions";
import { InputError } from "@exactbic/distributions";
import { type Command, Option } from "commander";
import { outputFile } from "../files/output-file";
import { pin } from "../files/pinned-file";
import { addTableFlags, decimalNumber, examples, wholeNumber } from "../inputs/flags";
import { type ItemAmount, itemAmounts, joinAmounts } from "../inputs/item-amounts";
import { addValuationFlags, loadValuation, type ValuationFlags } from "../inputs/load-valuation";
import { withProgress } from "../terminal/progress";
import { addPrepareFlags, jobOptions, type PrepareFlags, saveAndReport } from "./prepare";
import { addSettingsFlags } from "./settings-flags";

interface LearnFlags extends PrepareFlags, ValuationFlags {
  readonly truthful?: "dsic" | "bic";
  readonly units?: readonly ItemAmount[];
  readonly cost?: readonly ItemAmount[];
}

async function learnAuction(flags: LearnFlags): Promise<void> {
  const { truthful } = flags;
  const [units, costs] = [joinAmounts("--units", flags.units), joinAmounts("--cost", flags.cost)];
  const out = outputFile("--out", flags.out, [flags.valuation, ...flags.values]);
  const { bidders, ...options } = await jobOptions(flags);
  if (bidders === undefined) throw new InputError("How many bidders will take part in an auction? Give --bidders.");
  const { valuation, file } = await loadValuation(flags);
  const auction = await withProgress(
    (control) => learn({ ...options, bidders, truthful, valuation, units, costs, ...control }),
    "Preparing",
  );
  await saveAndReport(auction, saveAuction(auction, { valuationFile: file && pin(file, out.path) }), out, flags);
}

export function addLearn(program: Command): void {
  const command = program.command("learn").description("learn an exactly truthful auction from values alone");
  addValuationFlags(addPrepareFlags(command, learnMethods))
    .addOption(
      new Option(
        "--truthful <promise>",
        "dsic accepts only an auction that is truthful whatever the others bid, and so runs at any turnout",
      ).choices(["dsic", "bic"]),
    )
    .option(
      "--units <item=count>",
      "identical units of an item, of which a bidder wants at most one; may be repeated",
      itemAmounts(wholeNumber, "Mug=3"),
    )
    .option(
      "--cost <item=amount>",
      "what a unit of an item costs the seller; may be repeated",
      itemAmounts(decimalNumber, "Mug=4.50"),
    );
  addTableFlags(addSettingsFlags(command))
    .addHelpText(
      "after",
      examples(
        "learn --values values.csv --bidders 3 --out auction.json",
        "learn --values survey.csv --bidders 6 --truthful dsic --units Mug=3 --cost Mug=4.50 --out auction.json",
        "learn --values uniform:0,1 --bidders 2 --items 3 --valuation unit-demand --out auction.json",
        "learn --values dealers.xlsx --values collectors.xlsx --out auction.json",
      ),
    )
    .action(learnAuction);
}
