import { audit, mapOutcomes } from "@exactbic/audit";
import { type Random, seededRandom } from "@exactbic/distributions";
import type { Control } from "@exactbic/mechanisms";
import type { Command } from "commander";
import { outputFile } from "../files/output-file";
import { addTableFlags, decimalNumber, examples, repeated, seedText, VALUES_HELP, wholeNumber } from "../inputs/flags";
import { addMechanismFlag } from "../inputs/load-auction";
import { MECHANISM_HELP } from "../inputs/load-mechanism";
import { addValuationFlags } from "../inputs/load-valuation";
import { note, printJson } from "../terminal/output";
import { withProgress } from "../terminal/progress";
import { printSections } from "../terminal/sections";
import { type Findings, findingsAsJson } from "./findings";
import { auditSections } from "./sections";
import { loadTarget, type Target, type TargetFlags } from "./target";

interface AuditFlags extends TargetFlags {
  readonly seed: string;
  readonly effort: number;
  readonly json?: boolean;
  readonly report?: string;
}

/** A report holds nothing secret, so the umask alone decides who reads it. */
const SHAREABLE = 0o666;

async function examine(target: Target, effort: number, random: Random, control: Control): Promise<Findings> {
  const { title, names, observed, auction, mechanism, values } = target;
  const found = await audit(auction ?? mechanism, values, { effort, random, ...control });
  const base =
    auction?.base &&
    (await audit(auction.base, values, {
      effort,
      random: random.stream("base"),
      onProgress: (progress) => control.onProgress?.({ ...progress, stage: `Base auction: ${progress.stage}` }),
    }));
  return { title, names, observed, audit: found, base };
}

async function pageOf(target: Target, findings: Findings, effort: number, random: Random): Promise<string> {
  const { auction, mechanism, values } = target;
  const { reportPage } = await import("./report/page");
  return withProgress(async (control) => {
    const options = { effort, random: random.stream("maps"), ...control };
    const map = await mapOutcomes(auction ?? mechanism, values, options);
    const baseMap = auction?.base && (await mapOutcomes(auction.base, values, options));
    return reportPage({
      ...findings,
      map,
      baseMap,
      terms: auction && { menu: auction.describe(), summary: auction.summary },
    });
  });
}

async function auditTarget(argument: string, flags: AuditFlags): Promise<void> {
  const inputs = [argument, flags.mechanism, flags.valuation, ...flags.values];
  const report = flags.report === undefined ? undefined : outputFile("--report", flags.report, inputs, SHAREABLE);
  const target = await loadTarget(argument, flags);
  const random = seededRandom(flags.seed).stream("audit");
  const findings = await withProgress((control) => examine(target, flags.effort, random, control));
  // The page comes first, so that a closed pipe cannot cost it.
  await report?.write(await pageOf(target, findings, flags.effort, random));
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
  addTableFlags(addValuationFlags(addMechanismFlag(command)))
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
