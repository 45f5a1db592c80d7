import type { Estimate, Revenue } from "@exactbic/audit";
import { option } from "@exactbic/distributions";
import { counted, paragraph, percent, withError } from "../figures";
import { type AuditFindings, aimsAtWelfare } from "./findings";

/** One figure of a comparison. */
export interface Compared extends Estimate {
  readonly label: string;
  readonly role: "audited" | "stored" | "base" | "other";
}

/** What one auction earns. */
type Earner = Pick<Compared, "label" | "role"> & Pick<Revenue, "mean" | "stderr" | "profit" | "welfare">;

const SIMPLE: Readonly<Record<string, { readonly name: string; readonly method: string }>> = {
  myerson: { name: "Myerson for each item", method: "myerson" },
  bundle: { name: "Myerson for the bundle", method: "bundle" },
  vcg: { name: "VCG with reserves", method: "entry-fee" },
};

export function simpleName(name: string): string {
  return SIMPLE[name]?.name ?? name;
}

function earners({ audit: { revenue, storedRows }, base }: AuditFindings): Earner[] {
  const label = {
    fresh: "This auction, over fresh reference rows",
    stored: "This auction, on its stored rows",
    none: "This auction",
  };
  const stored = revenue.referenceRows === "fresh" ? storedRows?.revenue : undefined;
  const rows: (Earner | undefined)[] = [
    { ...revenue, label: label[revenue.referenceRows], role: "audited" },
    stored && { ...stored, label: label.stored, role: "stored" },
    base && { ...base.revenue, label: "Base auction, if all bid truthfully", role: "base" },
    ...revenue.simple.map((simple): Earner => ({ ...simple, label: simpleName(simple.name), role: "other" })),
  ];
  return rows.filter((row) => row !== undefined);
}

/** One figure of each auction that is compared. There are none for profit if the seller has no costs. */
export function compared(findings: AuditFindings, figure: "revenue" | "profit" | "welfare"): Compared[] {
  return earners(findings).flatMap(({ label, role, ...earned }) => {
    const estimate = figure === "revenue" ? earned : earned[figure];
    return estimate ? [{ label, role, mean: estimate.mean, stderr: estimate.stderr }] : [];
  });
}

/** How the auction compares with the best simple auction, in profit if the seller has costs. */
export interface Standing {
  readonly figure: "revenue" | "profit";
  /** The simple auction's name, as the audit has it. */
  readonly rival: string;
  readonly lead: Estimate;
  /** The lead as a share of what that auction earns. */
  readonly share: number;
  /** `level` is within two standard errors, or a thousandth. */
  readonly place: "ahead" | "level" | "behind";
}

/** There is none for an auction whose aim is welfare. */
export function standingOf(findings: AuditFindings): Standing | undefined {
  if (aimsAtWelfare(findings)) return undefined;
  const { revenue } = findings.audit;
  const rivals = revenue.simple.map((simple) => ({ rival: simple.name, ...(simple.profit ?? simple) }));
  const [best] = rivals.filter(({ mean }) => mean > 0).sort((a, b) => b.mean - a.mean);
  if (!best) return undefined;
  const { rival, lead, mean } = best;
  const isLevel = Math.abs(lead.mean) <= Math.max(2 * lead.stderr, 0.001 * mean);
  const place = isLevel ? "level" : lead.mean > 0 ? "ahead" : "behind";
  return { figure: revenue.profit ? "profit" : "revenue", rival, lead, share: lead.mean / mean, place };
}

function adviceWhenBehind({ learnedFromValues, terms, audit }: AuditFindings, rival: string): string {
  const { method } = SIMPLE[rival];
  const learning = `learning with ${option("method", method)}`;
  if (!terms) return `To earn more, try ${learning}, which gives an auction of that kind.`;
  const fitted =
    audit.revenue.sampleSize === null
      ? "That auction was fitted to the true distribution, which few samples cannot match."
      : `That auction was fitted to these very rows${learnedFromValues ? "" : " and this one was not"}, so it may not lead on new people.`;
  return `${fitted} Give more samples${audit.name === method ? "" : `, or try ${learning} and audit the result`}.`;
}

/** The lead over the best simple auction, with what a reader must know before acting on it. */
export function standingNote(findings: AuditFindings): string | undefined {
  const standing = standingOf(findings);
  if (!standing) return undefined;
  const { figure, rival, lead, share, place } = standing;
  const { verdict, claims } = findings.audit;
  const size = `${percent(Math.abs(share))} (${withError({ ...lead, mean: Math.abs(lead.mean) })})`;
  const comparison = {
    ahead: `This auction's ${figure} is ${size} above that of ${simpleName(rival)}.`,
    level: `This auction's ${figure} cannot be told from that of ${simpleName(rival)}.`,
    behind: `This auction's ${figure} is ${size} below that of ${simpleName(rival)}.`,
  };
  return paragraph(
    comparison[place],
    verdict === "lie-found" &&
      "That assumes that nobody lies, though lying pays here, so real bidders would pay something else and most likely less.",
    place === "ahead" &&
      verdict !== "lie-found" &&
      claims.truthful === "bic" &&
      "Its promise is the weaker one: the truth is best on average over truthful rivals, not whatever they bid.",
    place === "behind" && adviceWhenBehind(findings, rival),
  );
}

function simpleNote({ audit: { revenue } }: AuditFindings): string | false {
  const meaning =
    revenue.simple[0]?.name === "vcg"
      ? "VCG with reserves gives the items to those who value them most above their reserves. It is"
      : "Myerson's auction is the best way to sell one lot, much like a second-price auction with a reserve. It is";
  const fittedTo = revenue.sampleSize === null ? "other draws" : "these rows, so it would earn less from new people";
  return revenue.simple.length > 0 && `${meaning} truthful whatever the rivals bid, and was fitted to ${fittedTo}.`;
}

/** What the revenues are, and how they were measured. Each paragraph is a line. */
export function revenueNote(findings: AuditFindings): string {
  const { audit, base, learnedFromValues } = findings;
  const { auctions, referenceRows, sampleSize, simulationStderr, mean } = audit.revenue;
  const drawn =
    sampleSize === null ? "fresh values" : `values drawn again and again from ${counted(sampleSize, "row")}`;
  const paragraphs = [
    paragraph(
      `What all the bidders pay in one auction, averaged over ${counted(auctions, "real auction")} on ${drawn}.`,
      sampleSize !== null &&
        `The error includes the chance that those rows are unlike their population; on them alone, revenue is ${withError({ mean, stderr: simulationStderr })}.`,
      learnedFromValues && "No error bar covers its having been fitted to them: audit it on other people's values.",
      base && "The base auction is the one that was repaired.",
    ),
    referenceRows !== "none" &&
      paragraph(
        "Reference rows are secret samples that the auction stores in order to keep its promises.",
        referenceRows === "fresh"
          ? "Fresh ones were drawn for each round of auctions."
          : `Fresh ones cost too much at this ${option("effort")}.`,
        "Choosing among auctions by a figure on their stored rows voids exactness.",
      ),
    simpleNote(findings),
    standingNote(findings),
  ];
  return paragraphs.filter(Boolean).join("\n");
}

export const PROFIT_NOTE = "Revenue less the seller's cost of the units that were sold.";

export function welfareNote({ audit: { revenue } }: AuditFindings): string {
  return paragraph(
    `What the winners' items are worth to them${revenue.profit ? ", less what those cost the seller" : ""}.`,
    "An auction earns most by leaving some items unsold, so more revenue often means less welfare.",
  );
}
