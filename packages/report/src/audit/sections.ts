import type { Section } from "@exactbic/auctions";
import { counted, rounded, withError } from "../figures";
import { checksOf } from "./checks";
import type { Findings } from "./findings";
import { gainNote, gains, liesToShow, revenueNote, revenues, verdictSentence } from "./wording";

const significant = (value: number): number => Number(value.toPrecision(4));

function shareOf(report: number, value: number): string {
  if (value > 0) return `${rounded((100 * report) / value, 2)}% of her value`;
  return report > 0 ? "more than her value" : "her value";
}

export function lieSections(findings: Findings): Section[] {
  const { names, observed, audit } = findings;
  // The liar's values come from the file, and may be one of the auction's reference rows.
  const areSecret = observed && audit.storedRows !== null;
  return liesToShow(findings).map(({ title, values, report }) => ({
    title,
    table: {
      columns: areSecret ? ["Item", "Report"] : ["Item", "True value", "Report"],
      rows: names.items.map((name, item) =>
        areSecret
          ? [name, shareOf(report[item], values[item])]
          : [name, significant(values[item]), significant(report[item])],
      ),
    },
  }));
}

/** The findings as the terminal shows them. */
export function auditSections(findings: Findings): Section[] {
  const { title, audit } = findings;
  const marks = { holds: " holds", fails: " FAILS", noted: "" };
  return [
    {
      title: `${title}: ${counted(audit.bidders, `${audit.valuation} bidder`)}, ${counted(audit.items, "item")}`,
      note: verdictSentence(findings),
    },
    {
      title: "Revenue (± one standard error)",
      note: revenueNote(findings),
      facts: revenues(findings).map((row) => [row.label, withError(row)]),
    },
    {
      title: "Gain from lying",
      note: gainNote(findings),
      facts: gains(findings).map((row) => [
        row.label,
        `${withError(row)} (${row.beyondNoise ? "beyond" : "within"} the noise limit of ${rounded(row.noiseLimit, 2)})`,
      ]),
    },
    ...lieSections(findings),
    ...checksOf(audit).map(({ label, outcome, detail }) => ({ title: label + marks[outcome], note: detail })),
  ];
}
