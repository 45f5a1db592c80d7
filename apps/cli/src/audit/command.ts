import { InputError, seededRandom } from "@exactbic/distributions";
import { auditPage, auditSections, examine } from "@exactbic/report";
import { namesOf } from "@exactbic/report/internal";
import { listNames, nameKey, quote } from "@exactbic/tables/internal";
import type { Command } from "commander";
import { outputFile, SHAREABLE } from "../files/output-file";
import {
  addTableFlags,
  commaList,
  decimalNumber,
  examples,
  repeated,
  seedText,
  VALUES_HELP,
  wholeNumber,
} from "../inputs/flags";
import { addMechanismFlag } from "../inputs/load-auction";
import { MECHANISM_HELP } from "../inputs/load-mechanism";
import { addModelFlags } from "../inputs/load-model";
import { addValuationFlags } from "../inputs/load-valuation";
import { withFlags } from "../terminal/flag-names";
import { note, printJson } from "../terminal/output";
import { withProgress } from "../terminal/progress";
import { printSections } from "../terminal/sections";
import { findingsAsJson } from "./json";
import { loadTarget, type TargetFlags } from "./target";

interface AuditFlags extends TargetFlags {
  readonly seed: string;
  readonly effort: number;
  readonly json?: boolean;
  readonly report?: string;
  readonly map?: readonly string[];
}

/** The places of the items that --map gives by name or by number. */
function itemsToMap(wanted: readonly string[], items: readonly string[]): number[] {
  return wanted.map((given) => {
    const named = items.findIndex((name) => nameKey(name) === nameKey(given));
    const place = named < 0 && /^\d+$/.test(given) ? Number(given) - 1 : named;
    if (place >= 0 && place < items.length) return place;
    throw new InputError(`--map: there is no item ${quote(given)}. Choose from ${listNames(items)}.`);
  });
}

async function auditTarget(argument: string, flags: AuditFlags): Promise<void> {
  if (flags.map && flags.report === undefined) throw new InputError("--map chooses what --report draws. Give both.");
  const inputs = [argument, flags.mechanism, flags.valuation, ...flags.values];
  const report = flags.report === undefined ? undefined : outputFile("--report", flags.report, inputs, SHAREABLE);
  const { subject, values, ...naming } = await loadTarget(argument, flags);
  const options = { ...naming, effort: flags.effort, random: seededRandom(flags.seed).stream("audit") };
  const maps = report !== undefined && {
    items: flags.map && itemsToMap(flags.map, namesOf(subject, naming.itemNames).items),
  };
  const findings = await withProgress((control) => examine(subject, values, { ...options, maps, ...control }));
  // The page comes first, so that a closed pipe cannot cost it.
  await report?.write(await auditPage(findings, { reword: withFlags }));
  await (flags.json ? printJson(findingsAsJson(findings)) : printSections(auditSections(findings)));
  if (report) note(`Wrote ${flags.report}.`);
}

export function addAuditCommand(program: Command): void {
  const command = program
    .command("audit")
    .description("measure an auction's revenue, and search for lies that pay")
    .argument("<auction>", `a file that learn or repair wrote, ${MECHANISM_HELP}`)
    .requiredOption("--values <values>", VALUES_HELP, repeated)
    .option("--bidders <count>", "the number of bidders, where nothing else tells it", wholeNumber)
    .option("--items <count>", "the number of items, where nothing else tells it", wholeNumber)
    .option("--effort <factor>", "multiplies the work; 4 halves the error bars", decimalNumber, 1)
    .option("--seed <seed>", "the same seed gives the same audit", seedText, "0")
    .option("--json", "print JSON")
    .option("--report <file>", "also write a self-contained HTML page")
    .option(
      "--map <items>",
      "the one or two items that the page maps, by name or number (default: the first two)",
      commaList,
    );
  addTableFlags(addValuationFlags(addModelFlags(addMechanismFlag(command))))
    .addHelpText(
      "after",
      examples(
        "audit auction.json --values values.csv --report report.html",
        "audit model.onnx --values uniform:0,1 --json",
        "audit first-price --values beta:2,5 --bidders 3 --items 2 --effort 0.2",
      ),
    )
    .action(auditTarget);
}
