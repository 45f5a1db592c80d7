import type { Names } from "@exactbic/auctions";
import type { Audit, Estimate, GainFromLying, Lie } from "@exactbic/audit";
import { option } from "@exactbic/distributions";
import { counted, gainOf, rounded, withError } from "../figures";
import type { Findings } from "./findings";

/** One figure of a comparison. */
export interface Compared extends Estimate {
  readonly label: string;
  readonly role: "audited" | "stored" | "base" | "other";
}

export function bidderName({ bidders }: Names, bidder: number): string {
  return /^\d+$/.test(bidders[bidder]) ? `bidder ${bidders[bidder]}` : bidders[bidder];
}

export function simpleName(name: string): string {
  return name === "bundle" ? "Myerson for the bundle" : "Myerson for each item";
}

/** Promises broken in ways other than a lie. */
export function faultsOf({ feasibility, interimRationality, exPostRationality, claims }: Audit): string[] {
  const faults: [boolean, string][] = [
    [!feasibility.holds, "it oversells items"],
    [!interimRationality.holds, "a truthful bidder can expect to lose"],
    [!exPostRationality.holds && claims.rational === "ex-post", "it charges more than a bid"],
  ];
  return faults.flatMap(([found, fault]) => (found ? [fault] : []));
}

/** Whether the noise limit is so high, beside the revenue, that finding no lie says little. */
export function isWeak({ gainFromLying, revenue }: Audit): boolean {
  return revenue.mean > 0 && gainFromLying.noiseLimit > 0.05 * revenue.mean;
}

function incentiveClause({ audit, names }: Findings): string {
  const { verdict, gainFromLying } = audit;
  const gain = withError(gainOf(gainFromLying));
  switch (verdict) {
    case "lie-found":
      return `Not truthful: ${bidderName(names, gainFromLying.lie?.bidder ?? 0)} gains at least ${gain} by lying`;
    case "no-lie-found":
      return isWeak(audit)
        ? `No lie was found, though at this ${option("effort")} noise could hide a gain of ${rounded(gainFromLying.noiseLimit, 2)}`
        : "No lie was found that gains more than noise";
    case "stored-rows-only":
      return `Undecided: a bidder who knew the stored reference rows would gain ${gain}, which exactness allows, and fresh rows need more ${option("effort")}`;
    case "closed-form-disagrees":
      return "Undecided: the auction's closed form disagrees with its real runs";
  }
}

export function verdictSentence(findings: Findings): string {
  const faults = faultsOf(findings.audit);
  const link = findings.audit.verdict === "no-lie-found" ? "but" : "and";
  const rest = faults.length > 0 ? `, ${link} ${faults.join(" and ")}` : "";
  const premise = findings.audit.verdict === "lie-found" ? " if nobody lies" : "";
  return `${incentiveClause(findings)}${rest}; revenue is ${withError(findings.audit.revenue)}${premise}.`;
}

export function revenues({ audit: { revenue, storedRows }, base }: Findings): Compared[] {
  const label = {
    fresh: "This auction, over fresh reference rows",
    stored: "This auction, on its stored rows",
    none: "This auction",
  };
  const stored = revenue.referenceRows === "fresh" ? storedRows?.revenue : undefined;
  const rows: (Compared | undefined)[] = [
    { ...revenue, label: label[revenue.referenceRows], role: "audited" },
    stored && { ...stored, label: label.stored, role: "stored" },
    base && { ...base.revenue, label: "Base auction, if all bid truthfully", role: "base" },
    ...revenue.simple.map((simple): Compared => ({ ...simple, label: simpleName(simple.name), role: "other" })),
  ];
  return rows.filter((row) => row !== undefined);
}

function paragraph(...sentences: (string | false)[]): string {
  return sentences.filter(Boolean).join(" ");
}

export function revenueNote({ audit, observed }: Findings): string {
  const { auctions, rounds, referenceRows, simple } = audit.revenue;
  return paragraph(
    `The mean of ${counted(auctions, "real auction")} on fresh values, in ${counted(rounds, "independent round")}` +
      (referenceRows === "fresh" ? ", each on new reference rows." : "."),
    referenceRows === "stored" &&
      `New reference rows cost too much at this ${option("effort")}, so the stored ones were used.`,
    referenceRows !== "none" && "Choosing among auctions by a figure on their stored rows voids exactness.",
    simple.length > 0
      ? "Myerson's auctions are truthful whatever the rivals bid; they were fitted on other draws and ran on the same values."
      : "Myerson's auctions are left out, since they are truthful only for additive values.",
    observed && simple.length > 0 && "All those draws come from the file, so they would earn less from new people.",
  );
}

export function gains({ audit: { gainFromLying, storedRows }, base }: Findings): (Compared & GainFromLying)[] {
  const row = (gain: GainFromLying, label: string, role: Compared["role"]): Compared & GainFromLying => {
    return { ...gain, ...gainOf(gain), label, role };
  };
  const subject = base ? "After" : "This auction";
  return [
    ...(base ? [row(base.gainFromLying, "Before: the base auction", "base")] : []),
    ...(gainFromLying.referenceRows === "none" ? [row(gainFromLying, subject, "audited")] : []),
    ...(gainFromLying.referenceRows === "fresh"
      ? [row(gainFromLying, `${subject}, over fresh reference rows`, "audited")]
      : []),
    ...(storedRows ? [row(storedRows.gainFromLying, `${subject}, if the stored rows were known`, "stored")] : []),
  ];
}

export function gainNote({ audit: { gainFromLying, bidders, storedRows }, base }: Findings): string {
  const { searchedBidders, beyondNoise, noiseLimit } = gainFromLying;
  const couldHideOldLie = base?.verdict === "lie-found" && !beyondNoise && base.gainFromLying.max < noiseLimit;
  return paragraph(
    "The most that a bidder was found to gain on average over truthful rivals.",
    "A search picks the lie and new draws measure it, so each figure is a lower bound.",
    "Up to its noise limit, a gain is what chance can show in a truthful auction.",
    couldHideOldLie &&
      `The noise limit after repair is above the gain before it, so a lie of that size would pass unseen at this ${option("effort")}.`,
    storedRows !== null && "A gain from knowing the stored rows is expected, and is why they are kept secret.",
    searchedBidders.length < bidders && `The search covered ${searchedBidders.length} of the ${bidders} bidders.`,
  );
}

/** The lies that are real and may be shown. One that was fitted to the stored rows would tell of them. */
export function liesToShow({ audit, base, names }: Findings): (Lie & { readonly title: string })[] {
  return [base, audit].flatMap((found) => {
    if (!found?.gainFromLying.lie || found.verdict !== "lie-found") return [];
    const { lie } = found.gainFromLying;
    const where = found === base ? " in the base auction" : "";
    return { ...lie, title: `The best lie${where}: ${bidderName(names, lie.bidder)} gains ${rounded(lie.gain, 3)}` };
  });
}
