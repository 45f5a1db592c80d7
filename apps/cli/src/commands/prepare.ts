import type { Auction, LearnOptions, Settings } from "@exactbic/auctions";
import { InputError } from "@exactbic/distributions";
import type { ValuesOptions } from "@exactbic/tables";
import { cleanName, nameKey } from "@exactbic/tables/internal";
import type { Command } from "commander";
import type { OutputFile } from "../files/output-file";
import { commaList, repeated, seedText, VALUES_HELP, wholeNumber, wholeNumberFrom } from "../inputs/flags";
import { loadValues } from "../inputs/load-values";
import { refuseFilling } from "../inputs/restrict-filling";
import { note, printJson, warn } from "../terminal/output";
import { printSections } from "../terminal/sections";
import { summarySections } from "../terminal/summary-sections";
import { settingsIn } from "./settings-flags";

/** The flags that `repair` and `learn` share. */
export interface PrepareFlags extends ValuesOptions, Settings {
  readonly values: readonly string[];
  readonly bidders?: number;
  readonly bidderNames?: readonly string[];
  readonly samples?: number;
  readonly method?: string;
  readonly seed?: string;
  readonly out: string;
  readonly json?: boolean;
}

export function addPrepareFlags(command: Command, methods: readonly string[]): Command {
  return command
    .requiredOption("--values <values>", VALUES_HELP, repeated)
    .option("--bidders <count>", "the number of bidders", wholeNumber)
    .option("--items <count>", "the number of items, where nothing else tells it", wholeNumber)
    .requiredOption("--out <file>", "where to save the auction; it holds secrets, so keep it from the bidders")
    .option("--samples <count>", "rows to draw from each distribution, or to use of each file", wholeNumberFrom(0))
    .option("--method <name>", `${methods.join(", ")} (default: auto)`)
    .option("--seed <seed>", "makes the result reproducible; keep it secret too", seedText)
    .option("--bidder-names <names>", "the bidders' names, in order, such as Ann,Bob", commaList)
    .option("--json", "print the summary as JSON");
}

/** The flags as the library's options, with the values read. The number of bidders may still be open. */
export async function jobOptions(flags: PrepareFlags): Promise<Omit<LearnOptions, "bidders"> & { bidders?: number }> {
  const { samples, method, seed } = flags;
  const bidderNames = flags.bidderNames?.map(cleanName);
  if (bidderNames && new Set(bidderNames.map(nameKey)).size < bidderNames.length) {
    throw new InputError("--bidder-names has one name twice. Give each bidder her own.");
  }
  const { values, items, itemNames } = await loadValues(flags.values, flags);
  const bidders = flags.bidders ?? bidderNames?.length ?? (values.length > 1 ? values.length : undefined);
  const names = { items: itemNames, bidders: bidderNames };
  return { ...settingsIn(flags), values, bidders, items, names, samples, method, seed };
}

/** Saves first, so that a closed pipe cannot cost the auction. */
export async function saveAndReport(
  auction: Auction,
  text: string,
  out: OutputFile,
  flags: PrepareFlags,
): Promise<void> {
  if (flags.fillMissing && auction.mechanism.guarantees.truthful !== "dsic") refuseFilling();
  const { method, bidders, items, names, summary } = auction;
  summary.warnings.forEach(warn);
  await out.write(text);
  if (flags.json)
    await printJson({ method, truthful: auction.mechanism.guarantees.truthful, bidders, items, names, ...summary });
  else await printSections(summarySections(auction));
  note(`Saved ${flags.out}. Keep it from the bidders; "exactbic show" prints the part that they may see.`);
}
