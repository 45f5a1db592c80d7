import { seededRandom } from "@exactbic/distributions";
import { auditPage, auditSections, examine } from "@exactbic/report";
import type { Command } from "commander";
import { outputFile } from "../files/output-file";
import { addTableFlags, decimalNumber, examples, repeated, seedText, VALUES_HELP, wholeNumber } from "../inputs/flags";
import { addMechanismFlag } from "../inputs/load-auction";
import { MECHANISM_HELP } from "../inputs/load-mechanism";
import { addModelFlags } from "../inputs/load-model";
import { addValuationFlags } from "../inputs/load-valuation";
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
}

/** A report holds nothing secret, so the umask alone decides who reads it. */
const SHAREABLE = 0o666;

async function auditTarget(argument: string, flags: AuditFlags): Promise<void> {
  const inputs = [argument, flags.mechanism, flags.valuation, ...flags.values];
  const report = flags.report === undefined ? undefined : outputFile("--report", flags.report, inputs, SHAREABLE);
  const { subject, values, ...naming } = await loadTarget(argument, flags);
  const options = { ...naming, effort: flags.effort, random: seededRandom(flags.seed).stream("audit") };
  const findings = await withProgress((control) =>
    examine(subject, values, { ...options, maps: report !== undefined, ...control }),
  );
  // The page comes first, so that a closed pipe cannot cost it.
  await report?.write(await auditPage(findings));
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
    .option("--report <file>", "also write a self-contained HTML page");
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
