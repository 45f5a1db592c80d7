import type { Section } from "@exactbic/auctions";
import { counted, withError } from "../figures";
import { checksOf } from "./checks";
import { type Compared, compared, PROFIT_NOTE, revenueNote, welfareNote } from "./earnings";
import type { AuditFindings } from "./findings";
import { gainNote, gainRemark, gains, lieSections, OUTSIDE_NOTE, regretNote, regrets } from "./gains";
import { verdictSentence } from "./verdict";

function factsOf(rows: readonly Compared[]): Section["facts"] {
  return rows.map((row) => [row.label, withError(row)]);
}

function gainSections(findings: AuditFindings, where: "within" | "outside", title: string, note: string): Section[] {
  const facts = gains(findings, where).map((row) => [row.label, `${withError(row)} (${gainRemark(row)})`] as const);
  return facts.length > 0 ? [{ title, note, facts }, ...lieSections(findings, where)] : [];
}

/** An audit in plain words, for a terminal. It holds nothing secret. */
export function auditSections(findings: AuditFindings): Section[] {
  const { title, audit } = findings;
  const marks = { holds: " holds", fails: " FAILS", noted: "" };
  const profit = { title: "Profit", note: PROFIT_NOTE, facts: factsOf(compared(findings, "profit")) };
  return [
    {
      title: `${title}: ${counted(audit.bidders, `${audit.valuation} bidder`)}, ${counted(audit.items, "item")}`,
      note: verdictSentence(findings),
    },
    {
      title: "Revenue (± one standard error)",
      note: revenueNote(findings),
      facts: factsOf(compared(findings, "revenue")),
    },
    ...(audit.revenue.profit ? [profit] : []),
    { title: "Welfare", note: welfareNote(findings), facts: factsOf(compared(findings, "welfare")) },
    ...gainSections(findings, "within", "Gain from lying", gainNote(findings)),
    ...gainSections(findings, "outside", "Gain from a bid outside the range of the values", OUTSIDE_NOTE),
    { title: "Ex-post regret", note: regretNote(findings), facts: factsOf(regrets(findings)) },
    ...checksOf(audit).map(({ label, outcome, detail }) => ({ title: label + marks[outcome], note: detail })),
  ];
}
