import type { Section } from "@exactbic/auctions";
import type { Audit, Gain, GainFromLying } from "@exactbic/audit";
import { option } from "@exactbic/distributions";
import { bidderName, counted, gainOf, paragraph, rounded } from "../figures";
import type { Compared } from "./earnings";
import type { AuditFindings } from "./findings";

/** The gain from a bid outside the range of the values, if it is real and adds to what was found within it. */
export function outsideGain({ withinRange, outsideRange }: GainFromLying): Gain | undefined {
  if (!outsideRange.beyondNoise) return undefined;
  const margin = 2 * Math.hypot(withinRange.stderr, outsideRange.stderr);
  return !withinRange.beyondNoise || outsideRange.max > withinRange.max + margin ? outsideRange : undefined;
}

export type ComparedGain = Compared & Gain;

/** For each auction that is compared, the gain within the range of the values, or the one outside it where it counts. */
export function gains({ audit, base }: AuditFindings, where: "within" | "outside"): ComparedGain[] {
  const row = (found: GainFromLying, label: string, role: Compared["role"]): ComparedGain[] => {
    const gain = where === "within" ? found.withinRange : outsideGain(found);
    return gain ? [{ ...gain, ...gainOf(gain), label, role }] : [];
  };
  const { gainFromLying, storedRows } = audit;
  const subject = base ? "After" : "This auction";
  const label = gainFromLying.referenceRows === "fresh" ? `${subject}, over fresh reference rows` : subject;
  return [
    ...(base ? row(base.gainFromLying, "Before: the base auction", "base") : []),
    ...(gainFromLying.referenceRows === "stored" ? [] : row(gainFromLying, label, "audited")),
    ...(storedRows ? row(storedRows.gainFromLying, `${subject}, if the stored rows were known`, "stored") : []),
  ];
}

/** Whether a gain is more than chance explains. */
export function gainRemark({ beyondNoise, noiseLimit }: Pick<Gain, "beyondNoise" | "noiseLimit">): string {
  return `${beyondNoise ? "a real gain: more" : "no gain shown: less"} than the noise limit of ${rounded(noiseLimit, 2)}`;
}

export function gainNote(findings: AuditFindings): string {
  const { audit, base } = findings;
  const { searchedBidders, withinRange } = audit.gainFromLying;
  const before = base?.gainFromLying.withinRange;
  const couldHideOldLie = before?.beyondNoise && !withinRange.beyondNoise && before.max < withinRange.noiseLimit;
  return paragraph(
    "The most that a bidder was found to gain, on average over truthful rivals, by a false bid between her least and greatest possible values.",
    "A search picks the lie and new draws measure it, so a better lie may exist.",
    "The noise limit is the largest gain that chance alone can show in a truthful auction.",
    couldHideOldLie &&
      `After repair it is above the gain before it, so a lie of that size would pass unseen at this ${option("effort")}.`,
    audit.storedRows !== null && "A gain from knowing the stored rows is expected, and is why they are kept secret.",
    gains(findings, "outside").length === 0 &&
      "Bids outside that range were searched too, and none was found to gain more.",
    searchedBidders.length < audit.bidders &&
      `The search covered ${searchedBidders.length} of the ${audit.bidders} bidders.`,
  );
}

export const OUTSIDE_NOTE =
  "A bidder may also bid below or above every possible value. A network has never been trained there, so the regret " +
  "that its authors report leaves such bids out.";

/** Ex-post regret before and after a repair, where it was measured. */
export function regrets({ audit, base }: AuditFindings): Compared[] {
  const row = (found: Audit | undefined, label: string, role: Compared["role"]): Compared[] =>
    found?.exPostRegret ? [{ ...found.exPostRegret, label, role }] : [];
  return [...row(base, "Before: the base auction", "base"), ...row(audit, base ? "After" : "This auction", "audited")];
}

export function regretNote({ audit: { exPostRegret, claims } }: AuditFindings): string {
  return paragraph(
    "What a bidder who saw her rivals' bids could gain by a lie within the range of her values, averaged over bidders and their values.",
    "This is the regret that papers on learned auctions report.",
    claims.truthful === "bic" &&
      "This auction does not promise that it is 0: it promises that no lie pays while the rivals' bids are unknown.",
    exPostRegret
      ? `It was measured on ${counted(exPostRegret.profiles, "profile")} of values.`
      : `Measuring it for this auction needs more ${option("effort")}.`,
  );
}

const significant = (value: number): number => Number(value.toPrecision(4));

function shareOf(report: number, value: number): string {
  if (value > 0) return `${rounded((100 * report) / value, 2)}% of her value`;
  return report > 0 ? "more than her value" : "her value";
}

/** The lies that are real and may be shown. One that was fitted to the stored rows would tell of them. */
export function lieSections({ audit, base, names }: AuditFindings, where: "within" | "outside"): Section[] {
  // The liar's values come from the file, and may be one of the auction's reference rows.
  const areSecret = audit.revenue.sampleSize !== null && audit.storedRows !== null;
  return [base, audit].flatMap((found) => {
    if (found?.verdict !== "lie-found") return [];
    const gain = where === "within" ? found.gainFromLying.withinRange : outsideGain(found.gainFromLying);
    if (!gain?.beyondNoise || !gain.lie) return [];
    const { bidder, values, report } = gain.lie;
    const place = `${found === base ? " in the base auction" : ""}${where === "within" ? "" : " outside the range"}`;
    const rows = names.items.map((name, item) =>
      areSecret
        ? [name, shareOf(report[item], values[item])]
        : [name, significant(values[item]), significant(report[item])],
    );
    return {
      title: `The best lie${place}: ${bidderName(names, bidder)} gains ${rounded(gain.max, 3)}`,
      table: { columns: areSecret ? ["Item", "Bid"] : ["Item", "True value", "Bid"], rows },
    };
  });
}
